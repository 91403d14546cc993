// Reads how a file is indented from its first lines.

const LINES = 400;
/** So many lines that agree settle it. */
const ENOUGH = 20;

/** Their syntax decides, or their indents line text up and do not nest it. */
const FIXED = [
  "make",
  "automake",
  "gitcommit",
  "gitrebase",
  "diff",
  "git",
  "markdown",
  "text",
  "rst",
  "help",
  "tsv",
  "csv",
  "lisp",
  "clojure",
  "scheme",
  "fennel",
];

/** Tabs, a number of spaces, or nothing if the lines do not tell. */
export function guess(lines: string[]): "tabs" | number | undefined {
  /** How often a line is further in than the one before, by each number of spaces. */
  const steps: Record<number, number | undefined> = {};
  let [tabs, spaces, previous, aligning] = [0, 0, 0, false];
  for (const line of lines) {
    const [indent, first] = string.match(line, "^([ \t]*)(%S)");
    // The inside of a block comment is one space further in.
    if (indent === undefined || first === "*") continue;
    if (vim.startswith(indent, "\t")) {
      tabs++;
    } else {
      const step = indent.length - previous;
      if (indent.length > 1) spaces++;
      if (step > 1 && step <= 8 && !aligning) steps[step] = (steps[step] ?? 0) + 1;
      previous = indent.length;
    }
    if (math.max(tabs, steps[2] ?? 0, steps[4] ?? 0) >= ENOUGH) break;
    // After a comma, a line that is further in only lines up with something.
    aligning = string.byte(line, -1) === 44;
  }
  if (tabs > spaces) return "tabs";
  let best: number | undefined;
  for (const width of [2, 4, 3, 8]) if ((steps[width] ?? 0) > (steps[best ?? 0] ?? 0)) best = width;
  return best;
}

export function follow(buffer: number): void {
  const options = vim.bo[buffer] as vim.BufferOptions;
  if (FIXED.includes(options.filetype)) return;
  const found = guess(vim.api.nvim_buf_get_lines(buffer, 0, LINES, false));
  if (found === undefined || (found === "tabs" && options.filetype === "yaml")) return;
  options.expandtab = found !== "tabs";
  options.shiftwidth = found === "tabs" ? 0 : found;
  if (options.softtabstop > 0) options.softtabstop = -1;
}
