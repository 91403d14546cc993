// Neovim keeps a buffer's autocommands for servers and diagnostics until it is wiped out, which a closed file never is.
// And each diagnostic that is set for a file that is not open adds two more, which hold the list until it is opened.
import { relyOn } from "../../base/patch";
import { inBuffer } from "../../base/platform";

interface Autocmd {
  id?: number;
  event: string;
  group_name?: string;
  callback?: unknown;
}

/** A server answers the closing of a file with its last diagnostics. */
const PAUSE = 500;

let due: LuaSet<number> | undefined;
let tidying = false;

const isClosed = (buffer: number): boolean => vim.api.nvim_buf_is_valid(buffer) && !vim.api.nvim_buf_is_loaded(buffer);

const awaitsOpening = ({ event, callback }: Autocmd): boolean =>
  event === "BufReadPost" &&
  typeof callback === "function" &&
  vim.endswith(debug.getinfo(callback as () => void, "S").source ?? "", "vim/diagnostic.lua");

function tidyDiagnostics(buffer: number, autocmds: Autocmd[]): void {
  for (const autocmd of autocmds) if (awaitsOpening(autocmd)) vim.api.nvim_del_autocmd(autocmd.id as number);
  const namespaces = vim.list.unique(vim.diagnostic.get(buffer).map(({ namespace }) => namespace as number));
  for (const namespace of namespaces) vim.diagnostic.set(namespace, buffer, vim.diagnostic.get(buffer, { namespace }));
  if (namespaces.length > 0) return;
  // It drops the empty list, and the next diagnostic makes both anew.
  const own = inBuffer(buffer, { group: "nvim.diagnostic.buf_wipeout" });
  vim.api.nvim_exec_autocmds("BufWipeout", { ...own, modeline: false });
  vim.api.nvim_clear_autocmds(own);
}

function tidy(buffer: number): void {
  const autocmds = vim.api.nvim_get_autocmds(inBuffer(buffer)) as Autocmd[];
  // Neovim makes these again when a server attaches.
  for (const { id, group_name: group = "" } of autocmds)
    if (id !== undefined && vim.startswith(group, "nvim.lsp.")) pcall(vim.api.nvim_del_autocmd, id);
  pcall(vim.api.nvim_del_augroup_by_name, `nvim.lsp.b_${buffer}_save`);
  if (_G.package.loaded["vim.diagnostic"] !== undefined) tidyDiagnostics(buffer, autocmds);
}

function tidyDue(): void {
  const buffers = due ?? new LuaSet<number>();
  [due, tidying] = [undefined, true];
  for (const buffer of buffers) if (isClosed(buffer)) relyOn("Neovim: vim.diagnostic", () => tidy(buffer));
  tidying = false;
}

/** Lets go, after a moment, of what Neovim keeps for the servers and diagnostics of a buffer that is not loaded. */
export function release(buffer: number): void {
  if (tidying || !isClosed(buffer)) return;
  if (!due) vim.defer_fn(tidyDue, PAUSE);
  (due ??= new LuaSet()).add(buffer);
}
