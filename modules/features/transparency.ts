import { bind, defineModule, Dict } from "../../src/api";

let on = true;
/** The backgrounds that were taken away from the current theme. */
let taken: Dict<number> | undefined;

const styleOf = (name: string) => vim.api.nvim_get_hl(0, { name, link: false }) as { bg?: number };

function clear(): void {
  const backgrounds: Dict<number> = {};
  // All are read first, since one may link to another.
  const styles = module.settings.groups.map((name) => ({ name, style: styleOf(name) }));
  for (const { name, style } of styles) {
    if (style.bg === undefined || vim.tbl_get(Ice.highlights, name, "bg") !== undefined) continue;
    [backgrounds[name], style.bg] = [style.bg, undefined];
    vim.api.nvim_set_hl(0, name, { ...style, default: false });
  }
  taken = backgrounds;
}

function toggle(): void {
  on = !on;
  if (on) return clear();
  for (const [name, bg] of pairs(taken ?? {})) vim.api.nvim_set_hl(0, name, { ...styleOf(name), bg });
}

const module = defineModule({
  description: "Lets the terminal's background show through any theme",
  optional: true,
  settings: {
    /** The highlight groups that lose their background. */
    groups: [
      "Normal",
      "NormalNC",
      "EndOfBuffer",
      "NonText",
      "SignColumn",
      "FoldColumn",
      "LineNr",
      "LineNrAbove",
      "LineNrBelow",
      "WinSeparator",
      "MsgArea",
      "NvimTreeNormal",
      "NvimTreeNormalNC",
      "NvimTreeEndOfBuffer",
      "NvimTreeWinSeparator",
    ],
  },
  binds: bind("<leader>ub", toggle, "Toggle transparency", { state: () => on }),
  autocmds: [{ 1: "ColorScheme", 3: (): unknown => on && clear() }],
  // Neovim's own colours come with no ColorScheme event.
  config: (): unknown => taken ?? clear(),
});

export default module;
