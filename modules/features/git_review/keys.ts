// The review's keys. A file's buffer has them only while the cursor is in the review, and then gets its own back.
import { inBuffer } from "../../../src/api";

export type Key = [lhs: string, description: string, action: () => void];

let lent: { buffer: number; keys: string[]; own: object[] } | undefined;

export function takeBack(): void {
  if (!lent) return;
  const { buffer, keys, own } = lent;
  lent = undefined;
  if (!vim.api.nvim_buf_is_loaded(buffer)) return;
  for (const lhs of keys) pcall(vim.keymap.del, "n", lhs, inBuffer(buffer));
  vim.api.nvim_buf_call(buffer, () => own.forEach((mapping) => vim.fn.mapset(mapping)));
}

/** To the current buffer. */
export function lend(keys: Key[]): void {
  takeBack();
  const buffer = vim.api.nvim_get_current_buf();
  const own = keys.map(([lhs]) => vim.fn.maparg(lhs, "n", false, true) as { buffer?: number });
  lent = { buffer, keys: keys.map(([lhs]) => lhs), own: own.filter((mapping) => mapping.buffer === 1) };
  for (const [lhs, desc, action] of keys) {
    // A recording that was started elsewhere must still be ended.
    const run = () =>
      lhs === "q" && vim.fn.reg_recording() !== "" ? vim.api.nvim_feedkeys("q", "in", false) : action();
    vim.keymap.set("n", lhs, run, inBuffer(buffer, { desc, nowait: true }));
  }
}
