import { platform } from "./platform";
import type { Dict } from "./table";
import { wait } from "./job";

export interface Outcome {
  ok: boolean;
  code: number;
  stdout: string;
  stderr: string;
}

export interface RunOptions {
  cwd?: string;
  env?: Dict<string>;
  stdin?: string;
  /** Milliseconds. */
  timeout?: number;
}

/** Git sets these for its editor and its hooks; inherited, they would aim our git at the user's repository. */
export const REPOSITORY_VARIABLES = [
  "GIT_ALTERNATE_OBJECT_DIRECTORIES",
  "GIT_COMMON_DIR",
  "GIT_CONFIG",
  "GIT_DIR",
  "GIT_GRAFT_FILE",
  "GIT_IMPLICIT_WORK_TREE",
  "GIT_INDEX_FILE",
  "GIT_INTERNAL_SUPER_PREFIX",
  "GIT_NAMESPACE",
  "GIT_OBJECT_DIRECTORY",
  "GIT_PREFIX",
  "GIT_QUARANTINE_PATH",
  "GIT_REPLACE_REF_BASE",
  "GIT_SHALLOW_FILE",
  "GIT_WORK_TREE",
];

/** An environment of NAME=value pairs, without those variables. */
export function withoutRepository(env: string[]): string[] {
  return env.filter((pair) => !REPOSITORY_VARIABLES.some((name) => vim.startswith(pair, `${name}=`)));
}

const running = new LuaMap<vim.Process, true>();

/** Ends a process and whatever it started, such as git's transport helpers. */
function stop(process: vim.Process): void {
  if (platform.windows && pcall(vim.system, ["taskkill", "/t", "/f", "/pid", tostring(process.pid)])[0]) return;
  if (vim.uv.kill(-process.pid, "sigterm")[0] === undefined) process.kill("sigterm");
}

export function stopAll(): void {
  for (const [process] of running) stop(process);
}

vim.api.nvim_create_autocmd("VimLeavePre", { callback: stopAll });

/** Runs a program with no shell and no terminal to prompt on, and waits for it (see `wait`). It never throws. */
export function run(command: string[], options: RunOptions = {}): Outcome {
  const env: Dict<string> = vim.tbl_extend("force", vim.uv.os_environ(), { GIT_TERMINAL_PROMPT: "0" });
  for (const name of REPOSITORY_VARIABLES) env[name] = undefined;
  const { cwd, stdin, timeout } = options;
  const { detach } = platform;
  const settings = { cwd, stdin, env: vim.tbl_extend("force", env, options.env ?? {}), clear_env: true, detach };
  return wait<Outcome>((done) => {
    let late = false;
    const [started, process] = pcall(vim.system, command, settings as vim.SystemOptions, (result) => {
      running.delete(process as vim.Process);
      const stderr = late ? `no answer after ${(timeout ?? 0) / 1000} s` : (result.stderr ?? "");
      done({ ok: result.code === 0 && result.signal === 0, code: result.code, stdout: result.stdout ?? "", stderr });
    });
    if (!started) {
      const [cause] = string.gsub(tostring(process), "^.-:%d+: ", "");
      return done({ ok: false, code: 127, stdout: "", stderr: `cannot run ${command[0]}: ${cause}` });
    }
    running.set(process, true);
    if (timeout === undefined) return;
    vim.defer_fn(() => {
      late = running.has(process);
      if (late) stop(process);
    }, timeout);
  });
}

/** Why a program failed, in its own words where it gave any. */
export function reason(outcome: Outcome): string {
  const text = vim.trim(outcome.stderr === "" ? outcome.stdout : outcome.stderr);
  return text === "" ? `exit code ${outcome.code}` : text;
}
