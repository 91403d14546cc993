-- Generated from modules/features/lazyvim_keys/editing.ts. Do not edit.
local ____lualib = require("floe.lualib_bundle")
local __TS__ArrayPush = ____lualib.__TS__ArrayPush
local __TS__ArrayMap = ____lualib.__TS__ArrayMap
local __TS__SparseArrayNew = ____lualib.__TS__SparseArrayNew
local __TS__SparseArrayPush = ____lualib.__TS__SparseArrayPush
local __TS__SparseArraySpread = ____lualib.__TS__SparseArraySpread
local ____exports = {}
local ____api = require("floe.api")
local bind = ____api.bind
local isLoaded = ____api.isLoaded
local use = ____api.use
local windows = ____api.windows
local ____rows = require("floe.modules.features.lazyvim_keys.rows")
local calls = ____rows.calls
local command = ____rows.command
local group = ____rows.group
local snacks = ____rows.snacks
local function expr(lhs, text, name, mode)
    return bind(lhs, text, name, {mode = mode, expr = true, silent = true})
end
local function moves()
    local flash = calls("flash.nvim", "flash")
    local mode = {"n", "x", "o"}
    local growing = "treesitter({ actions = { [\"<c-space>\"] = \"next\", [\"<BS>\"] = \"prev\" } })"
    local rows = {
        command("s", "lua Ice.modules.jump.run(\"character\")", "Jump to a character", {needs = "role:jump", mode = mode}),
        flash("s", "jump()", "Jump with flash", {mode = mode}),
        flash("S", "treesitter()", "Select a treesitter node", {mode = mode}),
        flash("r", "remote()", "Act on a remote place", {mode = "o"}),
        flash("R", "treesitter_search()", "Search for a treesitter node", {mode = {"x", "o"}}),
        flash("<C-s>", "toggle()", "Labels while searching", {mode = "c"}),
        bind("<C-Space>", "van", "Grow the selection", {remap = true}),
        bind("<C-Space>", "an", "Grow the selection", {mode = {"x", "o"}, remap = true}),
        flash("<C-Space>", growing, "Grow the selection", {mode = mode})
    }
    for lhs, way in vim.spairs({j = "j", k = "k", ["<Down>"] = "j", ["<Up>"] = "k"}) do
        rows[#rows + 1] = expr(lhs, ((("v:count ? '" .. way) .. "' : 'g") .. way) .. "'", way == "j" and "Down" or "Up", {"n", "x"})
    end
    for lhs, other in vim.spairs({n = "N", N = "n"}) do
        local keys, name = ((("(v:searchforward ? '" .. lhs) .. "' : '") .. other) .. "')", lhs == "n" and "Search result below" or "Search result above"
        __TS__ArrayPush(
            rows,
            expr(lhs, keys .. " . 'zv'", name, {"n"}),
            expr(lhs, keys, name, {"x", "o"})
        )
    end
    return rows
end
local function edits()
    local rows = {
        bind("<", "<gv", "Indent less", {mode = "x"}),
        bind(">", ">gv", "Indent more", {mode = "x"}),
        bind("<C-s>", "<Esc><Cmd>write<CR>", "Write the file", {mode = {"n", "i", "v"}, within = "file"}),
        bind("<Esc>", "<Cmd>nohlsearch<CR><Esc>", "Clear the search highlight", {mode = {"i", "s"}}),
        command("<leader>K", "normal! K", "Look the word up, by 'keywordprg'"),
        unpack(__TS__ArrayMap(
            {",", ".", ";"},
            function(____, mark) return bind(mark, mark .. "<C-g>u", "Type it, and start a new undo step", {mode = "i"}) end
        ))
    }
    for lhs, ____temp_0 in vim.spairs({["<A-j>"] = {"down", "'.+' . v:count1", "\"'>+\" . v:count1"}, ["<A-k>"] = {"up", "'.-' . (v:count1 + 1)", "\"'<-\" . (v:count1 + 1)"}}) do
        local many
        local one
        local way
        way = ____temp_0[1]
        one = ____temp_0[2]
        many = ____temp_0[3]
        local move = ("<Cmd>silent! execute 'move' " .. tostring(one)) .. "<CR>=="
        local selected = (":<C-u>silent! execute \"'<,'>move\" " .. tostring(many)) .. "<CR>gv=gv"
        __TS__ArrayPush(
            rows,
            bind(
                lhs,
                move,
                "Move the line " .. tostring(way),
                {within = "text"}
            ),
            bind(
                lhs,
                ("<Esc>" .. move) .. "gi",
                "Move the line " .. tostring(way),
                {mode = "i"}
            ),
            bind(
                lhs,
                selected,
                "Move the lines " .. tostring(way),
                {mode = "v", silent = true}
            )
        )
    end
    return rows
end
local function windowKeys()
    local sides = {h = "to the left", j = "below", k = "above", l = "to the right"}
    local rows = {
        bind("<leader>-", "<C-w>s", "Split below"),
        bind("<leader>|", "<C-w>v", "Split to the right"),
        command("<C-Up>", "resize +2", "Taller window"),
        command("<C-Down>", "resize -2", "Shorter window"),
        command("<C-Left>", "vertical resize -2", "Narrower window"),
        command("<C-Right>", "vertical resize +2", "Wider window"),
        group("<leader>w", "windows"),
        bind("<leader>wd", "<C-w>c", "Close the window"),
        snacks("<leader>wm", "zen.zoom()", "Zoom"),
        calls("which-key", "which-key")("<C-w><Space>", "show({ keys = \"<C-w>\", loop = true })", "Several window commands"),
        group("<leader><Tab>", "tabs")
    }
    for letter, side in vim.spairs(sides) do
        rows[#rows + 1] = bind(("<C-" .. letter) .. ">", "<C-w>" .. letter, "Window " .. side)
    end
    for ____, letter in ipairs(vim.split("h j k l H J K L T s v w q o x = + - _ | > <lt>", " ")) do
        rows[#rows + 1] = bind(
            "<leader>w" .. letter,
            "<C-w>" .. letter,
            "As CTRL-W " .. vim.keycode(letter)
        )
    end
    local tabs = {
        ["<Tab>"] = "new",
        ["["] = "previous",
        ["]"] = "next",
        d = "close",
        f = "first",
        l = "last",
        o = "only"
    }
    for lhs, text in vim.spairs(tabs) do
        rows[#rows + 1] = command("<leader><Tab>" .. lhs, "tab" .. text, "Tab page: " .. text)
    end
    return rows
end
local function closeHidden()
    for ____, ____value in ipairs(vim.fn.getbufinfo({buflisted = 1})) do
        local bufnr = ____value.bufnr
        local shown = ____value.windows
        if #shown == 0 and not windows.closeBuffer(bufnr) then
            return
        end
    end
end
--- In the order of the tabs, once there are any.
local function cycle(own, plain)
    return function() return vim.cmd(isLoaded("bufferline") and vim.v.count == 0 and "BufferLineCycle" .. own or tostring(math.max(vim.v.count, 1)) .. plain) end
end
local function bufferKeys()
    local function tab(lhs, text, name)
        return command(lhs, "BufferLine" .. text, name, {needs = "bufferline", within = "main"})
    end
    local ____array_1 = __TS__SparseArrayNew(unpack(__TS__ArrayMap(
        {"H", "[b"},
        function(____, lhs) return bind(
            lhs,
            cycle("Prev", "bprevious"),
            "Prev buffer",
            {within = "main"}
        ) end
    )))
    __TS__SparseArrayPush(
        ____array_1,
        unpack(__TS__ArrayMap(
            {"L", "]b"},
            function(____, lhs) return bind(
                lhs,
                cycle("Next", "bnext"),
                "Next buffer",
                {within = "main"}
            ) end
        ))
    )
    __TS__SparseArrayPush(
        ____array_1,
        unpack(__TS__ArrayMap(
            {"bb", "`"},
            function(____, lhs) return command("<leader>" .. lhs, "silent! edit #", "The other buffer", {within = "main"}) end
        ))
    )
    __TS__SparseArrayPush(
        ____array_1,
        bind(
            "<leader>bD",
            function() return windows.closeBuffer() and vim.cmd("silent! close") end,
            "Close the buffer and its window"
        ),
        bind(
            "<leader>bd",
            function() return windows.closeBuffer() end,
            "Delete the buffer"
        ),
        bind("<leader>bi", closeHidden, "Close the invisible buffers"),
        tab("<leader>bp", "TogglePin", "Pin or unpin"),
        tab("<leader>bP", "GroupClose ungrouped", "Close all but the pinned"),
        tab("<leader>br", "CloseRight", "Close those to the right"),
        tab("<leader>bl", "CloseLeft", "Close those to the left"),
        tab("<leader>bj", "Pick", "Pick a buffer"),
        tab("[B", "MovePrev", "Move the buffer left"),
        tab("]B", "MoveNext", "Move the buffer right")
    )
    return {__TS__SparseArraySpread(____array_1)}
end
local function switches()
    local function toggle(lhs, text, name, state, needs)
        return command("<leader>u" .. lhs, text, "Toggle " .. name, {state = state, needs = needs})
    end
    local function formats()
        local ____vim_b_autoformat_2 = vim.b.autoformat
        if ____vim_b_autoformat_2 == nil then
            ____vim_b_autoformat_2 = vim.g.autoformat
        end
        local ____vim_b_autoformat_2_3 = ____vim_b_autoformat_2
        if ____vim_b_autoformat_2_3 == nil then
            ____vim_b_autoformat_2_3 = Ice.format_on_save
        end
        return ____vim_b_autoformat_2_3 == true
    end
    local function parsed()
        return vim.b.ts_highlight == true
    end
    local function parse()
        local ____parsed_result_4
        if parsed() then
            ____parsed_result_4 = vim.treesitter.stop()
        else
            ____parsed_result_4 = {pcall(vim.treesitter.start)}
        end
        return ____parsed_result_4
    end
    local function closesPairs()
        return vim.tbl_get(
            use("nvim-autopairs"),
            "state",
            "disabled"
        ) ~= true
    end
    local function ofSnacks(lhs, part, name)
        return snacks("<leader>u" .. lhs, ("toggle." .. part) .. "():toggle()", "Toggle " .. name)
    end
    return {
        toggle(
            "s",
            "setlocal spell!",
            "spelling",
            function() return vim.wo.spell end
        ),
        toggle(
            "L",
            "setlocal relativenumber!",
            "relative numbers",
            function() return vim.wo.relativenumber end
        ),
        toggle(
            "c",
            "let &l:conceallevel = &conceallevel ? 0 : 2",
            "conceal",
            function() return vim.wo.conceallevel > 0 end
        ),
        toggle(
            "A",
            "let &showtabline = &showtabline ? 0 : 2",
            "the tabline",
            function() return vim.o.showtabline > 0 end
        ),
        toggle(
            "b",
            "execute 'set background=' . (&bg == 'dark' ? 'light' : 'dark')",
            "dark",
            function() return vim.o.background == "dark" end
        ),
        bind(
            "<leader>uF",
            function()
                local ____temp_5 = not formats()
                vim.b.autoformat = ____temp_5
                return ____temp_5
            end,
            "Toggle format on save here",
            {state = formats}
        ),
        bind("<leader>uT", parse, "Toggle highlighting by treesitter", {state = parsed}),
        ofSnacks("g", "indent", "indent guides"),
        command("<leader>ug", "IBLToggle", "Toggle indent guides", {needs = "indent-blankline"}),
        command("<leader>uG", "Gitsigns toggle_signs", "Toggle git's signs", {needs = "gitsigns"}),
        command("<leader>um", "RenderMarkdown toggle", "Toggle Markdown rendering", {needs = "render-markdown"}),
        calls("nvim-autopairs", "nvim-autopairs")("<leader>up", "toggle()", "Toggle closing pairs", {state = closesPairs}),
        ofSnacks("D", "dim", "dimming"),
        ofSnacks("a", "animate", "animations"),
        ofSnacks("S", "scroll", "smooth scrolling"),
        ofSnacks("z", "zen", "zen mode"),
        snacks("<leader>uZ", "zen.zoom()", "Zoom"),
        command("<leader>uC", "Floe theme", "Colorschemes"),
        command("<leader>ui", "Inspect", "Inspect the highlights here"),
        command("<leader>uI", "InspectTree", "The syntax tree"),
        command("<leader>ur", "nohlsearch<Bar>diffupdate<Bar>mode", "Redraw")
    }
end
____exports.binds = function()
    local ____array_6 = __TS__SparseArrayNew(unpack(moves()))
    __TS__SparseArrayPush(
        ____array_6,
        unpack(edits())
    )
    __TS__SparseArrayPush(
        ____array_6,
        unpack(windowKeys())
    )
    __TS__SparseArrayPush(
        ____array_6,
        unpack(bufferKeys())
    )
    __TS__SparseArrayPush(
        ____array_6,
        unpack(switches())
    )
    return {__TS__SparseArraySpread(____array_6)}
end
return ____exports
