// After the character of `f`, `t` or `r`, Neovim looks at the next key for an accent, and maps it there and then, in
// the mode of the command that is not yet done. So in a macro, or typed quickly, `ct)if` would take `if` for a text
// object; and after an `f` that fails, a mapped key would be dropped.
import { matches } from "../../base/text";

/** Whether the command that is being typed waits for its character. A register's name and `zf` look the same. */
function awaitsCharacter(): boolean {
  const { str: pending } = vim.api.nvim_eval_statusline("%S", {}) as { str: string };
  return matches(string.gsub(string.gsub(pending, '".', "")[0], "zf", "")[0], "[fFtTr]$");
}

/** Puts a key that does nothing, and has no mapping, where Neovim will look. */
export function shieldNextKey(): void {
  let last = "";
  function see(key: string): void {
    const due = last.length === 1 && "fFtTr".includes(last) && vim.fn.mode() !== "i" && awaitsCharacter();
    last = key;
    if (due && matches(vim.fn.getcharstr(1), "^[%c%g ]")) vim.api.nvim_feedkeys(vim.keycode("<Ignore>"), "in", false);
  }
  vim.on_key(see, vim.api.nvim_create_namespace("floe.lookahead"));
}
