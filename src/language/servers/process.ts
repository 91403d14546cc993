// Starts a server's process from the copy that was found, and notices a copy that does not run.
import { notice } from "../../base/notice";
import * as paths from "../../base/paths";
import { run } from "../../base/process";
import { spawn } from "../../base/job";
import { gist, noteFailure, noteSuccess } from "../tools/failures";
import { forgive, markBroken } from "../tools/find";
import { intercepted } from "./config";
import { commands } from "./gate";
import { trials } from "./launch";

/** Takes a copy out of the search, and says so. */
export function reject(path: string, cause: string): void {
  markBroken(path);
  noteFailure(path, cause);
  notice(`${paths.short(path)} does not run (${cause}), so it is passed over`, "warn");
}

/** Neovim keeps what a server says in its log, so one that has failed is asked again. */
function rejectWithReason(argv: string[], config: vim.lsp.Config, code: number): void {
  const [path] = argv as [string];
  // A second client may have been started before the first had ended.
  if (!markBroken(path)) return;
  spawn(() => {
    const { stderr } = run(argv, { cwd: config.cmd_cwd, env: config.cmd_env, stdin: "", timeout: 3000 });
    reject(path, `exit code ${code}${vim.trim(stderr) === "" ? "" : `: ${gist(stderr)}`}`);
  });
}

/** A `cmd` that runs the copy which `locate` names, with the arguments of the given one. */
export function starter(
  cmd: string[] | vim.lsp.Starter,
  locate: (config: vim.lsp.Config) => string,
  { retry, hasOther }: { retry(this: void): void; hasOther(this: void, path: string, file: string): boolean },
  more?: (root: string | undefined) => string[],
): vim.lsp.Starter {
  const begin: vim.lsp.Starter = (dispatchers, config) => {
    const path = locate(config);
    const { start } = vim.lsp.rpc;
    const launch: typeof start = (given, _, options) => {
      const argv = [path, ...given.slice(1), ...(more?.(config.root_dir as string | undefined) ?? [])];
      function passOver(file: string, code: number, last: boolean): (() => void) | undefined {
        if (!last && !hasOther(path, file)) return undefined;
        rejectWithReason(argv, config, code);
        // After Neovim has dropped the client, which takes it two turns of the loop.
        vim.defer_fn(retry, 50);
        return () => forgive(path);
      }
      trials.set(config, { passOver });
      noteSuccess(path);
      const settings = { detached: config.detached, ...options, ...{ cwd: config.cmd_cwd, env: config.cmd_env } };
      const [started, rpc] = pcall(start, argv, dispatchers, settings);
      // Such as a program whose dynamic linker is missing. Neovim's words for that ask for Enter, so one that only ends stands in.
      return started ? rpc : start([vim.v.progpath, "--clean", "--headless", "+127cquit"], dispatchers, {});
    };
    // nvim-lspconfig's functions work out arguments, and then look for the program in a way of their own.
    return typeof cmd === "function" ? intercepted(() => cmd(dispatchers, config), launch) : launch(cmd, dispatchers);
  };
  commands.set(begin, (config) => [locate(config), ...(typeof cmd === "function" ? [] : cmd.slice(1))]);
  return begin;
}
