// mason's programs: keeps them from waiting without end, and keeps the reasons that mason drops.
import { patch } from "../../base/patch";
import { withoutRepository } from "../../base/process";
import { Dict, entries } from "../../base/table";
import { capture, matches } from "../../base/text";
import { gitEnvironment } from "../../install/git";
import { CURL_LIMITS } from "../../install/retry";
import { neutralFolder } from "../../trust/gate";
import { gist } from "./failures";

interface Sink {
  stdout(this: Sink, chunk: string): void;
  stderr(this: Sink, chunk: string): void;
}

interface Options {
  env?: string[];
  args?: string[];
  cwd?: string;
  stdio_sink: Sink;
}

type Done = (this: void, ok: boolean, ...rest: unknown[]) => void;

/** Each with the command line and folder, in which a package's name is. */
const failures: { place: string; words: string }[] = [];

/** Returns a function that gives the first reason since now, of a program whose place has this text. */
export function listenForReasons(): (text: string) => string | undefined {
  const start = failures.length;
  return (text) => failures.slice(start).find(({ place }) => place.includes(text))?.words;
}

/** wget would try twenty times. */
const LIMITS: Dict<string[]> = { curl: CURL_LIMITS, wget: ["--tries=1"] };

/** mason also passes on the whole environment, which inside git would aim its installers' git at the user's repository. */
export function superviseProcesses(): void {
  type Spawn = (this: void, command: string, options: Options, done: Done) => LuaMultiReturn<unknown[]>;
  patch<{ spawn: Spawn }>("mason: spawn", "mason-core.process", "spawn", (start) => (command, options, done) => {
    const pairsOf = (values: Record<string, string | undefined>) =>
      entries(values).map(([name, value]) => `${name}=${value}`);
    const program = capture(vim.fs.basename(command), "^[^.]*") ?? command;
    const forGit = program === "git" ? pairsOf({ ...gitEnvironment(), GIT_TERMINAL_PROMPT: "0" }) : [];
    const env = [...withoutRepository(options.env ?? pairsOf(vim.uv.os_environ())), ...forGit];
    const args = [...(LIMITS[program] ?? []), ...(options.args ?? [])];
    let said = "";
    const sink: Sink = {
      stdout(chunk) {
        options.stdio_sink.stdout(chunk);
      },
      stderr(chunk) {
        said = string.sub(said + chunk, -4000);
        options.stdio_sink.stderr(chunk);
      },
    };
    // It asks npm and Python for their versions with no folder, where they would take a project's .npmrc or shim file.
    const cwd = options.cwd ?? neutralFolder();
    return start(command, { ...options, cwd, env, args, stdio_sink: sink }, (ok, ...rest) => {
      const url = args.find((each) => matches(each, "^https?://"));
      const words = `${gist(said)}${url === undefined ? "" : ` (${url})`}`;
      if (!ok && said !== "") failures.push({ place: `${options.cwd} ${table.concat(args, " ")}`, words });
      done(ok, ...rest);
    });
  });
}
