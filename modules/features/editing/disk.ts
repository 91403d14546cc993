// Keeps buffers and the disk in step.
import { files, notice, windows } from "../../../src/api";

let due = false;

/** Outside the event, so that the reload fires its own. */
export function reloadSoon(): void {
  if (due) return;
  due = true;
  vim.schedule(() => {
    due = false;
    windows.reloadChanged();
  });
}

/** Hidden buffers too: a server goes by a buffer's text, and not by its file's. */
export function reloadNamed(names: string[]): void {
  const changed = new LuaSet<string>();
  for (const name of names) changed.add(name);
  vim.schedule(() => {
    if (!vim.go.autoread || vim.fn.getcmdwintype() !== "") return;
    for (const buffer of vim.api.nvim_list_bufs()) {
      const name = vim.api.nvim_buf_get_name(buffer);
      if (!changed.has(name) || !vim.api.nvim_buf_is_loaded(buffer) || vim.bo[buffer]?.modified) continue;
      if (vim.b[buffer]?.floe_unwritten !== true && files.exists(name)) pcall(vim.cmd, `silent! checktime ${buffer}`);
    }
  });
}

export const watchTerminals = (): void =>
  windows.reloadWhile(() => vim.api.nvim_list_bufs().some((buffer) => vim.bo[buffer]?.buftype === "terminal"));

export function offerFolder(file: string): void {
  const folder = vim.fs.dirname(file);
  const remote = string.find(file, "^%a[%w+.-]+://")[0] !== undefined;
  const asked = string.find(vim.v.cmdarg, "++p", 1, true)[0] !== undefined;
  if (remote || asked || files.exists(folder) || vim.api.nvim_list_uis().length === 0) return;
  const shown = vim.fn.strtrans(vim.fn.fnamemodify(folder, ":~:."));
  const wanted = vim.fn.confirm(`The folder "${shown}" is missing. Make it?`, "&Yes\n&No", 1) === 1;
  // Clears the question, which would otherwise wait for Enter.
  vim.cmd("redraw");
  const [ok, message] = pcall(() => wanted && files.makeDirectory(folder));
  if (!ok) notice(message, "error");
}

/** Neovim reports a deleted file as an error, which ends whatever Lua code was showing its buffer in a traceback. */
export function tellOfChange(file: string): void {
  // A handler of the user's decides by itself.
  if (vim.api.nvim_get_autocmds({ event: "FileChangedShell" }).length > 1) return;
  if (vim.v.fcs_reason !== "deleted") return vim.cmd("let v:fcs_choice = 'ask'");
  notice(`${vim.fn.strtrans(vim.fn.fnamemodify(file, ":~:."))} is gone from the disk; its text is still here`, "warn");
}
