// A config for NvChad: its habits become lines, and chadrc's theme and tools become Floe's.
import { exists } from "../../../base/fs";
import { addOnce, Dict, entries } from "../../../base/table";
import { capture, matches } from "../../../base/text";
import { offers } from "../../../foreign/nvchad";
import { addKeys, addOptions, addPlugins, command, COMMON_KEYS, Key, nameLacking } from "../habits";
import { anyCode, Arrangement, Contents, Kind } from "../kind";
import { nameLeftBehind } from "../left_behind";

const OPTIONS =
  'clipboard="unnamedplus" cursorlineopt="number" laststatus=3 mouse="a" numberwidth=2 relativenumber=false ruler=false ' +
  "shiftwidth=2 showmode=false smartindent=true softtabstop=2 tabstop=2 timeoutlen=400 updatetime=250";

const terminal = (call: string, pos: string): string =>
  `<Cmd>lua require("nvchad.term").${call}({ pos = "${pos}", id = "${pos}" })<CR>`;

const KEYS: Key[] = [
  ...COMMON_KEYS,
  ["i", "<C-b>", "<Esc>^i", "To the start of the line"],
  ["i", "<C-e>", "<End>", "To the end of the line"],
  ["i", "<C-h>", "<Left>", "Left"],
  ["i", "<C-j>", "<Down>", "Down"],
  ["i", "<C-k>", "<Up>", "Up"],
  ["i", "<C-l>", "<Right>", "Right"],
  ["t", "<C-x>", "<C-\\><C-n>", "Leave the terminal's mode"],
  command("<C-s>", "write", "Write the file"),
  command("<C-c>", "%yank +", "Copy the file"),
  command("<Tab>", "bnext", "Next buffer", 'within = "main"'),
  command("<S-Tab>", "bprevious", "Previous buffer", 'within = "main"'),
  command("<leader>n", "set number!", "Toggle line numbers"),
  command("<leader>rn", "set relativenumber!", "Toggle relative numbers"),
  command("<leader>ds", "lua vim.diagnostic.setloclist()", "List the diagnostics"),
  command("<leader>fz", "Telescope current_buffer_fuzzy_find", "Lines of this buffer", 'needs = "telescope"'),
  command("<leader>wK", "WhichKey", "All keys", 'needs = "which-key"'),
  ["n", "<leader>h", terminal("new", "sp"), "New terminal below"],
  ["n", "<leader>v", terminal("new", "vsp"), "New terminal beside"],
  ["nt", "<A-h>", terminal("toggle", "sp"), "Toggle the terminal below"],
  ["nt", "<A-v>", terminal("toggle", "vsp"), "Toggle the terminal beside"],
  ["nt", "<A-i>", terminal("toggle", "float"), "Toggle the floating terminal"],
];

const ALIASES = {
  "<C-n>": "<leader>e",
  "<leader>D": "<leader>lt",
  "<leader>b": "<leader>bn",
  "<leader>ca": "<leader>la",
  "<leader>ch": "<leader>fk",
  "<leader>cm": "<leader>gL",
  "<leader>fa": "<leader>fF",
  "<leader>fm": "<leader>lf",
  "<leader>fo": "<leader>fr",
  "<leader>fw": "<leader>fg",
  "<leader>gt": "<leader>gf",
  "<leader>ma": "<leader>fm",
  "<leader>ra": "<leader>lr",
  "<leader>th": "<leader>ut",
  "<leader>x": "<leader>bd",
};

/** NvChad's themes that Floe has too, each with the module that brings it, if that is not on anyway. */
const THEMES: Dict<[key: string, module?: string]> = {
  carbonfox: ["carbonfox", "nightfox"],
  everforest: ["everforest", "everforest"],
  everforest_light: ["everforest-light", "everforest"],
  gruvbox: ["gruvbox"],
  gruvbox_light: ["gruvbox-light"],
  kanagawa: ["kanagawa"],
  nightfox: ["nightfox", "nightfox"],
  one_light: ["onedark-light", "onedark"],
  onedark: ["onedark", "onedark"],
  tokyonight: ["tokyonight"],
};

/** And those that are well-known plugins. */
const PLUGINS: Dict<[name: string, spec: string]> = {
  catppuccin: ["catppuccin-mocha", '"catppuccin/nvim", name = "catppuccin"'],
  rosepine: ["rose-pine", '"rose-pine/neovim", name = "rose-pine"'],
};

const CHADRC = "lua/chadrc.lua";
const LOOKS =
  "hl_override hl_add changed_themes theme_toggle statusline tabufline nvdash cheatsheet term colorify cmp telescope";

function takeChadrc({ lua }: Contents, into: Arrangement): void {
  const { code = "", statements = [] } = lua[CHADRC] ?? {};
  const place = (pattern: string): string =>
    `${CHADRC}:${string.gsub(string.sub(code, 1, string.find(code, pattern)[0] ?? 0), "\n", "")[1] + 1}`;
  const setting = (name: string): string => `%f[%w_]${name}%s*=%s*`;
  // The statusline has a `theme` too.
  const own = string.gsub(code, `${setting("statusline")}%b{}`, "")[0];
  const theme =
    capture(own, `${setting("theme")}["']([^"']+)`) ??
    (matches(own, setting("theme")) ? "that this works out" : "onedark");
  const [name, spec] = PLUGINS[theme] ?? [];
  const [key, module] = THEMES[theme] ?? [name];
  if (spec !== undefined)
    into.before.push(
      `Ice.plugins.theme = { ${spec}, lazy = true }`,
      `Ice.colorschemes["${name}"] = { name = "${name}" }`,
    );
  if (module !== undefined) addOnce(into.modules, module);
  if (key !== undefined) {
    into.before.push(`Ice.colorscheme = "${key}"`);
    into.remarks.push(`The theme is ${key}, from its own plugin, and no longer NvChad's version of it.`);
  } else
    into.hands.push(
      `${place(setting("theme"))}: Floe does not have NvChad's theme ${theme}, and shows tokyonight; pick one with :Floe theme, or add its plugin`,
    );
  if (matches(code, `${setting("transparency")}true`)) addOnce(into.modules, "transparency");
  const tools = capture(code, `${setting("pkgs")}(%b{})`);
  if (tools !== undefined)
    into.before.push(`Ice.plugins.mason.opts.ensure_installed = ${string.gsub(tools, "%s+", " ")[0]}`);
  const looks = vim.split(LOOKS, " ").filter((part) => matches(code, `${setting(part)}{%s*[^%s}]`));
  if (looks.length > 0)
    into.hands.push(
      `${place(setting(looks[0] as string))}: Floe has its own look, and does not read ${table.concat(looks, ", ")}; see Ice.highlights`,
    );
  if (statements.some((each) => matches(each.code, "^vim%."))) into.after.push('require("chadrc")');
}

function bring(found: Contents, into: Arrangement): void {
  // Its starter runs each file of a folder that NvChad would have filled.
  for (const [, file] of entries(into.files))
    file.text &&= string.gsub(file.text, "vim%.fn%.readdir%(vim%.g%.base46_cache%)", "{}")[0];
  if (anyCode(found, "nvchad[./]options"))
    addOptions(
      into,
      "NvChad",
      OPTIONS,
      'vim.opt.fillchars:append({ eob = " " })',
      'vim.opt.shortmess:append("sI")',
      'vim.opt.whichwrap:append("<,>,[,],h,l")',
    );
  if (anyCode(found, "nvchad[./]mappings"))
    addKeys(into, "NvChad", KEYS, ALIASES, "_cc _lf _q <Esc> _pt _wk _wa _wr _wl _sh gD gi gr");
  else
    into.remarks.push(
      "NvChad's keys for a server are gone, or are now Floe's: gD, gd, gi, gr, <leader>D, <leader>ca, <leader>ra, <leader>sh, <leader>wa, <leader>wl, <leader>wr.",
    );
  if (anyCode(found, "<[Ll]ocal[Ll]eader>", "flash%.nvim") && !anyCode(found, "maplocalleader"))
    into.before.push('vim.g.maplocalleader = "\\\\"');
  into.before.push('Ice.plugins["nvim-autopairs"].opts.fast_wrap = {}');
  if (anyCode(found, "blink")) into.before.push('Ice.plugins["blink-cmp"].opts.keymap.preset = "default"');
  addPlugins(found, into, ["menu", "luasnip", ...(anyCode(found, "blink") ? [] : ["cmp"])]);
  takeChadrc(found, into);
  nameLeftBehind(found, into, "base46 menu minty ui volt", "NvChad");
  nameLacking(found, into, ["nvchad", "base46"], offers);
}

const isOld = ({ folder }: Contents): boolean =>
  ["lua/custom/chadrc.lua", "lua/core/default_config.lua", "chadrc.lua"].some((file) => exists(`${folder}/${file}`));

export const nvchad: Kind = {
  name: "NvChad",
  recognises: (found) => anyCode(found, "[Nn]v[Cc]had/[Nn]v[Cc]had[\"'.]", "[\"']nvchad%.plugins") || isOld(found),
  refuses: (found) =>
    isOld(found) && !found.lua[CHADRC]
      ? "this is NvChad 2.0 or earlier, whose files are mixed with yours, so nothing is copied. Move to NvChad's starter first; or copy the specs of your plugins.lua to lua/custom/plugins, and your options to lua/custom/init.lua"
      : undefined,
  distribution: true,
  unpinned: ["NvChad", "base46", "ui"],
  idleCalls: ["^p?c?a?l?l?%(?dofile.*base46"],
  bring,
};
