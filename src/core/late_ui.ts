// Neovim asks only the terminal that it starts in about its colours. This asks each that attaches later.
import { listen } from "../base/events";

export function followTerminals(): void {
  let ours: boolean | undefined;
  function set(on: boolean): void {
    if (ours === on) return;
    vim.o.termguicolors = ours = on;
  }
  function entered(): void {
    const { was_set: chosen } = vim.api.nvim_get_option_info2("termguicolors", {}) as { was_set: boolean };
    if (chosen && ours !== vim.o.termguicolors) return;
    const uis = vim.api.nvim_list_uis() as { rgb: boolean }[];
    set(uis.every(({ rgb }) => rgb));
    if (ours) return;
    const load = require;
    const tty = load("vim.tty") as {
      query(this: void, names: string[], hear: (name: string, has: boolean) => void): void;
    };
    tty.query(["Tc", "RGB", "setrgbf"], (_, has) => void (has && set(true)));
  }
  listen(undefined, "UIEnter", entered, { nested: true });
}
