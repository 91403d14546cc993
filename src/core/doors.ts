// Brings Neovim's own ways to a file in line with Floe's: the same window, and the same question about a swap file.
import { freshGroup, listen, whenSeen } from "../base/events";
import { inBuffer } from "../base/platform";
import { watchSwapFiles } from "./swap_files";
import { isFile, noteUse, takesFiles } from "./windows";
import defer * as places from "./places";
import defer * as quitting from "./quitting";

/** Vim's `gf` would put the file in the place of a terminal, a list or a float. */
function lendKeys(buffer: number): void {
  // An earlier autocommand may have wiped it out.
  if (!vim.api.nvim_buf_is_valid(buffer) || isFile(buffer) || vim.bo[buffer]?.buftype === "help") return;
  for (const lhs of ["gf", "gF"]) {
    if (vim.fn.maparg(lhs, "n") !== "") continue;
    const go = (): void =>
      takesFiles(vim.fn.win_getid())
        ? vim.api.nvim_feedkeys(`${vim.v.count1}${lhs}`, "in", false)
        : places.visitNamed(lhs === "gF");
    vim.keymap.set("n", lhs, go, inBuffer(buffer, { desc: "Go to this file" }));
  }
}

export function watchDoors(): void {
  const group = freshGroup("doors");
  listen(group, "WinLeave", noteUse);
  listen(group, ["BufEnter", "TermOpen"], ({ buf }) => lendKeys(buf));
  listen(group, "TermOpen", () => quitting.watchQuits(), { once: true });
  if (vim.api.nvim_list_bufs().some((buffer) => vim.bo[buffer]?.buftype === "terminal")) quitting.watchQuits();
  whenSeen(watchSwapFiles);
}
