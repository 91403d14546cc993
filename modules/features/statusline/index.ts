import { autocmd, defineModule, later, load, mentions, plan, plugin, row, trustMark } from "../../../src/api";
import { branch, copilot, diagnostics, fileName, MODES, paint, refresh, storage } from "./line";
import defer * as symbols from "./symbols";

/** lualine is given Floe's own groups and layout, so nothing moves or changes colour when it takes over. */
function theme(): object {
  const modes: Record<string, object> = {};
  for (const mode of MODES)
    modes[string.lower(mode)] = { a: `FloeStatus${mode}`, b: "FloeStatusSection", c: "StatusLine" };
  return modes;
}

const LINE = "%{%v:lua.require'floe.modules.features.statusline.line'.render()%}";

/** A file that has only been opened, at its first line, costs nothing. */
function followSymbols(): void {
  const moved = vim.b.floe_symbols !== undefined || vim.fn.line(".") + vim.fn.col(".") > 2;
  if (moved && module.settings.symbols && vim.bo.buftype === "") symbols.follow();
}

/** As it comes, lualine would only draw the same line again. */
function loadIfWanted(): void {
  const changed = (plan().allPlugins.lualine?.fragments.length ?? 0) > 1;
  if (changed || mentions("lualine", "statusline", "FloeModuleReady")) load("lualine", "your files");
}

const module = defineModule({
  description: "The statusline: Floe's own, or lualine if your files speak of it",
  role: "statusline",
  provider: "lualine",
  rivals:
    "mini.statusline mini.nvim:statusline heirline.nvim feline.nvim galaxyline.nvim windline.nvim staline.nvim express_line.nvim slimline.nvim nougat.nvim lightline.vim vim-airline",
  // A blank one only holds the place until lualine comes.
  replaced: () => ([LINE, ""].includes(vim.trim(vim.go.statusline)) ? undefined : "your own 'statusline'"),
  settings: {
    /** Show the function, class or heading that the cursor is in. */
    symbols: true,
  },
  plugins: {
    lualine: plugin("nvim-lualine/lualine.nvim", {
      reads: [],
      evidence: "components/: those in use here start no program, and the filetype is escaped.",
      lazy: true,
      opts: {
        options: {
          theme: theme(),
          globalstatus: true,
          icons_enabled: false,
          section_separators: "",
          component_separators: "",
        },
        sections: {
          lualine_a: ["mode"],
          lualine_b: [branch],
          lualine_c: [fileName, diagnostics, row([trustMark], { color: "FloeStatusUntrusted" })],
          lualine_x: [storage, "filetype", copilot],
          lualine_y: ["progress"],
          lualine_z: ["location"],
        },
      },
    }),
  },
  autocmds: [
    autocmd("ColorScheme", paint),
    autocmd(["CursorMoved", "InsertLeave", "LspAttach"], followSymbols),
    autocmd("User", () => later("lualine", loadIfWanted), {
      pattern: ["VeryLazy", "FloePluginsAdded", "FloeReloaded"],
    }),
    // The branch may have changed.
    autocmd(["FocusGained", "ShellCmdPost", "TermLeave", "TermClose"], refresh),
    autocmd("User", refresh, { pattern: "GitSignsUpdate" }),
  ],
  setup() {
    const untouched = (name: string): boolean =>
      !(vim.api.nvim_get_option_info2(name, {}) as { was_set: boolean }).was_set;
    if (untouched("laststatus")) vim.o.laststatus = 3;
    if (untouched("showmode")) vim.o.showmode = false;
    if (untouched("statusline")) vim.o.statusline = LINE;
  },
  config: paint,
});

export default module;
