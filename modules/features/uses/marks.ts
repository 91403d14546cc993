import { isBig, isInstalled, listen, notice, plan } from "../../../src/api";
import { ask, askNow, isName, sameWords, server, Use } from "./find";

const GROUPS = ["LspReferenceText", "LspReferenceRead", "LspReferenceWrite"];
const RIVALS = ["vim-illuminate", "local-highlight.nvim", "nvim-cursorword", "vim-cursorword", "refjump.nvim"];

const marks = vim.api.nvim_create_namespace("floe.uses");
let shown: { buffer: number; uses: Use[]; group: number } | undefined;

export function clear(): void {
  if (!shown) return;
  if (vim.api.nvim_buf_is_valid(shown.buffer)) vim.api.nvim_buf_clear_namespace(shown.buffer, marks, 0, -1);
  vim.api.nvim_clear_autocmds({ group: shown.group });
  shown = undefined;
}

/** Which of them the cursor is on, or -1. */
function indexIn(uses: Use[]): number {
  const [line, column] = vim.api.nvim_win_get_cursor(0);
  return uses.findIndex(({ row, from, to }) => row === line - 1 && from <= column && column < to);
}

function draw(uses: Use[]): void {
  clear();
  if (uses.length < 2 || vim.fn.mode() !== "n") return;
  const [buffer, group] = [vim.api.nvim_get_current_buf(), vim.api.nvim_create_augroup("floe.uses", {})];
  shown = { buffer, uses, group };
  for (const { row, from, to, kind } of uses)
    vim.api.nvim_buf_set_extmark(buffer, marks, row, from, { end_col: to, hl_group: GROUPS[kind - 1], strict: false });
  listen(group, "CursorMoved", () => indexIn(uses) < 0 && clear());
  listen(group, ["TextChanged", "BufLeave"], clear);
  // They would hide a selection, whose colour is often the same.
  listen(group, "ModeChanged", clear, { pattern: "*:[ivV\x16R]*" });
}

function hasRival(): boolean {
  const snacks = vim.tbl_get(_G.package.loaded, "snacks.words", "enabled") === true;
  return snacks || rawget(_G, "MiniCursorword" as never) !== undefined || RIVALS.some((name) => isInstalled(name));
}

function isCode(): boolean {
  const prose = (plan().allModules.editing?.module.settings as { prose?: string[] } | undefined)?.prose ?? [];
  return vim.bo.filetype !== "" && !prose.includes(vim.bo.filetype);
}

export function show(): void {
  if (isBig() || hasRival()) return;
  const [client, [line, column]] = [server(), vim.api.nvim_win_get_cursor(0)];
  if (client) return shown ? undefined : ask(client, draw);
  if (!isCode() || !isName(line - 1, column)) return;
  draw(sameWords(vim.fn.line("w0") - 1, vim.fn.line("w$") - 1).filter(({ row, from }) => isName(row, from)));
}

/** Goes so many uses on, or back, and around the end of the file. */
export function jump(steps: number): void {
  const client = server();
  const served = client ? askNow(client) : [];
  const uses = indexIn(served) >= 0 ? served : sameWords(0, vim.fn.line("$") - 1);
  const here = indexIn(uses);
  if (here < 0 || uses.length < 2)
    return notice(here < 0 ? "there is no symbol under the cursor" : "this is its only use in the file");
  const index = (here + steps) % uses.length;
  const { row, from } = uses[index] as Use;
  vim.cmd("normal! m'");
  vim.api.nvim_win_set_cursor(0, [row + 1, from]);
  vim.cmd("normal! zv");
  vim.api.nvim_echo([[`Use ${index + 1} of ${uses.length}`]], false, {});
}
