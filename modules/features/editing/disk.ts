// Keeps buffers and the disk in step.
import { files, notice } from "../../../src/api";

/** In milliseconds. */
const INTERVAL = 1000;

/** A buffer with changes of its own, or whose file is gone, is left to Neovim, which asks when it matters. */
function reloadShown(): void {
  if (vim.fn.getcmdwintype() !== "" || vim.fn.mode() === "c" || !vim.go.autoread) return;
  for (const window of vim.api.nvim_tabpage_list_wins(0)) {
    const buffer = vim.api.nvim_win_is_valid(window) ? vim.api.nvim_win_get_buf(window) : 0;
    const { buftype, modified } = vim.bo[buffer] as vim.BufferOptions;
    if (
      buffer !== 0 &&
      buftype === "" &&
      !modified &&
      vim.b[buffer]?.floe_unwritten !== true &&
      files.exists(vim.api.nvim_buf_get_name(buffer))
    )
      vim.cmd(`silent! checktime ${buffer}`);
  }
}

let due = false;

/** Outside the event, so that the reload fires its own. */
export function reloadSoon(): void {
  if (due) return;
  due = true;
  vim.schedule(() => {
    due = false;
    reloadShown();
  });
}

let timer: vim.uv.Timer | undefined;

/** A program in a terminal can change a file that is on show beside it, with no event. */
export function watchTerminals(): void {
  const watching = (timer ??= vim.uv.new_timer());
  watching.start(INTERVAL, INTERVAL, () =>
    vim.schedule(() => {
      if (vim.api.nvim_list_bufs().some((buffer) => vim.bo[buffer]?.buftype === "terminal")) reloadShown();
      else watching.stop();
    }),
  );
}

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
