// A reporter that fails the run if a test was skipped for want of something that can be fetched.

/** What a checkout cannot get for itself: being root, the right to mount or unshare, and its history. */
const MACHINE = /\[(root|mount|unshare|history)\]/;

export default class Skips {
  onTestRunEnd(modules) {
    const skipped = modules.flatMap((module) => [...module.children.allTests("skipped")]);
    for (const test of skipped) {
      const excused = MACHINE.test(test.fullName);
      console.log(
        `${excused ? "This machine cannot run" : "Must not be skipped"}: ${test.module.relativeModuleId} > ${test.fullName}`,
      );
      if (!excused) process.exitCode = 1;
    }
  }
}
