// A config for AstroNvim: its habits become lines. Its specs stay, and Floe reads their options at each start.
import { exists, read } from "../../../base/fs";
import { addOnce, Dict, entries } from "../../../base/table";
import { capture, matches } from "../../../base/text";
import { offers } from "../../../foreign/astronvim/lua_modules";
import { modulesFor, UNSUPPLIED } from "../../../foreign/astronvim/specs";
import { addKeys, addOptions, addPlugins, command, COMMON_KEYS, Key, nameLacking } from "../habits";
import { anyCode, Arrangement, Contents, eachLine, Kind, nameLines } from "../kind";
import { nameLeftBehind } from "../left_behind";

const OPTIONS =
  'breakindent=true clipboard="unnamedplus" copyindent=true infercase=true jumpoptions="" laststatus=3 linebreak=true ' +
  'mouse="a" preserveindent=true pumheight=10 shiftround=true shiftwidth=0 showmode=false tabstop=2 ' +
  'timeoutlen=500 title=true updatetime=300 virtualedit="block" wrap=false writebackup=false';

const TERMINAL = 'needs = "toggleterm"';
const buffers = (lhs: string, call: string, name: string): Key =>
  command(lhs, `lua require("astrocore.buffer").${call}`, name);
const jump = (lhs: string, count: number, severity: string, name: string): Key =>
  command(lhs, `lua vim.diagnostic.jump({ count = ${count}, severity = "${severity}" })`, name);

/** A floating terminal keeps the key. */
const leaveTerminal = (side: string): string => `win_gettype() == 'popup' ? '<C-${side}>' : '<Cmd>wincmd ${side}<CR>'`;

const KEYS: Key[] = [
  ...COMMON_KEYS,
  ["nx", "j", "v:count == 0 ? 'gj' : 'j'", "Down", "expr = true"],
  ["nx", "k", "v:count == 0 ? 'gk' : 'k'", "Up", "expr = true"],
  ["x", "<Tab>", ">gv", "Indent more"],
  ["x", "<S-Tab>", "<gv", "Indent less"],
  command("|", "vsplit", "Split to the right"),
  command("\\", "split", "Split below"),
  ...["h", "j", "k", "l"].map((side): Key => [
    "t",
    `<C-${side}>`,
    leaveTerminal(side),
    "To the next window",
    "expr = true",
  ]),
  command("<F7>", "ToggleTerm", "Toggle the terminal", TERMINAL),
  ["it", "<F7>", "<C-\\><C-n><Cmd>ToggleTerm<CR>", "Toggle the terminal", TERMINAL],
  ["nx", "<C-s>", "<Esc><Cmd>silent! update<CR>", "Write the file"],
  command("<C-q>", "quit!", "Quit without writing"),
  command("<C-Up>", "resize -2", "Shorter window"),
  command("<C-Down>", "resize +2", "Taller window"),
  command("<C-Left>", "vertical resize -2", "Narrower window"),
  command("<C-Right>", "vertical resize +2", "Wider window"),
  command("]t", "tabnext", "Next tab"),
  command("[t", "tabprevious", "Previous tab"),
  jump("]e", 1, "ERROR", "Next error"),
  jump("[e", -1, "ERROR", "Previous error"),
  jump("]w", 1, "WARN", "Next warning"),
  jump("[w", -1, "WARN", "Previous warning"),
  command("gl", "lua vim.diagnostic.open_float()", "Diagnostics of the line"),
  command("<leader>Q", "confirm qall", "Quit all"),
  buffers("<leader>bC", "close_all()", "Close all buffers"),
  buffers("<leader>bl", "close_left()", "Close the buffers to the left"),
  buffers("<leader>br", "close_right()", "Close the buffers to the right"),
  buffers("<leader>bp", "prev()", "The other buffer"),
  command("<leader>li", "checkhealth vim.lsp", "Servers"),
  command("<leader>ps", "Floe plugins", "Plugins"),
  command("<leader>pm", "Mason", "Tools", 'needs = "mason"'),
  command("<leader>xl", "lopen", "Location list"),
  command("<leader>us", "setlocal spell!", "Toggle spelling"),
  command("<leader>tf", "ToggleTerm direction=float", "Floating terminal", TERMINAL),
  command("<leader>th", "ToggleTerm direction=horizontal", "Terminal below", TERMINAL),
  command("<leader>tv", "ToggleTerm size=80 direction=vertical", "Terminal beside", TERMINAL),
];

const ALIASES = {
  "<leader>R": "<leader>br",
  "<leader>bb": "<leader>bp",
  "<leader>bc": "<leader>bo",
  "<leader>c": "<leader>bd",
  "<leader>f'": "<leader>fm",
  "<leader>f<CR>": "<leader>f.",
  // Floe's own would give way to a <leader>f of the user's.
  "<leader>fF": "<leader>fF",
  "<leader>fT": "<leader>ft",
  "<leader>fa": "<leader>fc",
  "<leader>fc": "<leader>fw",
  "<leader>fg": "<leader>ff",
  "<leader>fo": "<leader>fr",
  "<leader>ft": "<leader>ut",
  "<leader>fu": "<leader>ou",
  "<leader>fw": "<leader>fg",
  "<leader>gC": "<leader>gh",
  "<leader>gb": "<leader>gB",
  "<leader>gc": "<leader>gL",
  "<leader>gg": "<leader>gG",
  "<leader>gl": "<leader>gb",
  "<leader>gt": "<leader>gf",
  "<leader>lD": "<leader>fd",
  "<leader>lG": "<leader>fS",
  "<leader>ld": "<leader>le",
  "<leader>ls": "<leader>fs",
  "<leader>n": "<leader>bn",
  "<leader>o": "<leader>e",
  "[g": "[h",
  "]g": "]h",
  gy: "<leader>lt",
};

const LOST =
  "_C _h _bd _b\\ _b| _bse _bsi _bsm _bsp _bsr >b <b _fC _fO _fW _fl _fm _fn _fp _fr _fs _go _gT _gh _gu _gL _gR _gS [G ]G " +
  "_lA _lI _lL _lS _lh _ll _lw gD gK [r ]r [T ]T _pa _pi _pM _pS _pu _pU _S. _Sd _SD _Sf _SF _Sl _Ss _SS _St " +
  "_tl _tn _tp _tt _tu <C-'> _ua _uA _ub _uc _uC _uD _uF _ug _uH _ui _ul _uL _uN _up _ur _uS _ut _uu _uv _uV _uy _uY " +
  "_uz _uZ _u> _u? _u| _xq _db _dB _dc _dC _dE _dh _di _do _dO _dp _dq _dQ _dr _dR _ds _du " +
  "<F5> <F6> <F9> <F10> <F11> <F17> <F21> <F23> <F29> _f/ _lR _lv _ud _uf _uh _un _uR _uw [y ]y [Y ]Y gco gcO gI gra " +
  "zM zR zm zp zr [i ]i `ai` `ii`";

const USUAL =
  "Comment.nvim cmp-dap mini.bufremove nvim-ufo nvim-window-picker resession.nvim smart-splits.nvim vim-illuminate";

/** By module: the servers of astrocommunity's packs that it does not start. */
const OTHER_SERVERS: Dict<string> = {
  csharp: "csharp_ls, omnisharp",
  docker: "docker_language_server, docker_compose_language_service",
  elixir: "expert",
  php: "phpactor",
  python: "basedpyright",
  rego: "regols",
  ruby: "solargraph, standardrb",
  sql: "sqls",
  typescript: "vtsls",
  vue: "volar",
};

const ESCAPE =
  'Ice.plugins["better-escape"] = { "max397574/better-escape.nvim", event = "VeryLazy", opts = ' +
  '{ timeout = 300, default_mappings = false, mappings = { i = { j = { j = "<Esc>", k = "<Esc>" } } } } }';

const MENU_KEYS = [
  'Ice.plugins["blink-cmp"].opts.keymap = {',
  '  preset = "enter",',
  ...entries({
    "<C-d>": '"scroll_documentation_down"',
    "<C-j>": '"select_next"',
    "<C-k>": '"select_prev"',
    "<C-u>": '"scroll_documentation_up"',
    "<S-Tab>": '"select_prev", "snippet_backward"',
    "<Tab>": '"select_next", "snippet_forward"',
  }).map(([lhs, does]) => `  ["${lhs}"] = { ${does}, "fallback" },`),
  "}",
];

/** Its major version, by the spec, or else by a plugin that only version 4 had. */
function isFourth(found: Contents): boolean {
  const lock = read(`${found.folder}/lazy-lock.json`)[0] ?? "";
  if (anyCode(found, "version%s*=%s*[\"']%^?v?4")) return true;
  return lock.includes('"mini.bufremove"') && !lock.includes('"snacks.nvim"');
}

function takeTheme(found: Contents, into: Arrangement): void {
  const own = anyCode(found, "%f[%w_]colorscheme%s*=%s*[^%s{]");
  if (own && !anyCode(found, "colorscheme%s*=%s*[\"']astro")) return;
  into.before.push('Ice.plugins.astrotheme = { "AstroNvim/astrotheme", lazy = true, opts = {} }');
  if (!own) into.before.push('Ice.colorschemes.astrodark = { name = "astrodark" }', 'Ice.colorscheme = "astrodark"');
}

/** A file that only builds that statusline would fail without its plugin. */
function dropStatuslines({ lua }: Contents, into: Arrangement): void {
  for (const [to, { from }] of entries(into.files)) {
    const code = lua[from]?.code ?? "";
    const [others, specs] = string.gsub(code, "rebelot/heirline%.nvim", "");
    const alone = specs > 0 && !matches(others, "[\"'][%w_.-]+/[%w_.-]+[\"']");
    if (!vim.startswith(to, "plugins/") || !alone || !matches(code, "require[%s(]*[\"']heirline")) continue;
    into.files[to] = undefined;
    into.hands.push(`${from}:1: it only builds the statusline that Floe stands in for, and is left out`);
  }
}

function bring(found: Contents, into: Arrangement): void {
  const fourth = isFourth(found);
  const more = [
    fourth ? 'vim.opt.viewoptions:remove("curdir")' : 'vim.o.tabclose = "uselast"',
    'Ice.plugins["nvim-autopairs"].opts.fast_wrap = {}',
    ESCAPE,
    ...(fourth ? [] : MENU_KEYS),
    'vim.opt.fillchars:append({ eob = " " })',
    'vim.opt.shortmess:append("sIc")',
    "Ice.format_on_save = true",
  ];
  addOptions(into, "AstroNvim", OPTIONS, ...more, 'Ice.roles.tree = "neo-tree"');
  takeTheme(found, into);
  dropStatuslines(found, into);
  const older = fourth ? ["cmp", "lspkind", "notify"] : ["snacks"];
  addPlugins(found, into, [...older, "aerial", "dap", "luasnip", "null-ls", "resession", "smart-splits"]);
  const writing: Key[] = fourth ? [["i", "<C-s>", "<Esc><Cmd>silent! update<CR>", "Write the file"]] : [];
  addKeys(into, "AstroNvim", [...KEYS, ...writing], ALIASES, LOST);
  eachLine(found, (_, code) => {
    for (const name of modulesFor(capture(code, "[\"'](astrocommunity%.[^\"']+)") ?? "")) addOnce(into.modules, name);
  });
  const others = into.modules.flatMap((name) => OTHER_SERVERS[name] ?? []);
  if (others.length > 0)
    into.remarks.push(
      `Floe's languages have servers of their own, in place of the packs' ${table.concat(others, ", ")}.`,
    );
  if (!exists(`${found.folder}/lazy-lock.json`))
    into.remarks.push(
      "With no lock file, astrotheme and better-escape.nvim are no longer at the versions that AstroNvim chose.",
    );
  nameLeftBehind(found, into, USUAL, "AstroNvim astrocommunity astrocore astrolsp astroui");
  nameLines(found, into, [
    ["heirline%.nvim", UNSUPPLIED],
    ["%f[%w_]disabled%s*=%s*{%s*[\"']", "Floe does not read this list of servers that must not format"],
    ["%f[%w_]rooter%s*=", "Floe finds the project itself; see Ice.auto_chdir"],
    ["%f[%w_]sessions%s*=%s*{", "for sessions, turn on the module sessions"],
  ]);
  nameLacking(found, into, ["astronvim", "astrocore", "astrolsp", "astroui"], offers);
  into.remarks.push(
    "Floe has its own backspace, cmdheight, completeopt, diffopt, fileencoding, fillchars, foldcolumn, foldexpr, foldlevel, foldlevelstart, " +
      "foldmethod, foldtext, `history`, hlsearch, shortmess, showtabline, statuscolumn, and does not read astrocore's features.",
  );
}

const hasSpec = (found: Contents): boolean => anyCode(found, "[\"']astronvim%.plugins[\"']");

/** People carry settings of version 3 over to the template, where they do nothing. */
const isOld = (found: Contents): boolean =>
  exists(`${found.folder}/lua/astronvim/bootstrap.lua`) ||
  (!hasSpec(found) &&
    (anyCode(found, "%f[%w_]astronvim%.user_plugin_opts") ||
      (anyCode(found, "%f[%w_]updater%s*=%s*{") && anyCode(found, "%f[%w_]skip_prompts%s*="))));

export const astronvim: Kind = {
  name: "AstroNvim",
  recognises: (found) => anyCode(found, "AstroNvim/AstroNvim[\"'.]") || hasSpec(found) || isOld(found),
  refuses: (found) =>
    isOld(found)
      ? "this is AstroNvim 3 or earlier, whose lua/user only AstroNvim can read, so nothing is copied. Move to AstroNvim's template first; or copy the specs of your plugins folder to lua/custom/plugins, and your options to lua/custom/init.lua"
      : undefined,
  distribution: true,
  unpinned: ["AstroNvim", "astrocore", "astrolsp", "astroui", "heirline.nvim"],
  bring,
};
