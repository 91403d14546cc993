// Keeps a project from steering the programs that grug-far starts, by a file's name or by ast-grep's config.
import { files, isTrusted, patch, paths } from "../../../src/api";

/** It puts files last with no `--`, and ripgrep would take one that is called `--pre=sh` for a program to run. */
function asFiles(args: string[], cwd: string, most: number): string[] {
  const mended = [...args];
  for (let index = args.length - 1; index >= math.max(1, args.length - most); index--) {
    const word = args[index] as string;
    if (vim.uv.fs_lstat(`${cwd}/${word}`) === undefined) break;
    if (vim.startswith(word, "-")) mended[index] = `./${word}`;
  }
  return mended;
}

/** An sgconfig.yml can name a library as a language's parser, which all but the newest ast-grep load unasked. */
function withoutConfig(args: string[], cwd: string): string[] {
  const folder = vim.fs.root(cwd, ["sgconfig.yml", "sgconfig.yaml"]);
  const chosen = args.some((word) => word === "-c" || vim.startswith(word, "--config"));
  if (folder === undefined || folder === vim.uv.os_homedir() || chosen || isTrusted(folder)) return args;
  const empty = `${paths.state}/sgconfig.yml`;
  if (!files.exists(empty)) files.write(empty, "ruleDirs: []\n", false);
  return [args[0] as string, `--config=${empty}`, ...args.slice(1)];
}

export function install(): void {
  patch("Neovim: vim.uv.spawn", vim.uv, "spawn", (spawn) => (program, options, done) => {
    const { args = [], cwd, stdio } = options as { args?: string[]; cwd?: string; stdio?: unknown[] };
    const structural = (args[0] === "run" || args[0] === "scan") && args.includes("--color=never");
    const replacing = args.includes("--passthrough") && stdio?.[0] === undefined;
    const concerned = (structural || replacing) && debug.traceback().includes("grug-far");
    if (!concerned || cwd === undefined) return spawn(program, options, done);
    const mended = structural ? withoutConfig(asFiles(args, cwd, math.huge), cwd) : asFiles(args, cwd, 1);
    return spawn(program, { ...options, args: mended }, done);
  });
}
