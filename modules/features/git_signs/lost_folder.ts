import { files, relyOn, upvalueOf, use } from "../../../src/api";

type Done = (this: void, result: object) => void;
type System = (this: void, command: string[], options: { cwd?: string }, done: Done) => unknown;

/** In a folder that has gone git cannot start. That becomes a failure of git's, which gitsigns expects. */
export function survive(): void {
  relyOn("gitsigns: asystem", () => {
    const { system } = use<{ system: System }>("gitsigns.system");
    const start: System = (command, options, done) => {
      const [started, result] = pcall(system, command, options, done);
      if (started) return result;
      if (options.cwd === undefined || files.exists(options.cwd)) error(result, 0);
      return system(["git", "-C", options.cwd, ...command.slice(1)], { ...options, cwd: "." }, done);
    };
    const run = use<(this: void) => void>("gitsigns.git.cmd");
    const [index] = upvalueOf(run, "asystem");
    debug.setupvalue(
      run,
      index,
      use<{ wrap(this: void, count: number, start: System): unknown }>("gitsigns.async").wrap(3, start),
    );
  });
}
