// Neogit makes a patch of the lines that it shows: after textconv, without CR and what looks like a colour code, and
// with the ends of the working file. So each hunk is looked up again, as git has it.
import { jobs, notice, patch, use } from "../../../src/api";

interface Hunk {
  file?: string;
  index_from: number;
  lines: string[];
}

interface Index {
  generate_patch: (this: void, hunk: Hunk, options?: object) => string;
  apply: (this: void, patch: string, options?: { cached?: boolean; index?: boolean }) => unknown;
}

/** Heads a patch of git's own lines. `git apply` passes over it. */
const EXACT = "exact\n";

/** The hunks of a file's unstaged changes, staged ones, or all of an untracked one: the first that shows as `hunk`. */
function exactLines(hunk: Hunk): string[] | undefined {
  const cwd = use<{ repo: { worktree_root: string } }>("neogit.lib.git").repo.worktree_root;
  const shown = use<{ remove_ansi_escape_codes(this: void, text: string): string }>("neogit.lib.util");
  const [file] = string.gsub(hunk.file ?? "", "\t$", "");
  const diff = ["git", "--literal-pathspecs", "diff", "--no-color", "--no-ext-diff", "--no-textconv"];
  for (const sides of [["--"], ["--cached", "--"], ["--no-index", "--", "/dev/null"]]) {
    const { stdout } = jobs.run([...diff, ...sides, file], { cwd });
    for (const part of vim.split(string.gsub(stdout, "\n$", "")[0], "\n@@ -", { plain: true }).slice(1)) {
      const lines = vim.split(part, "\n", { plain: true }).filter((line, index) => index > 0 && line !== "");
      const seen = lines.map((line) => shown.remove_ansi_escape_codes(line));
      if (tonumber(string.match(part, "^%d+")[0]) === hunk.index_from && vim.deep_equal(seen, hunk.lines)) return lines;
    }
  }
  return undefined;
}

export function keepExact(): void {
  const index = () => use<Index>("neogit.lib.git.index");
  patch<Index, "generate_patch">("neogit: generate_patch", index, "generate_patch", (generate) => (hunk, options) => {
    let lines = undefined as string[] | undefined;
    jobs.blocking(() => void (lines = exactLines(hunk)));
    if (!lines) return generate(hunk, options);
    // A mark after each line tells its own end from the one that Neogit adds.
    const marked = generate(setmetatable({ lines: lines.map((line) => `${line}\0`) }, { __index: hunk }), options);
    return EXACT + string.gsub(marked, "%z\r?\n", "\n")[0];
  });
  patch<Index, "apply">("neogit: apply", index, "apply", (apply) => (text, options) => {
    if (vim.startswith(text, EXACT) || !(options?.cached || options?.index)) return apply(text, options);
    return notice("not staged: this hunk is out of date, or git converts it for display. Stage the whole file", "warn");
  });
}
