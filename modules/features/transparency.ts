import { autocmd, bind, defineModule, Dict, role, themeInUse } from "../../src/api";

let on = true;

function follow(): void {
  if (module.settings.by_theme) on = themeInUse()?.transparent === true;
  if (on) clear();
}

/** The backgrounds that were taken away from the current theme. */
let taken: Dict<number> | undefined;

const styleOf = (name: string) => vim.api.nvim_get_hl(0, { name, link: false }) as { bg?: number };

function clear(): void {
  const backgrounds: Dict<number> = {};
  const groups = [...module.settings.groups, ...(role("tree")?.backgrounds ?? [])];
  // All are read first, since one may link to another.
  const styles = groups.map((name) => ({ name, style: styleOf(name) }));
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
    /** Only for the themes that have `transparent = true`. One such theme turns the module on like this. */
    by_theme: false,
    /** The highlight groups that lose their background, beside those of the file tree. */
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
    ],
  },
  binds: bind("<leader>ub", toggle, "Toggle transparency", { state: () => on }),
  autocmds: [autocmd("ColorScheme", follow)],
  // Neovim's own colours come with no ColorScheme event.
  config: (): unknown => taken ?? follow(),
});

export default module;
