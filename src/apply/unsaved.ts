// Some shipped plugins delete a buffer by force: the tree with its file, and bufferline with its group.
import { isInside } from "../base/fs";
import { patch } from "../base/patch";
import { state } from "../base/state";
import { live } from "../manager/registry";
import defer * as buffers from "../core/buffers";

/** Whether the nearest Lua caller is a plugin of one of Floe's modules. A user's own plugin may have asked already. */
function calledByShippedPlugin(): boolean {
  let level = 3;
  while (debug.getinfo(level, "S")?.what === "C") level++;
  const source = vim.fs.normalize(string.sub(debug.getinfo(level, "S")?.source ?? "", 2), { expand_env: false });
  for (const [, { dir, planned }] of pairs(live)) {
    if (isInside(dir, source)) return planned.modules.some((name) => state.plan.allModules[name]?.builtin);
  }
  return false;
}

export function guardBuffers(): void {
  const api = vim.api as { nvim_buf_delete: (this: void, buffer: number, options: { force?: boolean }) => void };
  patch("Neovim: nvim_buf_delete", api, "nvim_buf_delete", (remove) => (buffer, options) => {
    const given = options?.force && vim.api.nvim_buf_is_loaded(buffer) ? vim.bo[buffer] : undefined;
    const precious = given?.modified === true && given.buflisted && given.buftype === "" && calledByShippedPlugin();
    if (precious && !buffers.mayClose(buffer)) return;
    remove(buffer, options);
  });
}
