// For a terminal with 256 colours, which most themes have no values for.
import { later } from "../base/deferred";
import { freshGroup, listen } from "../base/events";
import { patch } from "../base/patch";
import { always } from "../base/problems";
import type { Dict } from "../base/table";
import { onLoad } from "../manager/registry";

interface Style {
  fg?: number;
  bg?: number;
  ctermfg?: number;
  ctermbg?: number;
}

const LEVELS = [0, 95, 135, 175, 215, 255];

const levelOf = (value: number): number => (value < 48 ? 0 : value < 115 ? 1 : math.floor((value - 35) / 40));

/** The nearest of the 6 by 6 by 6 cube and the greys. The first 16 are left out, as each terminal has its own. */
export function nearest(colour: number): number {
  const [red, green, blue] = [math.floor(colour / 0x10000), math.floor(colour / 0x100) % 0x100, colour % 0x100];
  const distance = (r = 0, g = 0, b = 0): number => (r - red) ** 2 + (g - green) ** 2 + (b - blue) ** 2;
  const [r, g, b] = [levelOf(red), levelOf(green), levelOf(blue)];
  const step = math.max(0, math.min(23, math.floor(((red + green + blue) / 3 - 3) / 10)));
  const grey = 8 + 10 * step;
  return distance(grey, grey, grey) < distance(LEVELS[r], LEVELS[g], LEVELS[b]) ? 232 + step : 16 + 36 * r + 6 * g + b;
}

/** Gives each highlight group that has only 24-bit colours the nearest of the 256. */
export function approximate(): void {
  if (vim.o.termguicolors) return;
  for (const [name, style] of pairs(vim.api.nvim_get_hl(0, {}) as Dict<Style>)) {
    const { fg, bg, ctermfg, ctermbg } = style;
    if ((fg === undefined || ctermfg !== undefined) && (bg === undefined || ctermbg !== undefined)) continue;
    style.ctermfg ??= fg === undefined ? undefined : nearest(fg);
    style.ctermbg ??= bg === undefined ? undefined : nearest(bg);
    vim.api.nvim_set_hl(0, name, { ...style, force: true });
  }
}

/** Runs `load`, which loads a theme, without letting it switch 'termguicolors' on. */
export function keepingDetection(load: () => void): void {
  const undo = patch("Neovim: nvim_set_option_value", vim.api, "nvim_set_option_value", (set) => (...args) => {
    if (select(1, ...args)[0] !== "termguicolors") set(...args);
  });
  always(undo, load);
}

let following = false;

/** Keeps up with themes and plugins, which define groups as they come. */
export function follow(): void {
  if (following) return;
  following = true;
  const group = freshGroup("few_colours");
  let [due, few] = [false, true];
  function soon(): void {
    if (due || vim.o.termguicolors) return;
    due = true;
    later("colours", () => {
      due = false;
      approximate();
    });
  }
  listen(group, "ColorSchemePre", () => (few = !vim.o.termguicolors));
  listen(group, "ColorScheme", () => {
    if (few && vim.o.termguicolors) vim.o.termguicolors = false;
    soon();
  });
  listen(group, "VimEnter", approximate);
  listen(group, "UIEnter", soon);
  onLoad(soon);
  soon();
}
