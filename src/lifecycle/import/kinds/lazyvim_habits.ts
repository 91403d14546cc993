// What LazyVim does unasked, as lines for the entry file.
import { Dict, entries, isTable } from "../../../base/table";
import { use } from "../../../manager/registry";
import { langs } from "../../../model/generated/catalogue";
import type { Module } from "../../../model/module";
import { Arrangement, Contents, nameLines } from "../kind";

const OPTIONS = `
-- LazyVim's habits. Delete a line to have Floe's own.
-- Floe has the same confirm, cursorline, expandtab, ignorecase, number, relativenumber, scrolloff, sidescrolloff,
-- signcolumn, smartcase, splitbelow, splitright and undofile.
vim.g.maplocalleader = "\\\\"
vim.g.autoformat = true -- format on save
vim.g.markdown_recommended_style = 0
Ice.auto_chdir = false
vim.o.autowrite = true
vim.o.clipboard = vim.env.SSH_CONNECTION and "" or "unnamedplus"
vim.o.completeopt = "menu,menuone,noselect"
vim.o.conceallevel = 2
vim.o.fillchars = "diff:╱,eob: ,fold: ,foldclose:\\u{f460},foldopen:\\u{f47c},foldsep: "
vim.o.fixendofline = true
vim.o.foldlevel = 99
vim.o.foldtext = ""
vim.o.formatoptions = "jcroqlnt"
vim.o.grepformat = "%f:%l:%c:%m"
vim.o.grepprg = "rg --vimgrep"
vim.o.inccommand = "nosplit"
vim.o.jumpoptions = "view"
vim.o.laststatus = 3
vim.o.linebreak = true
vim.o.list = true
vim.o.mouse = "a"
vim.o.pumblend = 10
vim.o.pumheight = 10
vim.o.ruler = false
vim.o.sessionoptions = "buffers,curdir,tabpages,winsize,help,globals,skiprtp,folds"
vim.o.shiftround = true
vim.o.shiftwidth = 2
vim.opt.shortmess:append("WIcC")
vim.o.showmode = false
vim.o.smartindent = true
vim.o.smoothscroll = true
vim.o.softtabstop = 0
vim.o.splitkeep = "screen"
vim.o.tabstop = 2
vim.o.termguicolors = true
vim.o.timeoutlen = 300
vim.o.undolevels = 10000
vim.o.updatetime = 200
vim.o.virtualedit = "block"
vim.o.winborder = ""
vim.o.winminwidth = 5
vim.o.wrap = false
Ice.modules.shell_format = { filetypes = { "sh" }, formatters = { "shfmt" } }`;

/** In groups of LazyVim's names, by which people's files delete them. */
const AUTOCOMMANDS = [
  ["wrap_spell", "FileType text,plaintex,typst,gitcommit,markdown setlocal wrap spell"],
  ["json_conceal", "FileType json,jsonc,json5 setlocal conceallevel=0"],
  ["resize_splits", "VimResized * wincmd ="],
];

export function habits(): string[] {
  const commands = AUTOCOMMANDS.map(([name, text = ""]) => {
    const [event, patterns, command] = string.match(text, "^(%S+) (%S+) (.*)$");
    const group = `vim.api.nvim_create_augroup("lazyvim_${name}", {})`;
    return `vim.api.nvim_create_autocmd("${event}", { pattern = "${patterns}", command = "${command}", group = ${group} })`;
  });
  return [...vim.split(OPTIONS, "\n"), ...commands];
}

const WEB =
  "css graphql html handlebars javascript javascriptreact json jsonc less markdown markdown.mdx scss typescript typescriptreact vue yaml";

/** By module: LazyVim's formatter where it is not Floe's, or false if it left that to the server. */
const FORMATTERS: Dict<string | false> = {
  ansible: false,
  astro: "prettier",
  clojure: false,
  cmake: false,
  erlang: false,
  haskell: "fourmolu",
  java: false,
  latex: false,
  r: false,
  sql: "sqlfluff",
  svelte: "prettier",
};

/** With format on save, each file must be left to the formatter that had it. `globals` are the `vim.g.lazyvim_*`. */
export function languageHabits(extras: string[], modules: string[], globals: Dict<string>): string[] {
  const lines: string[] = [];
  const prettier = extras.includes("formatting.prettier");
  if (prettier) {
    const filetypes = string.gsub(WEB, " ", '", "')[0];
    lines.push(`Ice.modules.prettier = { filetypes = { "${filetypes}" }, formatters = { "prettier" } }`);
  }
  for (const name of modules.filter((each) => langs.includes(each))) {
    const { lsp, formatters } = use<{ default: Module }>(`floe.modules.langs.${name}`).default;
    const had = FORMATTERS[name];
    if (had !== undefined && (formatters !== undefined || had !== false))
      lines.push(`Ice.modules.${name}.formatters = ${had === false ? "nil" : `{ "${had}" }`}`);
    for (const [key, server] of entries(lsp)) {
      if (!isTable(server) || server.formatter === undefined) continue;
      const wanted = had ?? (server.formatter === "prettier" && !prettier && name !== "markdown" ? false : undefined);
      if (wanted !== undefined)
        lines.push(`Ice.lsp["${key}"].formatter = ${wanted === false ? "false -- the server formats" : `"${wanted}"`}`);
    }
  }
  if (extras.includes("lang.go")) lines.push('Ice.modules.go.formatters = { go = { "goimports", "gofumpt" } }');
  if (!extras.includes("lang.python")) return lines;
  lines.push("Ice.lsp.ruff.asked_by = function() return true end -- in every project");
  if (!extras.includes("formatting.black")) lines.push('Ice.lsp.pyright.formatter = "ruff_format"');
  if (globals.python_lsp === "basedpyright") lines.push('Ice.modules.python.settings.server = "basedpyright"');
  return lines;
}

/** LazyVim ran an extra's server beside the user's own for the same job. */
export function nameDisplaced(found: Contents, into: Arrangement): void {
  const rows: [pattern: string, advice: string][] = [];
  for (const name of ["lua", ...into.modules].filter((each) => langs.includes(each))) {
    for (const [key, server] of entries(use<{ default: Module }>(`floe.modules.langs.${name}`).default.lsp)) {
      if (!isTable(server) || server.peers === undefined || server.replaces !== undefined) continue;
      const usual = server.server ?? key;
      for (const peer of vim.split(server.peers, " "))
        rows.push([`%f[%w_]${peer}%s*=%s*{`, `if ${peer} is on, ${usual} runs only if you name it too`]);
    }
  }
  nameLines(found, into, rows);
}
