// Finds the tag that a `>` ends, from the text alone, so that it needs no parser.
import { isBig, texts } from "../../../src/api";

const VOID = vim.split("area base br col embed hr img input link meta source track wbr", " ");
const XML = ["xml", "svg"];
const SCRIPTS = ["javascript", "javascriptreact", "typescriptreact"];
/** How far above the cursor a tag may start. */
const LINES = 40;

const { capture, matches } = texts;

/** Whether these are whole attributes, so that the cursor is in no string or expression, and no `>` has come. */
function areAttributes(text: string): boolean {
  let rest = text;
  for (const group of ["%b{}", '"[^"]*"', "'[^']*'"]) rest = string.gsub(rest, group, "v")[0];
  return !matches(rest, "[<>{}\"';,&|?%%]") && !matches(rest, "[/=]$") && (rest === "" || matches(rest, "^%s"));
}

/** In code, `<` straight after a name starts a list of types or a comparison, unless it is in the text of an element. */
function startsElement(before: string): boolean {
  if (!matches(before, "[%w_$%)%]]$") || matches(before, "%f[%w_]return$")) return true;
  const line = string.gsub(capture(before, "[^\n]*$") ?? "", "=>", "")[0];
  return matches(line, "%f[%w_<]<[%w/][^<>]*>[^<>{}=;(]*$");
}

function isCode(before: string): boolean {
  if (SCRIPTS.includes(vim.bo.filetype)) return true;
  const opened = vim.fn.search("<script\\>", "bnW");
  const inScript = opened > vim.fn.search("</script>", "bnW") && !matches(before, "<script[^<>]*$");
  return (
    inScript || (vim.bo.filetype === "astro" && vim.fn.getline(1) === "---" && vim.fn.search("^---$", "bnW") === 1)
  );
}

/** Whether the last line has an open string or a comment. */
function isQuoted(before: string): boolean {
  const line = string.gsub(capture(before, "[^\n]*$") ?? "", "([\"'`]).-%1", "")[0];
  return matches(line, '["`]') || matches(line, "%f[%w']'") || matches(line, "^%s*/?%*") || matches(` ${line}`, "%s//");
}

/** The name of the element that is being opened; "" for a fragment. */
function openTag(text: string): string | undefined {
  const code = isCode(text);
  if (code && !SCRIPTS.includes(vim.bo.filetype)) return undefined;
  for (let at = text.length; at > 0; at--) {
    if (string.byte(text, at) !== 60) continue;
    const [name = "", attributes = ""] = string.match(text, "^(%a?[%w_.:-]*)(.*)", at + 1);
    const before = string.sub(text, 1, at - 1);
    const named = matches(name, "^%a") || (code && name + attributes === "");
    if (!named || !areAttributes(attributes)) continue;
    const types = matches(attributes, "^%s+extends%s") || matches(before, "%f[%w_]function%s*$");
    return !code || (startsElement(before) && !isQuoted(before) && !types) ? name : undefined;
  }
  return undefined;
}

/** The keys for `>`: with the closing tag after it and the cursor between them, if it ends an opening tag. */
export function close(): string | undefined {
  if (isBig()) return undefined;
  const [row = 1, column = 0] = vim.api.nvim_win_get_cursor(0);
  const name = openTag(
    table.concat(vim.api.nvim_buf_get_text(0, math.max(0, row - LINES), 0, row - 1, column, {}), "\n"),
  );
  if (name === undefined || (VOID.includes(name) && !XML.includes(vim.bo.filetype))) return undefined;
  const closing = `</${name}>`;
  if (vim.startswith(string.sub(vim.api.nvim_get_current_line(), column + 1), closing)) return undefined;
  // <C-g>U keeps it in the same undo step, and lets `.` repeat it. <C-v> keeps 'indentkeys' out of it.
  return `><C-v><lt>/${name}<C-v>>${string.rep("<C-g>U<Left>", closing.length)}`;
}
