// What Enter does in a list or a quote of Markdown. 'comments' knows neither numbers nor boxes, and cannot end a list.
import { texts } from "../../../src/api";

interface Item {
  /** The signs of a quote, and the indentation. */
  lead: string;
  /** A bullet, or the sign after a number. It is empty in a quote that is no list. */
  sign: string;
  number?: number;
  gap: string;
  boxed: boolean;
  /** Where the text starts, in bytes. */
  start: number;
}

const lineAt = (number: number): string => vim.fn.getline(number) as string;

function parse(line: string): Item | undefined {
  const [lead = "", rest = ""] = string.match(line, "^([%s>]*)(.*)");
  const [digits = "", sign = "", gap = "", text = ""] = string.match(rest, "^(%d*)([-*+.)])(%s+)(.*)");
  const isRule = texts.matches(rest, "^([-*])%s*%1%s*%1[-*%s]*$");
  if (sign === "" || isRule || digits.length > 9 || (digits === "") === texts.matches(sign, "[.)]"))
    return lead.includes(">") ? { lead, sign: "", gap: "", boxed: false, start: lead.length } : undefined;
  const box = texts.capture(`${text} `, "^%[[ xX-]%]%s");
  const start = math.min(line.length, line.length - text.length + (box ?? "").length);
  return { lead, sign, number: tonumber(digits), gap, boxed: box !== undefined, start };
}

function isFenced(): boolean {
  let open: string | undefined;
  for (const line of vim.api.nvim_buf_get_lines(0, 0, vim.fn.line(".") - 1, false)) {
    const fence = texts.capture(line, "^[%s>]*(```+)[^`]*$") ?? texts.capture(line, "^[%s>]*(~~~+)");
    if (fence !== undefined) open = open === undefined ? fence : vim.startswith(fence, open) ? undefined : open;
  }
  return open !== undefined;
}

/** The nearest line from the cursor's, in a direction, that is not further in than `lead`. */
function neighbour(lead: string, step: number, from = vim.fn.line(".")): [line: number, item?: Item] {
  let line = from + step;
  for (; line >= 1 && line <= vim.fn.line("$"); line += step) {
    const [own = "", rest] = string.match(lineAt(line), "^([%s>]*)(.*)");
    if (rest !== "" && own.length <= lead.length) break;
  }
  return [line, parse(lineAt(line))];
}

const isSibling = (one: Item, other?: Item): other is Item => other?.lead === one.lead && other.sign === one.sign;

/** What starts the item after this one. A list that gives each item the same number goes on so. */
function successor(item: Item, line: number): string {
  const { lead, sign, number, gap, boxed } = item;
  const same = [-1, 1].some((step) => {
    const [, other] = neighbour(lead, step, line);
    return isSibling(item, other) && other.number === number;
  });
  return `${lead}${number === undefined ? "" : number + (same ? 0 : 1)}${sign}${gap}${boxed ? "[ ] " : ""}`;
}

/** Moves up the numbers that followed on from the item above the cursor's. */
export function renumber(): void {
  const item = parse(lineAt(vim.fn.line(".")));
  if (item?.number === undefined || neighbour(item.lead, -1)[1]?.number === item.number) return;
  let [line, other] = neighbour(item.lead, 1);
  for (let taken = item.number; isSibling(item, other) && other.number === taken; taken++) {
    vim.fn.setline(line, string.gsub(lineAt(line), "%d+", tostring(taken + 1), 1)[0]);
    [line, other] = neighbour(item.lead, 1, line);
  }
}

/** An empty item becomes one of the list around it. The outermost goes, and then each level of a quote. */
export function leave(): void {
  const { lead, sign } = parse(vim.api.nvim_get_current_line()) as Item;
  const quote = texts.capture(lead, sign === "" ? "^(.*)>" : "^(.*>%s?)") ?? "";
  const [line, outer] = sign !== "" && lead !== quote ? neighbour(string.sub(lead, 2), -1) : [0];
  const text = outer !== undefined && outer.sign !== "" ? successor(outer, line) : quote;
  vim.api.nvim_set_current_line(text);
  vim.api.nvim_win_set_cursor(0, [vim.fn.line("."), text.length]);
  renumber();
}

const call = (name: string): string => `<Cmd>lua require("floe.modules.features.comments.lists").${name}()<CR>`;

/** The keys for Enter, or nothing where it has its ordinary meaning. */
export function enter(): string | undefined {
  const line = vim.api.nvim_get_current_line();
  const item = vim.fn.mode() === "i" ? parse(line) : undefined;
  // The user has had Vim continue them.
  const theirs = vim.bo.formatoptions.includes("r") && texts.matches(`,${vim.bo.comments}`, ",n?b?:[-*]");
  if (!item || theirs || vim.fn.col(".") <= item.start || isFenced()) return undefined;
  if (item.start === line.length) return call("leave");
  // After a zero, CTRL-D takes all indentation away; and CTRL-U takes the leader that Vim may have put.
  const fresh = vim.bo.formatoptions.includes("r") ? "<CR>0<C-u>" : "<CR>";
  return `${fresh}0<C-d>${successor(item, vim.fn.line("."))}${item.number === undefined ? "" : call("renumber")}`;
}
