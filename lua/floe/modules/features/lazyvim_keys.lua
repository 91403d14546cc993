-- Generated from modules/features/lazyvim_keys.ts. Do not edit.
local ____lualib = require("floe.lualib_bundle")
local __TS__SparseArrayNew = ____lualib.__TS__SparseArrayNew
local __TS__SparseArrayPush = ____lualib.__TS__SparseArrayPush
local __TS__SparseArraySpread = ____lualib.__TS__SparseArraySpread
local ____exports = {}
local ____api = require("floe.api")
local bind = ____api.bind
local defineModule = ____api.defineModule
local windows = ____api.windows
local function command(lhs, text, name, more)
    return bind(lhs, ("<Cmd>" .. text) .. "<CR>", name, more)
end
local function pick(lhs, picker, name)
    return command(lhs, "Telescope " .. picker, name, {needs = "telescope"})
end
local function windowKeys()
    local rows = {
        bind("<leader>-", "<C-w>s", "Split below"),
        bind("<leader>|", "<C-w>v", "Split to the right"),
        bind(
            "<leader>w",
            {bind("d", "<C-w>c", "Close the window")},
            "+window"
        ),
        command("<C-Up>", "resize +2", "Taller window"),
        command("<C-Down>", "resize -2", "Shorter window"),
        command("<C-Left>", "vertical resize -2", "Narrower window"),
        command("<C-Right>", "vertical resize +2", "Wider window")
    }
    for letter, side in vim.spairs({h = "to the left", j = "below", k = "above", l = "to the right"}) do
        rows[#rows + 1] = bind(("<C-" .. letter) .. ">", "<C-w>" .. letter, "Window " .. side)
    end
    local tabs = {
        ["<Tab>"] = "tabnew",
        ["["] = "tabprevious",
        ["]"] = "tabnext",
        d = "tabclose",
        f = "tabfirst",
        l = "tablast",
        o = "tabonly"
    }
    local forTabs = {}
    for lhs, text in vim.spairs(tabs) do
        forTabs[#forTabs + 1] = command(lhs, text, ":" .. text)
    end
    local ____array_0 = __TS__SparseArrayNew(unpack(rows))
    __TS__SparseArrayPush(
        ____array_0,
        bind("<leader><Tab>", forTabs, "+tabs")
    )
    return {__TS__SparseArraySpread(____array_0)}
end
local function diagnostics()
    local rows = {}
    for letter, severity in vim.spairs({e = "ERROR", w = "WARN"}) do
        for bracket, count in vim.spairs({["["] = -1, ["]"] = 1}) do
            local jump = ((("lua vim.diagnostic.jump({ count = " .. tostring(count)) .. ", severity = \"") .. severity) .. "\" })"
            rows[#rows + 1] = command(bracket .. letter, jump, ((count > 0 and "Next" or "Previous") .. " ") .. (letter == "e" and "error" or "warning"))
        end
    end
    return rows
end
local function editing()
    return {
        bind("<A-j>", "<Cmd>silent! move +1<CR>==", "Move the line down", {within = "text"}),
        bind("<A-k>", "<Cmd>silent! move -2<CR>==", "Move the line up", {within = "text"}),
        bind("<A-j>", ":<C-u>silent! '<,'>move '>+1<CR>gv=gv", "Move the lines down", {mode = "x", silent = true}),
        bind("<A-k>", ":<C-u>silent! '<,'>move '<-2<CR>gv=gv", "Move the lines up", {mode = "x", silent = true}),
        bind("<", "<gv", "Indent less", {mode = "x"}),
        bind(">", ">gv", "Indent more", {mode = "x"}),
        bind("<C-s>", "<Esc><Cmd>write<CR>", "Write the file", {mode = {"n", "i", "v"}, within = "file"}),
        command("H", "bprevious", "Previous buffer", {within = "main"}),
        command("L", "bnext", "Next buffer", {within = "main"}),
        command("<leader>bb", "silent! buffer #", "The other buffer", {within = "main"}),
        command("<leader>`", "silent! buffer #", "The other buffer", {within = "main"}),
        bind(
            "<leader>bD",
            function() return windows.closeBuffer() and vim.cmd("silent! close") end,
            "Close the buffer and its window"
        ),
        bind(
            "<leader>q",
            {command("q", "confirm qall", "Quit all")},
            "+quit"
        ),
        command(
            "<leader>uL",
            "setlocal relativenumber!",
            "Toggle relative numbers",
            {state = function() return vim.wo.relativenumber end}
        ),
        command("<leader>ui", "Inspect", "Highlights at the cursor"),
        command("<leader>l", "Floe plugins", "Plugins"),
        command("<leader>cl", "checkhealth vim.lsp", "Servers"),
        command("<leader>cm", "Mason", "Tools", {needs = "mason"})
    }
end
local function searches()
    return {
        bind("<leader>c", {}, "+code"),
        bind("<leader>s", {}, "+search"),
        pick("<leader>sa", "autocommands", "Autocommands"),
        pick("<leader>sb", "current_buffer_fuzzy_find", "Lines of this buffer"),
        pick("<leader>sC", "commands", "Commands"),
        pick("<leader>sH", "highlights", "Highlight groups"),
        pick("<leader>sj", "jumplist", "Jumps"),
        pick("<leader>so", "vim_options", "Options"),
        pick("<leader>s\"", "registers", "Registers")
    }
end
____exports.default = defineModule({
    description = "LazyVim's keys, for what Floe can do. They displace Floe's own where the two meet",
    optional = true,
    overrides = true,
    binds = function()
        local ____array_1 = __TS__SparseArrayNew(unpack(windowKeys()))
        __TS__SparseArrayPush(
            ____array_1,
            unpack(diagnostics())
        )
        __TS__SparseArrayPush(
            ____array_1,
            unpack(editing())
        )
        __TS__SparseArrayPush(
            ____array_1,
            unpack(searches())
        )
        return {__TS__SparseArraySpread(____array_1)}
    end,
    aliases = {
        ["<leader><Space>"] = "<leader>ff",
        ["<leader>,"] = "<leader>fb",
        ["<leader>/"] = "<leader>fg",
        ["<leader>:"] = "<leader>f:",
        ["<leader>E"] = "<leader>e",
        ["<leader>fe"] = "<leader>e",
        ["<leader>fg"] = "<leader>ff",
        ["<leader>fn"] = "<leader>bn",
        ["<leader>ft"] = "<leader>ot",
        ["<C-/>"] = "<A-t>",
        ["<C-_>"] = "<A-t>",
        ["<leader>ca"] = "<leader>la",
        ["<leader>cd"] = "<leader>le",
        ["<leader>cf"] = "<leader>lf",
        ["<leader>co"] = "<leader>lo",
        ["<leader>cr"] = "<leader>lr",
        ["<leader>cR"] = "<leader>br",
        ["<leader>cs"] = "<leader>oo",
        gI = "<leader>li",
        gr = "<leader>lR",
        gy = "<leader>lt",
        s = "gl",
        ["<leader>gf"] = "<leader>gh",
        ["<leader>gl"] = "<leader>gL",
        ["<leader>gs"] = "<leader>gf",
        ["<leader>ghd"] = "<leader>gd",
        ["<leader>ghp"] = "<leader>gp",
        ["<leader>ghr"] = "<leader>gr",
        ["<leader>ghs"] = "<leader>gs",
        ["<leader>ql"] = "<leader>sr",
        ["<leader>qs"] = "<leader>sr",
        ["<leader>qS"] = "<leader>sp",
        ["<leader>sc"] = "<leader>f:",
        ["<leader>sd"] = "<leader>fd",
        ["<leader>sg"] = "<leader>fg",
        ["<leader>sh"] = "<leader>fh",
        ["<leader>sk"] = "<leader>fk",
        ["<leader>sm"] = "<leader>fm",
        ["<leader>sq"] = "<leader>fq",
        ["<leader>sr"] = "<leader>r",
        ["<leader>sR"] = "<leader>f.",
        ["<leader>ss"] = "<leader>fs",
        ["<leader>sS"] = "<leader>fS",
        ["<leader>st"] = "<leader>ft",
        ["<leader>sw"] = "<leader>fw",
        ["<leader>uC"] = "<leader>ut",
        ["<leader>ul"] = "<leader>un",
        ["<leader>xQ"] = "<leader>xq",
        ["<leader>xX"] = "<leader>xb"
    }
})
return ____exports
