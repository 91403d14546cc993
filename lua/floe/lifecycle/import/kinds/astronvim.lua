-- Generated from src/lifecycle/import/kinds/astronvim.ts. Do not edit.
local ____lualib = require("floe.lualib_bundle")
local __TS__ArrayMap = ____lualib.__TS__ArrayMap
local __TS__SparseArrayNew = ____lualib.__TS__SparseArrayNew
local __TS__SparseArrayPush = ____lualib.__TS__SparseArrayPush
local __TS__SparseArraySpread = ____lualib.__TS__SparseArraySpread
local __TS__StringIncludes = ____lualib.__TS__StringIncludes
local __TS__ArrayPush = ____lualib.__TS__ArrayPush
local __TS__ArrayFlatMap = ____lualib.__TS__ArrayFlatMap
local ____exports = {}
local ____fs = require("floe.base.fs")
local exists = ____fs.exists
local read = ____fs.read
local ____table = require("floe.base.table")
local addOnce = ____table.addOnce
local entries = ____table.entries
local ____text = require("floe.base.text")
local capture = ____text.capture
local matches = ____text.matches
local ____lua_modules = require("floe.foreign.astronvim.lua_modules")
local offers = ____lua_modules.offers
local ____specs = require("floe.foreign.astronvim.specs")
local modulesFor = ____specs.modulesFor
local UNSUPPLIED = ____specs.UNSUPPLIED
local ____habits = require("floe.lifecycle.import.habits")
local addKeys = ____habits.addKeys
local addOptions = ____habits.addOptions
local addPlugins = ____habits.addPlugins
local command = ____habits.command
local COMMON_KEYS = ____habits.COMMON_KEYS
local nameLacking = ____habits.nameLacking
local ____kind = require("floe.lifecycle.import.kind")
local anyCode = ____kind.anyCode
local eachLine = ____kind.eachLine
local nameLines = ____kind.nameLines
local ____left_behind = require("floe.lifecycle.import.left_behind")
local nameLeftBehind = ____left_behind.nameLeftBehind
local OPTIONS = ("breakindent=true clipboard=\"unnamedplus\" copyindent=true infercase=true jumpoptions=\"\" laststatus=3 linebreak=true " .. "mouse=\"a\" preserveindent=true pumheight=10 shiftround=true shiftwidth=0 showmode=false tabstop=2 ") .. "timeoutlen=500 title=true updatetime=300 virtualedit=\"block\" wrap=false writebackup=false"
local TERMINAL = "needs = \"toggleterm\""
local function buffers(lhs, call, name)
    return command(lhs, "lua require(\"astrocore.buffer\")." .. call, name)
end
local function jump(lhs, count, severity, name)
    return command(
        lhs,
        ((("lua vim.diagnostic.jump({ count = " .. tostring(count)) .. ", severity = \"") .. severity) .. "\" })",
        name
    )
end
--- A floating terminal keeps the key.
local function leaveTerminal(side)
    return ((("win_gettype() == 'popup' ? '<C-" .. side) .. ">' : '<Cmd>wincmd ") .. side) .. "<CR>'"
end
local ____array_0 = __TS__SparseArrayNew(unpack(COMMON_KEYS))
__TS__SparseArrayPush(
    ____array_0,
    {
        "nx",
        "j",
        "v:count == 0 ? 'gj' : 'j'",
        "Down",
        "expr = true"
    },
    {
        "nx",
        "k",
        "v:count == 0 ? 'gk' : 'k'",
        "Up",
        "expr = true"
    },
    {"x", "<Tab>", ">gv", "Indent more"},
    {"x", "<S-Tab>", "<gv", "Indent less"},
    command("|", "vsplit", "Split to the right"),
    command("\\", "split", "Split below"),
    unpack(__TS__ArrayMap(
        {"h", "j", "k", "l"},
        function(____, side) return {
            "t",
            ("<C-" .. side) .. ">",
            leaveTerminal(side),
            "To the next window",
            "expr = true"
        } end
    ))
)
__TS__SparseArrayPush(
    ____array_0,
    command("<F7>", "ToggleTerm", "Toggle the terminal", TERMINAL),
    {
        "it",
        "<F7>",
        "<C-\\><C-n><Cmd>ToggleTerm<CR>",
        "Toggle the terminal",
        TERMINAL
    },
    {"nx", "<C-s>", "<Esc><Cmd>silent! update<CR>", "Write the file"},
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
    command("<leader>pm", "Mason", "Tools", "needs = \"mason\""),
    command("<leader>xl", "lopen", "Location list"),
    command("<leader>us", "setlocal spell!", "Toggle spelling"),
    command("<leader>tf", "ToggleTerm direction=float", "Floating terminal", TERMINAL),
    command("<leader>th", "ToggleTerm direction=horizontal", "Terminal below", TERMINAL),
    command("<leader>tv", "ToggleTerm size=80 direction=vertical", "Terminal beside", TERMINAL)
)
local KEYS = {__TS__SparseArraySpread(____array_0)}
local ALIASES = {
    ["<leader>R"] = "<leader>br",
    ["<leader>bb"] = "<leader>bp",
    ["<leader>bc"] = "<leader>bo",
    ["<leader>c"] = "<leader>bd",
    ["<leader>f'"] = "<leader>fm",
    ["<leader>f<CR>"] = "<leader>f.",
    ["<leader>fF"] = "<leader>fF",
    ["<leader>fT"] = "<leader>ft",
    ["<leader>fa"] = "<leader>fc",
    ["<leader>fc"] = "<leader>fw",
    ["<leader>fg"] = "<leader>ff",
    ["<leader>fo"] = "<leader>fr",
    ["<leader>ft"] = "<leader>ut",
    ["<leader>fu"] = "<leader>ou",
    ["<leader>fw"] = "<leader>fg",
    ["<leader>gC"] = "<leader>gh",
    ["<leader>gb"] = "<leader>gB",
    ["<leader>gc"] = "<leader>gL",
    ["<leader>gg"] = "<leader>gG",
    ["<leader>gl"] = "<leader>gb",
    ["<leader>gt"] = "<leader>gf",
    ["<leader>lD"] = "<leader>fd",
    ["<leader>lG"] = "<leader>fS",
    ["<leader>ld"] = "<leader>le",
    ["<leader>ls"] = "<leader>fs",
    ["<leader>n"] = "<leader>bn",
    ["<leader>o"] = "<leader>e",
    ["[g"] = "[h",
    ["]g"] = "]h",
    gy = "<leader>lt"
}
local LOST = (((("_C _h _bd _b\\ _b| _bse _bsi _bsm _bsp _bsr >b <b _fC _fO _fW _fl _fm _fn _fp _fr _fs _go _gT _gh _gu _gL _gR _gS [G ]G " .. "_lA _lI _lL _lS _lh _ll _lw gD gK [r ]r [T ]T _pa _pi _pM _pS _pu _pU _S. _Sd _SD _Sf _SF _Sl _Ss _SS _St ") .. "_tl _tn _tp _tt _tu <C-'> _ua _uA _ub _uc _uC _uD _uF _ug _uH _ui _ul _uL _uN _up _ur _uS _ut _uu _uv _uV _uy _uY ") .. "_uz _uZ _u> _u? _u| _xq _db _dB _dc _dC _dE _dh _di _do _dO _dp _dq _dQ _dr _dR _ds _du ") .. "<F5> <F6> <F9> <F10> <F11> <F17> <F21> <F23> <F29> _f/ _lR _lv _ud _uf _uh _un _uR _uw [y ]y [Y ]Y gco gcO gI gra ") .. "zM zR zm zp zr [i ]i `ai` `ii`"
local USUAL = "Comment.nvim cmp-dap mini.bufremove nvim-ufo nvim-window-picker resession.nvim smart-splits.nvim vim-illuminate"
--- By module: the servers of astrocommunity's packs that it does not start.
local OTHER_SERVERS = {
    csharp = "csharp_ls, omnisharp",
    docker = "docker_language_server, docker_compose_language_service",
    elixir = "expert",
    php = "phpactor",
    python = "basedpyright",
    rego = "regols",
    ruby = "solargraph, standardrb",
    sql = "sqls",
    typescript = "vtsls",
    vue = "volar"
}
local ESCAPE = "Ice.plugins[\"better-escape\"] = { \"max397574/better-escape.nvim\", event = \"VeryLazy\", opts = " .. "{ timeout = 300, default_mappings = false, mappings = { i = { j = { j = \"<Esc>\", k = \"<Esc>\" } } } } }"
local ____array_1 = __TS__SparseArrayNew(
    "Ice.plugins[\"blink-cmp\"].opts.keymap = {",
    "  preset = \"enter\",",
    unpack(__TS__ArrayMap(
        entries({
            ["<C-d>"] = "\"scroll_documentation_down\"",
            ["<C-j>"] = "\"select_next\"",
            ["<C-k>"] = "\"select_prev\"",
            ["<C-u>"] = "\"scroll_documentation_up\"",
            ["<S-Tab>"] = "\"select_prev\", \"snippet_backward\"",
            ["<Tab>"] = "\"select_next\", \"snippet_forward\""
        }),
        function(____, ____bindingPattern0)
            local does
            local lhs
            lhs = ____bindingPattern0[1]
            does = ____bindingPattern0[2]
            return ((("  [\"" .. lhs) .. "\"] = { ") .. does) .. ", \"fallback\" },"
        end
    ))
)
__TS__SparseArrayPush(____array_1, "}")
local MENU_KEYS = {__TS__SparseArraySpread(____array_1)}
--- Its major version, by the spec, or else by a plugin that only version 4 had.
local function isFourth(found)
    local lock = (read(found.folder .. "/lazy-lock.json")) or ""
    if anyCode(found, "version%s*=%s*[\"']%^?v?4") then
        return true
    end
    return __TS__StringIncludes(lock, "\"mini.bufremove\"") and not __TS__StringIncludes(lock, "\"snacks.nvim\"")
end
local function takeTheme(found, into)
    local own = anyCode(found, "%f[%w_]colorscheme%s*=%s*[^%s{]")
    if own and not anyCode(found, "colorscheme%s*=%s*[\"']astro") then
        return
    end
    local ____into_before_2 = into.before
    ____into_before_2[#____into_before_2 + 1] = "Ice.plugins.astrotheme = { \"AstroNvim/astrotheme\", lazy = true, opts = {} }"
    if not own then
        __TS__ArrayPush(into.before, "Ice.colorschemes.astrodark = { name = \"astrodark\" }", "Ice.colorscheme = \"astrodark\"")
    end
end
--- A file that only builds that statusline would fail without its plugin.
local function dropStatuslines(____bindingPattern0, into)
    local lua
    lua = ____bindingPattern0.lua
    for ____, ____value in ipairs(entries(into.files)) do
        local to = ____value[1]
        local from = ____value[2].from
        do
            local ____opt_3 = lua[from]
            local code = ____opt_3 and ____opt_3.code or ""
            local others, specs = string.gsub(code, "rebelot/heirline%.nvim", "")
            local alone = specs > 0 and not matches(others, "[\"'][%w_.-]+/[%w_.-]+[\"']")
            if not vim.startswith(to, "plugins/") or not alone or not matches(code, "require[%s(]*[\"']heirline") then
                goto __continue13
            end
            into.files[to] = nil
            local ____into_hands_5 = into.hands
            ____into_hands_5[#____into_hands_5 + 1] = from .. ":1: it only builds the statusline that Floe stands in for, and is left out"
        end
        ::__continue13::
    end
end
local function bring(found, into)
    local fourth = isFourth(found)
    local ____array_6 = __TS__SparseArrayNew(
        fourth and "vim.opt.viewoptions:remove(\"curdir\")" or "vim.o.tabclose = \"uselast\"",
        "Ice.plugins[\"nvim-autopairs\"].opts.fast_wrap = {}",
        ESCAPE,
        unpack(fourth and ({}) or MENU_KEYS)
    )
    __TS__SparseArrayPush(____array_6, "vim.opt.fillchars:append({ eob = \" \" })", "vim.opt.shortmess:append(\"sIc\")", "Ice.format_on_save = true")
    local more = {__TS__SparseArraySpread(____array_6)}
    local ____addOptions_8 = addOptions
    local ____array_7 = __TS__SparseArrayNew(
        into,
        "AstroNvim",
        OPTIONS,
        unpack(more)
    )
    __TS__SparseArrayPush(____array_7, "Ice.roles.tree = \"neo-tree\"")
    ____addOptions_8(__TS__SparseArraySpread(____array_7))
    takeTheme(found, into)
    dropStatuslines(found, into)
    local older = fourth and ({"cmp", "lspkind", "notify"}) or ({"snacks"})
    local ____addPlugins_12 = addPlugins
    local ____found_10 = found
    local ____into_11 = into
    local ____array_9 = __TS__SparseArrayNew(unpack(older))
    __TS__SparseArrayPush(
        ____array_9,
        "aerial",
        "dap",
        "luasnip",
        "null-ls",
        "resession",
        "smart-splits"
    )
    ____addPlugins_12(
        ____found_10,
        ____into_11,
        {__TS__SparseArraySpread(____array_9)}
    )
    local writing = fourth and ({{"i", "<C-s>", "<Esc><Cmd>silent! update<CR>", "Write the file"}}) or ({})
    local ____addKeys_15 = addKeys
    local ____into_14 = into
    local ____array_13 = __TS__SparseArrayNew(unpack(KEYS))
    __TS__SparseArrayPush(
        ____array_13,
        unpack(writing)
    )
    ____addKeys_15(
        ____into_14,
        "AstroNvim",
        {__TS__SparseArraySpread(____array_13)},
        ALIASES,
        LOST
    )
    eachLine(
        found,
        function(_, code)
            for ____, name in ipairs(modulesFor(capture(code, "[\"'](astrocommunity%.[^\"']+)") or "")) do
                addOnce(into.modules, name)
            end
        end
    )
    local others = __TS__ArrayFlatMap(
        into.modules,
        function(____, name) return OTHER_SERVERS[name] or ({}) end
    )
    if #others > 0 then
        local ____into_remarks_16 = into.remarks
        ____into_remarks_16[#____into_remarks_16 + 1] = ("Floe's languages have servers of their own, in place of the packs' " .. table.concat(others, ", ")) .. "."
    end
    if not exists(found.folder .. "/lazy-lock.json") then
        local ____into_remarks_17 = into.remarks
        ____into_remarks_17[#____into_remarks_17 + 1] = "With no lock file, astrotheme and better-escape.nvim are no longer at the versions that AstroNvim chose."
    end
    nameLeftBehind(found, into, USUAL, "AstroNvim astrocommunity astrocore astrolsp astroui")
    nameLines(found, into, {{"heirline%.nvim", UNSUPPLIED}, {"%f[%w_]disabled%s*=%s*{%s*[\"']", "Floe does not read this list of servers that must not format"}, {"%f[%w_]rooter%s*=", "Floe finds the project itself; see Ice.auto_chdir"}, {"%f[%w_]sessions%s*=%s*{", "for sessions, turn on the module sessions"}})
    nameLacking(found, into, {"astronvim", "astrocore", "astrolsp", "astroui"}, offers)
    local ____into_remarks_18 = into.remarks
    ____into_remarks_18[#____into_remarks_18 + 1] = "Floe has its own backspace, cmdheight, completeopt, diffopt, fileencoding, fillchars, foldcolumn, foldexpr, foldlevel, foldlevelstart, " .. "foldmethod, foldtext, `history`, hlsearch, shortmess, showtabline, statuscolumn, and does not read astrocore's features."
end
local function hasSpec(found)
    return anyCode(found, "[\"']astronvim%.plugins[\"']")
end
--- People carry settings of version 3 over to the template, where they do nothing.
local function isOld(found)
    return exists(found.folder .. "/lua/astronvim/bootstrap.lua") or not hasSpec(found) and (anyCode(found, "%f[%w_]astronvim%.user_plugin_opts") or anyCode(found, "%f[%w_]updater%s*=%s*{") and anyCode(found, "%f[%w_]skip_prompts%s*="))
end
____exports.astronvim = {
    name = "AstroNvim",
    recognises = function(found) return anyCode(found, "AstroNvim/AstroNvim[\"'.]") or hasSpec(found) or isOld(found) end,
    refuses = function(found) return isOld(found) and "this is AstroNvim 3 or earlier, whose lua/user only AstroNvim can read, so nothing is copied. Move to AstroNvim's template first; or copy the specs of your plugins folder to lua/custom/plugins, and your options to lua/custom/init.lua" or nil end,
    distribution = true,
    unpinned = {
        "AstroNvim",
        "astrocore",
        "astrolsp",
        "astroui",
        "heirline.nvim"
    },
    bring = bring
}
return ____exports
