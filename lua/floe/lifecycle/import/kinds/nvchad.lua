-- Generated from src/lifecycle/import/kinds/nvchad.ts. Do not edit.
local ____lualib = require("floe.lualib_bundle")
local __TS__SparseArrayNew = ____lualib.__TS__SparseArrayNew
local __TS__SparseArrayPush = ____lualib.__TS__SparseArrayPush
local __TS__SparseArraySpread = ____lualib.__TS__SparseArraySpread
local __TS__ArrayPush = ____lualib.__TS__ArrayPush
local __TS__ArrayFilter = ____lualib.__TS__ArrayFilter
local __TS__ArraySome = ____lualib.__TS__ArraySome
local ____exports = {}
local ____fs = require("floe.base.fs")
local exists = ____fs.exists
local ____table = require("floe.base.table")
local addOnce = ____table.addOnce
local entries = ____table.entries
local ____text = require("floe.base.text")
local capture = ____text.capture
local matches = ____text.matches
local ____nvchad = require("floe.foreign.nvchad")
local offers = ____nvchad.offers
local ____habits = require("floe.lifecycle.import.habits")
local addKeys = ____habits.addKeys
local addOptions = ____habits.addOptions
local addPlugins = ____habits.addPlugins
local command = ____habits.command
local COMMON_KEYS = ____habits.COMMON_KEYS
local nameLacking = ____habits.nameLacking
local ____kind = require("floe.lifecycle.import.kind")
local anyCode = ____kind.anyCode
local ____left_behind = require("floe.lifecycle.import.left_behind")
local nameLeftBehind = ____left_behind.nameLeftBehind
local OPTIONS = "clipboard=\"unnamedplus\" cursorlineopt=\"number\" laststatus=3 mouse=\"a\" numberwidth=2 relativenumber=false ruler=false " .. "shiftwidth=2 showmode=false smartindent=true softtabstop=2 tabstop=2 timeoutlen=400 updatetime=250"
local function terminal(call, pos)
    return ((((("<Cmd>lua require(\"nvchad.term\")." .. call) .. "({ pos = \"") .. pos) .. "\", id = \"") .. pos) .. "\" })<CR>"
end
local ____array_0 = __TS__SparseArrayNew(unpack(COMMON_KEYS))
__TS__SparseArrayPush(
    ____array_0,
    {"i", "<C-b>", "<Esc>^i", "To the start of the line"},
    {"i", "<C-e>", "<End>", "To the end of the line"},
    {"i", "<C-h>", "<Left>", "Left"},
    {"i", "<C-j>", "<Down>", "Down"},
    {"i", "<C-k>", "<Up>", "Up"},
    {"i", "<C-l>", "<Right>", "Right"},
    {"t", "<C-x>", "<C-\\><C-n>", "Leave the terminal's mode"},
    command("<C-s>", "write", "Write the file"),
    command("<C-c>", "%yank +", "Copy the file"),
    command("<Tab>", "bnext", "Next buffer", "within = \"main\""),
    command("<S-Tab>", "bprevious", "Previous buffer", "within = \"main\""),
    command("<leader>n", "set number!", "Toggle line numbers"),
    command("<leader>rn", "set relativenumber!", "Toggle relative numbers"),
    command("<leader>ds", "lua vim.diagnostic.setloclist()", "List the diagnostics"),
    command("<leader>fz", "Telescope current_buffer_fuzzy_find", "Lines of this buffer", "needs = \"telescope\""),
    command("<leader>wK", "WhichKey", "All keys", "needs = \"which-key\""),
    {
        "n",
        "<leader>h",
        terminal("new", "sp"),
        "New terminal below"
    },
    {
        "n",
        "<leader>v",
        terminal("new", "vsp"),
        "New terminal beside"
    },
    {
        "nt",
        "<A-h>",
        terminal("toggle", "sp"),
        "Toggle the terminal below"
    },
    {
        "nt",
        "<A-v>",
        terminal("toggle", "vsp"),
        "Toggle the terminal beside"
    },
    {
        "nt",
        "<A-i>",
        terminal("toggle", "float"),
        "Toggle the floating terminal"
    }
)
local KEYS = {__TS__SparseArraySpread(____array_0)}
local ALIASES = {
    ["<C-n>"] = "<leader>e",
    ["<leader>D"] = "<leader>lt",
    ["<leader>b"] = "<leader>bn",
    ["<leader>ca"] = "<leader>la",
    ["<leader>ch"] = "<leader>fk",
    ["<leader>cm"] = "<leader>gL",
    ["<leader>fa"] = "<leader>fF",
    ["<leader>fm"] = "<leader>lf",
    ["<leader>fo"] = "<leader>fr",
    ["<leader>fw"] = "<leader>fg",
    ["<leader>gt"] = "<leader>gf",
    ["<leader>ma"] = "<leader>fm",
    ["<leader>ra"] = "<leader>lr",
    ["<leader>th"] = "<leader>ut",
    ["<leader>x"] = "<leader>bd"
}
--- NvChad's themes that Floe has too, each with the module that brings it, if that is not on anyway.
local THEMES = {
    carbonfox = {"carbonfox", "nightfox"},
    everforest = {"everforest", "everforest"},
    everforest_light = {"everforest-light", "everforest"},
    gruvbox = {"gruvbox"},
    gruvbox_light = {"gruvbox-light"},
    kanagawa = {"kanagawa"},
    nightfox = {"nightfox", "nightfox"},
    one_light = {"onedark-light", "onedark"},
    onedark = {"onedark", "onedark"},
    tokyonight = {"tokyonight"}
}
--- And those that are well-known plugins.
local PLUGINS = {catppuccin = {"catppuccin-mocha", "\"catppuccin/nvim\", name = \"catppuccin\""}, rosepine = {"rose-pine", "\"rose-pine/neovim\", name = \"rose-pine\""}}
local CHADRC = "lua/chadrc.lua"
local LOOKS = "hl_override hl_add changed_themes theme_toggle statusline tabufline nvdash cheatsheet term colorify cmp telescope"
local function takeChadrc(____bindingPattern0, into)
    local lua
    lua = ____bindingPattern0.lua
    local ____temp_1 = lua[CHADRC] or ({})
    local code = ____temp_1.code
    if code == nil then
        code = ""
    end
    local statements = ____temp_1.statements
    if statements == nil then
        statements = {}
    end
    local function place(pattern)
        return (CHADRC .. ":") .. tostring(select(
            2,
            string.gsub(
                string.sub(code, 1, (string.find(code, pattern)) or 0),
                "\n",
                ""
            )
        ) + 1)
    end
    local function setting(name)
        return ("%f[%w_]" .. name) .. "%s*=%s*"
    end
    local own = (string.gsub(
        code,
        setting("statusline") .. "%b{}",
        ""
    ))
    local theme = capture(
        own,
        setting("theme") .. "[\"']([^\"']+)"
    ) or (matches(
        own,
        setting("theme")
    ) and "that this works out" or "onedark")
    local name, spec = unpack(PLUGINS[theme] or ({}), 1, 2)
    local key, module = unpack(THEMES[theme] or ({name}), 1, 2)
    if spec ~= nil then
        __TS__ArrayPush(
            into.before,
            ("Ice.plugins.theme = { " .. spec) .. ", lazy = true }",
            ((("Ice.colorschemes[\"" .. tostring(name)) .. "\"] = { name = \"") .. tostring(name)) .. "\" }"
        )
    end
    if module ~= nil then
        addOnce(into.modules, module)
    end
    if key ~= nil then
        local ____into_before_2 = into.before
        ____into_before_2[#____into_before_2 + 1] = ("Ice.colorscheme = \"" .. key) .. "\""
        local ____into_remarks_3 = into.remarks
        ____into_remarks_3[#____into_remarks_3 + 1] = ("The theme is " .. key) .. ", from its own plugin, and no longer NvChad's version of it."
    else
        local ____into_hands_4 = into.hands
        ____into_hands_4[#____into_hands_4 + 1] = ((place(setting("theme")) .. ": Floe does not have NvChad's theme ") .. theme) .. ", and shows tokyonight; pick one with :Floe theme, or add its plugin"
    end
    if matches(
        code,
        setting("transparency") .. "true"
    ) then
        addOnce(into.modules, "transparency")
    end
    local tools = capture(
        code,
        setting("pkgs") .. "(%b{})"
    )
    if tools ~= nil then
        local ____into_before_5 = into.before
        ____into_before_5[#____into_before_5 + 1] = "Ice.plugins.mason.opts.ensure_installed = " .. (string.gsub(tools, "%s+", " "))
    end
    local looks = __TS__ArrayFilter(
        vim.split(LOOKS, " "),
        function(____, part) return matches(
            code,
            setting(part) .. "{%s*[^%s}]"
        ) end
    )
    if #looks > 0 then
        local ____into_hands_6 = into.hands
        ____into_hands_6[#____into_hands_6 + 1] = ((place(setting(looks[1])) .. ": Floe has its own look, and does not read ") .. table.concat(looks, ", ")) .. "; see Ice.highlights"
    end
    if __TS__ArraySome(
        statements,
        function(____, each) return matches(each.code, "^vim%.") end
    ) then
        local ____into_after_7 = into.after
        ____into_after_7[#____into_after_7 + 1] = "require(\"chadrc\")"
    end
end
local function bring(found, into)
    for ____, ____value in ipairs(entries(into.files)) do
        local file = ____value[2]
        if file.text then
            file.text = (string.gsub(file.text, "vim%.fn%.readdir%(vim%.g%.base46_cache%)", "{}"))
        end
    end
    if anyCode(found, "nvchad[./]options") then
        addOptions(
            into,
            "NvChad",
            OPTIONS,
            "vim.opt.fillchars:append({ eob = \" \" })",
            "vim.opt.shortmess:append(\"sI\")",
            "vim.opt.whichwrap:append(\"<,>,[,],h,l\")"
        )
    end
    if anyCode(found, "nvchad[./]mappings") then
        addKeys(
            into,
            "NvChad",
            KEYS,
            ALIASES,
            "_cc _lf _q <Esc> _pt _wk _wa _wr _wl _sh gD gi gr"
        )
    else
        local ____into_remarks_8 = into.remarks
        ____into_remarks_8[#____into_remarks_8 + 1] = "NvChad's keys for a server are gone, or are now Floe's: gD, gd, gi, gr, <leader>D, <leader>ca, <leader>ra, <leader>sh, <leader>wa, <leader>wl, <leader>wr."
    end
    if anyCode(found, "<[Ll]ocal[Ll]eader>", "flash%.nvim") and not anyCode(found, "maplocalleader") then
        local ____into_before_9 = into.before
        ____into_before_9[#____into_before_9 + 1] = "vim.g.maplocalleader = \"\\\\\""
    end
    local ____into_before_10 = into.before
    ____into_before_10[#____into_before_10 + 1] = "Ice.plugins[\"nvim-autopairs\"].opts.fast_wrap = {}"
    if anyCode(found, "blink") then
        local ____into_before_11 = into.before
        ____into_before_11[#____into_before_11 + 1] = "Ice.plugins[\"blink-cmp\"].opts.keymap.preset = \"default\""
    end
    addPlugins(
        found,
        into,
        {
            "menu",
            "luasnip",
            unpack(anyCode(found, "blink") and ({}) or ({"cmp"}))
        }
    )
    takeChadrc(found, into)
    nameLeftBehind(found, into, "base46 menu minty ui volt", "NvChad")
    nameLacking(found, into, {"nvchad", "base46"}, offers)
end
local function isOld(____bindingPattern0)
    local folder
    folder = ____bindingPattern0.folder
    return __TS__ArraySome(
        {"lua/custom/chadrc.lua", "lua/core/default_config.lua", "chadrc.lua"},
        function(____, file) return exists((folder .. "/") .. file) end
    )
end
____exports.nvchad = {
    name = "NvChad",
    recognises = function(found) return anyCode(found, "[Nn]v[Cc]had/[Nn]v[Cc]had[\"'.]", "[\"']nvchad%.plugins") or isOld(found) end,
    refuses = function(found) return isOld(found) and not found.lua[CHADRC] and "this is NvChad 2.0 or earlier, whose files are mixed with yours, so nothing is copied. Move to NvChad's starter first; or copy the specs of your plugins.lua to lua/custom/plugins, and your options to lua/custom/init.lua" or nil end,
    distribution = true,
    unpinned = {"NvChad", "base46", "ui"},
    idleCalls = {"^p?c?a?l?l?%(?dofile.*base46"},
    bring = bring
}
return ____exports
