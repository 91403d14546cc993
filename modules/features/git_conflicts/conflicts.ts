import { jobs, notice, Place, places, project } from "../../../src/api";

type Side = "ours" | "base" | "theirs";

/** `first` and `last` are the lines of its outer markers. */
type Conflict = Record<Side, string[]> & { first: number; last: number };

/** Markers have seven characters, unless the file's attributes ask for more. All of one conflict's are as long. */
export function parse(lines: string[]): Conflict[] {
  const found: Conflict[] = [];
  let open: { conflict: Conflict; side: Side; size: number } | undefined;
  for (const [number, line] of ipairs(lines)) {
    const [marker = "", rest = ""] = string.match(line, "^([<|=>]*)(.-)\r?$");
    const is = (char: string, size: number): boolean =>
      marker === string.rep(char, size) && (rest === "" || (char !== "=" && vim.startswith(rest, " ")));
    if (is("<", open?.size ?? math.max(7, marker.length))) {
      open = {
        conflict: { first: number, last: 0, ours: [], base: [], theirs: [] },
        side: "ours",
        size: marker.length,
      };
    } else if (!open) {
      continue;
    } else if (open.side === "ours" && is("|", open.size)) {
      open.side = "base";
    } else if (open.side !== "theirs" && is("=", open.size)) {
      open.side = "theirs";
    } else if (open.side === "theirs" && is(">", open.size)) {
      found.push({ ...open.conflict, last: number });
      open = undefined;
    } else {
      open.conflict[open.side].push(line);
    }
  }
  return found;
}

const inBuffer = (): Conflict[] => parse(vim.api.nvim_buf_get_lines(0, 0, -1, false));

/** It wraps round at the end of the file. */
export function move(step: 1 | -1): void {
  const starts = inBuffer().map(({ first }) => first);
  if (step < 0) starts.reverse();
  const target = starts.find((line) => (line - vim.fn.line(".")) * step > 0) ?? starts[0];
  if (target === undefined) notice("this file has no conflict");
  else vim.cmd(`normal! ${target}G0zv`);
}

export function keep(sides: Side[]): void {
  const cursor = vim.fn.line(".");
  const conflict = inBuffer().find(({ first, last }) => first <= cursor && cursor <= last);
  if (!conflict) return notice("the cursor is in no conflict");
  if (!vim.bo.modifiable) return notice("this buffer cannot be changed");
  vim.api.nvim_buf_set_lines(
    0,
    conflict.first - 1,
    conflict.last,
    true,
    sides.flatMap((side) => conflict[side]),
  );
  vim.fn.cursor(conflict.first, 1);
}

export function list(): void {
  const root = project.repository();
  if (root === undefined) return notice("this folder is in no git repository");
  const unmerged = jobs.run(["git", "-C", root, "ls-files", "--unmerged", "-z"]).stdout;
  const names = vim.split(unmerged, "\0", { trimempty: true }).map((entry) => string.gsub(entry, "^.-\t", "")[0]);
  const all: Place[] = vim.list.unique(names).flatMap((name) => {
    const filename = `${root}/${name}`;
    const found = vim.fn.filereadable(filename) === 1 ? parse(vim.fn.readfile(filename)) : [];
    if (found.length === 0) return [{ filename, lnum: 1, col: 1, text: "no markers; not yet staged" }];
    return found.map(({ first, ours, theirs }) => ({
      filename,
      lnum: first,
      col: 1,
      text: ours[0] ?? theirs[0] ?? "",
    }));
  });
  if (all.length === 0) notice("git knows of no conflict");
  else places.show("Conflicts", all);
}
