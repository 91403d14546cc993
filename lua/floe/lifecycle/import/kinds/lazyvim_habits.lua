-- Generated from src/lifecycle/import/kinds/lazyvim_habits.ts. Do not edit.
local ____lualib = require("floe.lualib_bundle")
local __TS__ArrayMap = ____lualib.__TS__ArrayMap
local __TS__SparseArrayNew = ____lualib.__TS__SparseArrayNew
local __TS__SparseArrayPush = ____lualib.__TS__SparseArrayPush
local __TS__SparseArraySpread = ____lualib.__TS__SparseArraySpread
local __TS__ArrayIncludes = ____lualib.__TS__ArrayIncludes
local __TS__ArrayFilter = ____lualib.__TS__ArrayFilter
local ____exports = {}
local ____table = require("floe.base.table")
local entries = ____table.entries
local isTable = ____table.isTable
local ____registry = require("floe.manager.registry")
local use = ____registry.use
local ____catalogue = require("floe.model.generated.catalogue")
local langs = ____catalogue.langs
local ____kind = require("floe.lifecycle.import.kind")
local nameLines = ____kind.nameLines
local OPTIONS = "\n-- LazyVim's habits. Delete a line to have Floe's own.\n-- Floe has the same confirm, cursorline, expandtab, ignorecase, number, relativenumber, scrolloff, sidescrolloff,\n-- signcolumn, smartcase, splitbelow, splitright and undofile.\nvim.g.maplocalleader = \"\\\\\"\nvim.g.autoformat = true -- format on save\nvim.g.markdown_recommended_style = 0\nIce.auto_chdir = false\nvim.o.autowrite = true\nvim.o.clipboard = vim.env.SSH_CONNECTION and \"\" or \"unnamedplus\"\nvim.o.completeopt = \"menu,menuone,noselect\"\nvim.o.conceallevel = 2\nvim.o.fillchars = \"diff:╱,eob: ,fold: ,foldclose:\\u{f460},foldopen:\\u{f47c},foldsep: \"\nvim.o.fixendofline = true\nvim.o.foldlevel = 99\nvim.o.foldtext = \"\"\nvim.o.formatoptions = \"jcroqlnt\"\nvim.o.grepformat = \"%f:%l:%c:%m\"\nvim.o.grepprg = \"rg --vimgrep\"\nvim.o.inccommand = \"nosplit\"\nvim.o.jumpoptions = \"view\"\nvim.o.laststatus = 3\nvim.o.linebreak = true\nvim.o.list = true\nvim.o.mouse = \"a\"\nvim.o.pumblend = 10\nvim.o.pumheight = 10\nvim.o.ruler = false\nvim.o.sessionoptions = \"buffers,curdir,tabpages,winsize,help,globals,skiprtp,folds\"\nvim.o.shiftround = true\nvim.o.shiftwidth = 2\nvim.opt.shortmess:append(\"WIcC\")\nvim.o.showmode = false\nvim.o.smartindent = true\nvim.o.smoothscroll = true\nvim.o.softtabstop = 0\nvim.o.splitkeep = \"screen\"\nvim.o.tabstop = 2\nvim.o.termguicolors = true\nvim.o.timeoutlen = 300\nvim.o.undolevels = 10000\nvim.o.updatetime = 200\nvim.o.virtualedit = \"block\"\nvim.o.winborder = \"\"\nvim.o.winminwidth = 5\nvim.o.wrap = false\nIce.modules.shell_format = { filetypes = { \"sh\" }, formatters = { \"shfmt\" } }"
--- In groups of LazyVim's names, by which people's files delete them.
local AUTOCOMMANDS = {{"wrap_spell", "FileType text,plaintex,typst,gitcommit,markdown setlocal wrap spell"}, {"json_conceal", "FileType json,jsonc,json5 setlocal conceallevel=0"}, {"resize_splits", "VimResized * wincmd ="}}
function ____exports.habits()
    local commands = __TS__ArrayMap(
        AUTOCOMMANDS,
        function(____, ____bindingPattern0)
            local text
            local name
            name = ____bindingPattern0[1]
            text = ____bindingPattern0[2]
            if text == nil then
                text = ""
            end
            local event, patterns, command = string.match(text, "^(%S+) (%S+) (.*)$")
            local group = ("vim.api.nvim_create_augroup(\"lazyvim_" .. tostring(name)) .. "\", {})"
            return ((((((("vim.api.nvim_create_autocmd(\"" .. tostring(event)) .. "\", { pattern = \"") .. tostring(patterns)) .. "\", command = \"") .. tostring(command)) .. "\", group = ") .. group) .. " })"
        end
    )
    local ____array_0 = __TS__SparseArrayNew(unpack(vim.split(OPTIONS, "\n")))
    __TS__SparseArrayPush(
        ____array_0,
        unpack(commands)
    )
    return {__TS__SparseArraySpread(____array_0)}
end
local WEB = "css graphql html handlebars javascript javascriptreact json jsonc less markdown markdown.mdx scss typescript typescriptreact vue yaml"
--- By module: LazyVim's formatter where it is not Floe's, or false if it left that to the server.
local FORMATTERS = {
    ansible = false,
    astro = "prettier",
    clojure = false,
    cmake = false,
    erlang = false,
    haskell = "fourmolu",
    java = false,
    latex = false,
    r = false,
    sql = "sqlfluff",
    svelte = "prettier"
}
--- With format on save, each file must be left to the formatter that had it. `globals` are the `vim.g.lazyvim_*`.
function ____exports.languageHabits(extras, modules, globals)
    local lines = {}
    local prettier = __TS__ArrayIncludes(extras, "formatting.prettier")
    if prettier then
        local filetypes = (string.gsub(WEB, " ", "\", \""))
        lines[#lines + 1] = ("Ice.modules.prettier = { filetypes = { \"" .. filetypes) .. "\" }, formatters = { \"prettier\" } }"
    end
    for ____, name in ipairs(__TS__ArrayFilter(
        modules,
        function(____, each) return __TS__ArrayIncludes(langs, each) end
    )) do
        local ____use_result_default_1 = use("floe.modules.langs." .. name).default
        local lsp = ____use_result_default_1.lsp
        local formatters = ____use_result_default_1.formatters
        local had = FORMATTERS[name]
        if had ~= nil and (formatters ~= nil or had ~= false) then
            lines[#lines + 1] = (("Ice.modules." .. name) .. ".formatters = ") .. (had == false and "nil" or ("{ \"" .. had) .. "\" }")
        end
        for ____, ____value in ipairs(entries(lsp)) do
            local key = ____value[1]
            local server = ____value[2]
            do
                if not isTable(server) or server.formatter == nil then
                    goto __continue8
                end
                local ____had_3 = had
                if ____had_3 == nil then
                    local ____temp_2
                    if server.formatter == "prettier" and not prettier and name ~= "markdown" then
                        ____temp_2 = false
                    else
                        ____temp_2 = nil
                    end
                    ____had_3 = ____temp_2
                end
                local wanted = ____had_3
                if wanted ~= nil then
                    lines[#lines + 1] = (("Ice.lsp[\"" .. key) .. "\"].formatter = ") .. (wanted == false and "false -- the server formats" or ("\"" .. wanted) .. "\"")
                end
            end
            ::__continue8::
        end
    end
    if __TS__ArrayIncludes(extras, "lang.go") then
        lines[#lines + 1] = "Ice.modules.go.formatters = { go = { \"goimports\", \"gofumpt\" } }"
    end
    if not __TS__ArrayIncludes(extras, "lang.python") then
        return lines
    end
    lines[#lines + 1] = "Ice.lsp.ruff.asked_by = function() return true end -- in every project"
    if not __TS__ArrayIncludes(extras, "formatting.black") then
        lines[#lines + 1] = "Ice.lsp.pyright.formatter = \"ruff_format\""
    end
    if globals.python_lsp == "basedpyright" then
        lines[#lines + 1] = "Ice.modules.python.settings.server = \"basedpyright\""
    end
    return lines
end
--- LazyVim ran an extra's server beside the user's own for the same job.
function ____exports.nameDisplaced(found, into)
    local rows = {}
    for ____, name in ipairs(__TS__ArrayFilter(
        {
            "lua",
            unpack(into.modules)
        },
        function(____, each) return __TS__ArrayIncludes(langs, each) end
    )) do
        for ____, ____value in ipairs(entries(use("floe.modules.langs." .. name).default.lsp)) do
            local key = ____value[1]
            local server = ____value[2]
            do
                if not isTable(server) or server.peers == nil or server.replaces ~= nil then
                    goto __continue20
                end
                local usual = server.server or key
                for ____, peer in ipairs(vim.split(server.peers, " ")) do
                    rows[#rows + 1] = {("%f[%w_]" .. peer) .. "%s*=%s*{", ((("if " .. peer) .. " is on, ") .. usual) .. " runs only if you name it too"}
                end
            end
            ::__continue20::
        end
    end
    nameLines(found, into, rows)
end
return ____exports
