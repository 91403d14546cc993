// Keeps a project from steering the programs that grug-far starts, by a file's name or by ast-grep's config.
import { files, isTrusted, listen, patch, paths, use } from "../../../src/api";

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

type Fetch = (this: void, params: { args?: string[]; file?: string }) => LuaMultiReturn<unknown[]>;

function mended(args: string[], cwd: string): string[] {
  if (args[0] === "run" || args[0] === "scan") return withoutConfig(asFiles(args, cwd, math.huge), cwd);
  // Only what follows ripgrep's pattern can be a file.
  const pattern = args.findIndex((word) => vim.startswith(word, "--regexp="));
  return pattern < 0 || args.includes("--") ? args : asFiles(args, cwd, args.length - 1 - pattern);
}

/** `:edit` ends a search but leaves its buffer, whose keys then throw. */
function wipeWhenEnded({ buf: buffer }: vim.AutocmdEvent): void {
  const wipe = () => pcall(vim.api.nvim_buf_delete, buffer, { force: true });
  listen(undefined, "BufUnload", () => vim.schedule(wipe), { buffer, once: true });
}

export function install(): void {
  listen(vim.api.nvim_create_augroup("floe.replace", {}), "FileType", wipeWhenEnded, { pattern: "grug-far" });
  const loaded = _G.package.loaded as Record<string, Fetch | undefined>;
  // Each of the two is a whole Lua module, and an engine that has loaded would keep the one that it got.
  for (const [name] of pairs(loaded)) if (vim.startswith(name, "grug-far.engine.")) loaded[name] = undefined;
  const [run, replace] = ["grug-far.engine.fetchCommandOutput", "grug-far.engine.ripgrep.fetchReplacedFileContent"];
  const holding = (name: string) => () => (use(name), loaded as Record<string, Fetch>);
  patch("grug-far: fetchCommandOutput", holding(run), run, (fetch) => (params) => {
    return fetch({ ...params, args: params.args && mended(params.args, vim.fn.getcwd()) });
  });
  patch("grug-far: fetchReplacedFileContent", holding(replace), replace, (fetch) => (params) => {
    return fetch({ ...params, file: string.gsub(params.file ?? "", "^%-", "./-")[0] });
  });
}
