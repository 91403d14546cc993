// Starts a server's process from the copy that was found, and notices a copy that does not run.
import { notice } from "../../base/notice";
import * as paths from "../../base/paths";
import { run } from "../../base/process";
import { spawn } from "../../base/job";
import { gist, noteFailure, noteSuccess } from "../tools/failures";
import { markBroken } from "../tools/find";
import { intercepted } from "./config";
import { commands } from "./gate";

interface Dispatchers {
  on_exit(this: void, code: number, signal: number): void;
}

const SIGTERM = 15;
/** How a shell script that wraps a server reports the same. */
const TERMINATED = 128 + SIGTERM;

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

/** A copy that ends by itself before it has answered `initialize` does not work. */
function watched(dispatchers: Dispatchers, config: vim.lsp.Config, failed: (code: number) => void): Dispatchers {
  return {
    ...dispatchers,
    on_exit(code, signal) {
      const answered = vim.lsp.get_clients().some((client) => client.config === config);
      if (answered || signal === SIGTERM || code === TERMINATED) return dispatchers.on_exit(code, signal);
      // As a clean exit, since Neovim's own words for a failure are long enough to ask for Enter.
      dispatchers.on_exit(0, 0);
      // After Neovim has dropped the client, which takes it two turns of the loop.
      vim.defer_fn(() => failed(code === 0 && signal !== 0 ? 128 + signal : code), 50);
    },
  };
}

/** A `cmd` that runs the copy which `locate` names, with the arguments of the given one. */
export function starter(
  cmd: string[] | vim.lsp.Starter,
  locate: (config: vim.lsp.Config) => string,
  retry: () => void,
  more?: (root: string | undefined) => string[],
): vim.lsp.Starter {
  const begin: vim.lsp.Starter = (dispatchers, config) => {
    const path = locate(config);
    const { start } = vim.lsp.rpc;
    const launch: typeof start = (given, _, options) => {
      const argv = [path, ...given.slice(1), ...(more?.(config.root_dir as string | undefined) ?? [])];
      const failed = (code: number): void => {
        rejectWithReason(argv, config, code);
        retry();
      };
      noteSuccess(path);
      const settings = { detached: config.detached, ...options, ...{ cwd: config.cmd_cwd, env: config.cmd_env } };
      const ours = watched(dispatchers as Dispatchers, config, failed);
      const [started, rpc] = pcall(start, argv, ours, settings);
      // Such as a program whose dynamic linker is missing. Neovim's words for that ask for Enter, so one that only ends stands in.
      return started ? rpc : start([vim.v.progpath, "--clean", "--headless", "+127cquit"], ours, {});
    };
    // nvim-lspconfig's functions work out arguments, and then look for the program in a way of their own.
    return typeof cmd === "function" ? intercepted(() => cmd(dispatchers, config), launch) : launch(cmd, dispatchers);
  };
  commands.set(begin, (config) => [locate(config), ...(typeof cmd === "function" ? [] : cmd.slice(1))]);
  return begin;
}
