// Which programs list and search the files, and the searches that are narrowed or widened.
import { files, notice, platform, project, ripgrepStandIn } from "../../../src/api";
import { actions, builtin, current } from "./parts";

interface Listing {
  cwd?: string;
  hidden?: boolean;
  no_ignore?: boolean;
  search_dirs?: string[];
  search_file?: string;
}

const has = (program: string): boolean => vim.fn.executable(program) === 1;

/** Telescope adds the flags for hidden and ignored files to rg and fd. */
export function listCommand(options: Listing): string[] {
  // Here and not among the picker's options, where it would also widen a `find_command` of the user's to .git.
  options.hidden ??= true;
  if (has("rg")) return ["rg", "--files", "--color", "never", "--glob", "!.git"];
  const fd = ["fd", "fdfind"].find((name) => has(name));
  if (fd !== undefined) return [fd, "--type", "f", "--color", "never", "--exclude", ".git"];
  const ignoring = options.no_ignore !== true;
  // Plain find reads no ignore file, and telescope warns if it is told anything about them.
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
  return ["find", ".", "-name", ".git", "-prune", "-o", "-type", "f", ...(simple ? ["-print"] : [])];
}

export function grepCommand(ignored = false): string[] {
  const git = ripgrepStandIn();
  if (git) return git.filter((word) => !ignored || word !== "--exclude-standard");
  const flags = "--color=never --no-heading --with-filename --line-number --column --smart-case --hidden --glob=!.git";
  return ["rg", ...vim.split(flags, " "), ...(ignored ? ["--no-ignore"] : [])];
}

export function findIgnored(text?: string, cwd?: string): void {
  builtin("find_files", { prompt_title: "Find Files, with ignored ones", no_ignore: true, default_text: text, cwd });
}

/** A picker's key, which opens it again with the ignored files, and the same query. */
export function withIgnored(kind: "files" | "grep"): (this: void, prompt: number) => void {
  return (prompt) => {
    const [text, { cwd }] = [current().get_current_line(), current().get_current_picker(prompt) as { cwd?: string }];
    actions().close(prompt);
    const title = "Live Grep, with ignored files";
    vim.schedule(() => {
      if (kind === "files") findIgnored(text, cwd);
      else builtin("live_grep", { prompt_title: title, vimgrep_arguments: grepCommand(true), default_text: text, cwd });
    });
  };
}

export function grepWithin(): void {
  vim.ui.input({ prompt: "Grep in folder or glob: ", completion: "dir" }, (answer) => {
    if (answer === undefined || answer === "") return;
    const [title, folder] = [`Grep in ${answer}`, vim.fs.normalize(answer, { expand_env: false })];
    if (files.isDirectory(folder))
      return builtin("live_grep", { prompt_title: title, cwd: vim.fn.fnamemodify(folder, ":p:h") });
    if (string.find(answer, "[*?[{!]")[0] === undefined && !files.exists(folder))
      return notice(`${answer} is no folder, and no glob such as *.ts`);
    if (!ripgrepStandIn()) return builtin("live_grep", { prompt_title: title, glob_pattern: answer });
    const [negated, glob = ""] = string.match(answer, "^(!?)(.*)");
    const anywhere = string.find(glob, "/", 1, true)[0] === undefined ? "**/" : "";
    builtin("live_grep", {
      prompt_title: title,
      search_dirs: [`:(glob${negated === "" ? "" : ",exclude"})${anywhere}${glob}`],
    });
  });
}
