// gitsigns picks the lines, and this file gives their bytes. Its own patch is made of the buffer's text, which is what
// git stores only for UTF-8 with LF and no filter. Whatever cannot be done faithfully raises the reason.
import { files, jobs, texts } from "../../../src/api";

interface Span {
  start: number;
  count: number;
  lines: string[];
}

export interface Hunk {
  removed: Span;
  added: Span;
  /** What staging it took out of the index, for `undo_stage_hunk`. */
  replaced?: string[];
}

/** A buffer that gitsigns is attached to. */
export interface Attached {
  bufnr: number;
  compare_text?: string[];
  git_obj: { file: string; relpath: string; object_name?: string; repo: { gitdir: string; toplevel: string } };
}

interface Entry {
  mode: string;
  text: string;
  unmerged: boolean;
  /** Git leaves CRLF alone in a file that has it in the index, unless the file is declared to be text. */
  keepsCr: boolean;
}

export const BOM = "\uFEFF";

function git({ git_obj: { repo } }: Attached, args: string[], stdin?: string): string {
  const command = ["git", "--literal-pathspecs", `--git-dir=${repo.gitdir}`, `--work-tree=${repo.toplevel}`, ...args];
  const outcome = jobs.run(command, { cwd: repo.toplevel, stdin });
  return outcome.ok ? outcome.stdout : error(texts.firstLine(jobs.reason(outcome)), 0);
}

const optionsOf = ({ bufnr }: Attached) => vim.bo[bufnr] as vim.BufferOptions;
const withoutCr = (text: string): string => string.gsub(text, "\r\n", "\n")[0];
const diff = (old: string, now: string) => vim.text.diff(old, now, { result_type: "indices" });

/** Each with its end. */
function linesOf(text: string): string[] {
  const lines: string[] = [];
  for (const [line = ""] of string.gmatch(text, "[^\n]*\n?")) if (line !== "") lines.push(line);
  return lines;
}

/** The buffer as it would be written, but still in UTF-8. */
function textOf(file: Attached): string {
  const { bomb, endofline, fileformat } = optionsOf(file);
  const end = fileformat === "dos" ? "\r\n" : "\n";
  const isEmpty = vim.api.nvim_buf_call(file.bufnr, () => (vim.fn.wordcount() as { bytes: number }).bytes) === 0;
  const body = table.concat(vim.api.nvim_buf_get_lines(file.bufnr, 0, -1, false), end);
  return `${bomb ? BOM : ""}${body}${endofline && !isEmpty ? end : ""}`;
}

function encoded(file: Attached, text: string): string {
  const encoding = optionsOf(file).fileencoding;
  if (encoding === "" || encoding === "utf-8") return text;
  const bytes = vim.iconv(text, "utf-8", encoding);
  if (bytes !== undefined && vim.iconv(bytes, encoding, "utf-8") === text) return bytes;
  return error(`not all of the text can be written as ${encoding}`, 0);
}

/** Raises unless the buffer's lines are the lines that git stores. It runs no filter to find out. */
export function expectLines(file: Attached): void {
  const { fileencoding, fileformat } = optionsOf(file);
  if (["utf-16", "utf-32", "ucs-"].some((wide) => vim.startswith(fileencoding, wide)))
    error(`git sees no lines in ${fileencoding}`, 0);
  if (fileformat === "mac") error("git sees no lines that end in CR", 0);
  const found = git(file, ["check-attr", "-z", "filter", "ident", "working-tree-encoding", "--", file.git_obj.relpath]);
  for (const [name, value] of string.gmatch(found, "%Z*%z(%Z*)%z(%Z*)%z")) {
    if (value === "unspecified" || value === "unset" || (name === "ident" && !textOf(file).includes("$Id"))) continue;
    error(`git converts this file (${value === "set" ? name : `${name}=${value}`})`, 0);
  }
}

function entryOf(file: Attached): Entry {
  const listed = git(file, ["ls-files", "--stage", "--eol", "--", file.git_obj.relpath]);
  const [mode, id, stage, ends, attributes = ""] = string.match(listed, "^(%d+) (%x+) (%d)\ti/(%S*).-attr/([^\t]*)");
  if (id === undefined) {
    const runs = ((vim.uv.fs_stat(file.git_obj.file)?.mode ?? 0) & 0o100) !== 0 && vim.fn.has("win32") === 0;
    return { mode: runs ? "100755" : "100644", text: "", unmerged: false, keepsCr: false };
  }
  return {
    mode: mode as string,
    text: git(file, ["cat-file", "blob", id]),
    unmerged: stage !== "0",
    keepsCr: (ends === "crlf" || ends === "mixed") && !vim.startswith(`${attributes} `, "text "),
  };
}

/** What `git add` would store for a file with these bytes. Unlike it, `hash-object` does not look at the index. */
function asAdded(file: Attached, entry: Entry, bytes: string): string {
  if (entry.keepsCr) return bytes;
  const id = git(file, ["hash-object", "-w", `--path=${file.git_obj.relpath}`, "--stdin"], bytes);
  return git(file, ["cat-file", "blob", vim.trim(id)]);
}

function store(file: Attached, { mode }: Entry, text: string): void {
  const id = vim.trim(git(file, ["hash-object", "-w", "--no-filters", "--stdin"], text));
  git(file, ["update-index", "--add", "--cacheinfo", mode, id, file.git_obj.relpath]);
  // Else its watcher would take this for another's change, and drop the signs under the next key.
  file.git_obj.object_name = id;
}

/** How many lines come before a span. An empty one is named by the line above it. */
const above = ({ start, count }: Omit<Span, "lines">): number => (count === 0 ? start : start - 1);

const taken = (lines: string[], span: Span): string[] => lines.slice(above(span), above(span) + span.count);

/** Whether a span that gitsigns made still describes these lines. It is careless of their ends, and of the mark. */
function holds(file: Attached, lines: string[], span: Span): boolean {
  const bare = (line: string): string => string.gsub(string.gsub(line, `^${BOM}`, "")[0], "\r*\n?$", "")[0];
  return vim.deep_equal(
    taken(lines, span).map((line) => bare(line)),
    span.lines.map((line) => bare(encoded(file, line))),
  );
}

/** The spans are in order. A last line that is last no longer gets the end of the file's first. */
function spliced(lines: string[], changes: [Span, string[]][]): string {
  const result: string[] = [];
  let done = 0;
  for (const [span, replacement] of changes) {
    vim.list_extend(vim.list_extend(result, lines.slice(done, above(span))), replacement);
    done = above(span) + span.count;
  }
  vim.list_extend(result, lines.slice(done));
  const end = vim.endswith(result[0] ?? "", "\r\n") ? "\r\n" : "\n";
  return table.concat(
    result.map((line, index) => (index === result.length - 1 || vim.endswith(line, "\n") ? line : line + end)),
  );
}

const OUT_OF_DATE = "the signs do not match the index";

/** `signed` is the text that the signs are drawn against. */
export function stage(file: Attached, hunks: Hunk[], signed: string): void {
  const text = textOf(file);
  const [bytes, { buftype, modified }] = [encoded(file, text), optionsOf(file)];
  if (buftype === "" && !modified && files.read(file.git_obj.file)[0] !== bytes)
    error("the file on the disk is not what this buffer shows", 0);
  const entry = entryOf(file);
  const whole = asAdded(file, entry, bytes);
  const [old, now] = [linesOf(entry.text), linesOf(whole)];
  const result = spliced(
    old,
    hunks.map(({ removed, added }) => [removed, taken(now, added)]),
  );
  if (result !== whole) {
    if (entry.unmerged) error("a part of a file cannot settle its conflict", 0);
    if (!hunks.every(({ removed, added }) => holds(file, old, removed) && holds(file, now, added)))
      error(OUT_OF_DATE, 0);
    if (!vim.deep_equal(diff(entry.text, whole), diff(signed, text))) {
      const onlyEnds = withoutCr(encoded(file, signed)) === withoutCr(entry.text);
      error(onlyEnds ? "git would change other line ends than the signs show" : OUT_OF_DATE, 0);
    }
  }
  store(file, entry, result);
  for (const hunk of hunks) hunk.replaced = taken(old, hunk.removed);
}

/** Its `added` counts the buffer's lines, and its `removed` those of HEAD. */
export function unstage(file: Attached, { added, removed, replaced }: Hunk, signed: string): void {
  const entry = entryOf(file);
  const span = { ...added };
  for (const [, gone, start, count] of diff(signed, textOf(file))) {
    if (above({ start, count }) + count <= above(added)) span.start += gone - count;
  }
  const lines = linesOf(entry.text);
  const head = replaced || removed.count === 0 ? [] : linesOf(git(file, ["show", `HEAD:${file.git_obj.relpath}`]));
  if (entry.unmerged || !holds(file, lines, span) || !(replaced || holds(file, head, removed))) error(OUT_OF_DATE, 0);
  store(file, entry, spliced(lines, [[span, replaced ?? taken(head, removed)]]));
}

/** For the index's side of a diff, when it is written. */
export function stageLines(file: Attached, lines: string[]): void {
  const entry = entryOf(file);
  store(file, entry, asAdded(file, entry, encoded(file, table.concat(lines, "\n"))));
}
