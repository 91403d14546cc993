// One set of keys for every provider.
import { CompletionKeys, isLoaded, plan, use } from "../../../src/api";
import { engine } from "./engine";
import * as native from "./native/menu";

/** Neovim's menu is also the one that <C-n> and <C-x> open, so it is served under any provider. */
const isNeovims = (): boolean => vim.fn.pumvisible() === 1;

const hasChosen = (): boolean => (isNeovims() ? native.hasChosen() : engine()?.hasChosen?.() === true);

/** The keys to type for an action, or nothing if the key should keep its ordinary meaning. */
export function perform(action: keyof CompletionKeys, lhs: string): string | undefined {
  if (vim.keycode(lhs) === "\t" && vim.snippet.active({ direction: 1 }) && !hasChosen()) {
    engine()?.close?.();
    return `${isNeovims() ? "<C-e>" : ""}<Cmd>lua vim.snippet.jump(1)<CR>`;
  }
  if (!isNeovims()) return engine()?.perform?.(action);
  return lhs === "<Up>" || lhs === "<Down>" ? undefined : native.perform(action);
}

/** A module that has `exports.newline` may return other keys for a new line, as for the next item of a list. */
export function enter(): string {
  if (hasChosen()) return perform("confirm", "<CR>") ?? "";
  // In a mapping, only <C-]> expands an abbreviation.
  const before = isNeovims() ? "<C-e><C-]>" : "<C-]>";
  for (const { module } of plan().modules) {
    const keys = (module.exports as { newline?(this: void): string | undefined } | undefined)?.newline?.();
    if (keys !== undefined) return before + keys;
  }
  const paired = isLoaded("nvim-autopairs") && vim.tbl_get(Ice.plugins, "nvim-autopairs", "opts", "map_cr") !== false;
  if (!paired) return `${before}<CR>`;
  return before + vim.fn.keytrans(use<{ autopairs_cr(this: void): string }>("nvim-autopairs").autopairs_cr());
}

/** Tab would otherwise jump back into a snippet that was left long ago. A jump, too, passes through Normal mode. */
export function endSnippet(): void {
  vim.schedule(() => vim.fn.mode(true) === "n" && vim.snippet.stop());
}
