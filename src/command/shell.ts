// bin/floe <verb>. It exits 0 if all is fine, 1 if the verb failed, and 2 on wrong usage.
import * as paths from "../base/paths";
import { state } from "../base/state";
import { findVerb, help, parse, perform, printLine as print, usageOf } from "./parse";
import defer * as deferred from "../base/deferred";
import defer * as packages from "../lifecycle/package";
import defer * as registry from "../manager/registry";

function complain(line: string): void {
  io.stderr.write(`floe: ${line}\n`);
}

/** Starts Floe as the editor would, up to FloeReady, but installs nothing. */
function startFloe(): void {
  // Configs write escape codes to what they take for the editor's terminal. Here that is the verb's answer.
  const [sink] = io.open(vim.fn.has("win32") === 1 ? "NUL" : "/dev/null", "w");
  if (sink) (io as { stdout: LuaFile }).stdout = io.output(sink);
  state.plugins = true;
  registry.use<{ start(this: void): void }>("floe").start();
  deferred.flush();
}

function run(words: string[]): number {
  const [name, ...rest] = words;
  if (name === undefined || name === "--help" || name === "-h" || name === "help") {
    print(table.concat(help(true), "\n"));
    return name === undefined ? 2 : 0;
  }
  if (name === "--version" || name === "-v") {
    print(packages.versionOf(paths.root));
    return 0;
  }
  const known = findVerb(name);
  if (known && (rest[0] === "--help" || rest[0] === "-h")) {
    print(`Usage: floe ${usageOf(name)}\n\n${known.summary}`);
    return 0;
  }
  const [valid, result] = pcall(parse, name, rest, true);
  if (!valid) {
    complain(result);
    return 2;
  }
  const [ok, outcome] = pcall(() => {
    if (!result.verb.standalone) startFloe();
    return perform(result);
  });
  if (!ok) complain(tostring(outcome));
  return ok && outcome !== false ? 0 : 1;
}

export function main(words: string[]): void {
  state.shell = true;
  os.exit(run([...words]));
}
