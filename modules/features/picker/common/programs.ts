// Which programs list and search the files.
import { platform, project, ripgrepStandIn } from "../../../../src/api";

interface Listing {
  cwd?: string;
  hidden?: boolean;
  no_ignore?: boolean;
  search_dirs?: string[];
  search_file?: string;
}

const has = (program: string): boolean => vim.fn.executable(program) === 1;

/** The flags for hidden and ignored files are left to the plugin for rg and fd. */
export function listCommand(options: Listing): string[] {
  // Here and not among the picker's options, where it would also widen a `find_command` of the user's to .git.
  options.hidden ??= true;
  if (has("rg")) return ["rg", "--files", "--follow", "--no-messages", "--color", "never", "--glob", "!.git"];
  const fd = ["fd", "fdfind"].find((name) => has(name));
  if (fd !== undefined) return [fd, "--type", "f", "--follow", "--color", "never", "--exclude", ".git"];
  const ignoring = options.no_ignore !== true;
  // Plain find reads no ignore file, and a plugin may warn if it is told anything about them.
  options.no_ignore = undefined;
  const inRepository = project.repository(vim.fs.normalize(options.cwd ?? ".")) !== undefined;
  const simple = options.hidden === true && (options.search_dirs ?? options.search_file) === undefined;
  if (!has("find") || platform.windows || (inRepository && ignoring && simple))
    return [
      "git",
      "-c",
      "core.quotePath=false",
      "ls-files",
      "--cached",
      "--others",
      "--deduplicate",
      ...(ignoring ? ["--exclude-standard"] : []),
    ];
  return ["find", "-L", ".", "-name", ".git", "-prune", "-o", "-type", "f", ...(simple ? ["-print"] : [])];
}

export function grepCommand(ignored = false): string[] {
  const git = ripgrepStandIn();
  if (git) return git.filter((word) => !ignored || word !== "--exclude-standard");
  const flags = "--color=never --no-heading --with-filename --line-number --column --smart-case --hidden --glob=!.git";
  return ["rg", ...vim.split(flags, " "), ...(ignored ? ["--no-ignore"] : [])];
}

/** A glob of ripgrep's, for git. */
export function pathspec(given: string): string {
  const [negated, glob = ""] = string.match(given, "^(!?)(.*)");
  const anywhere = string.find(glob, "/", 1, true)[0] === undefined ? "**/" : "";
  return `:(glob${negated === "" ? "" : ",exclude"})${anywhere}${glob}`;
}

/** The other plugins fall back on plain find, which reads no ignore file. */
export const lacksLister = (): boolean => !["rg", "fd", "fdfind"].some((name) => has(name));
