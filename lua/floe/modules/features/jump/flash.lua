-- Generated from modules/features/jump/flash.ts. Do not edit.
local ____lualib = require("floe.lualib_bundle")
local __TS__ArraySlice = ____lualib.__TS__ArraySlice
local __TS__ArrayMap = ____lualib.__TS__ArrayMap
local __TS__ArrayFilter = ____lualib.__TS__ArrayFilter
local ____exports = {}
local ____api = require("floe.api")
local use = ____api.use
--- Nearest first. A closed fold is one place.
local function placesOf(pattern)
    local row, column = unpack(
        vim.api.nvim_win_get_cursor(0),
        1,
        2
    )
    local ____vim_fn_winsaveview_result_0 = vim.fn.winsaveview()
    local leftcol = ____vim_fn_winsaveview_result_0.leftcol
    local right = vim.wo.wrap and math.huge or leftcol + vim.api.nvim_win_get_width(0)
    local found = {}
    do
        local line = vim.fn.line("w0")
        while line <= vim.fn.line("w$") do
            local text = unpack(
                vim.api.nvim_buf_get_lines(0, line - 1, line, true),
                1,
                1
            )
            if text == nil then
                text = ""
            end
            local all = vim.fn.matchstrlist({text}, pattern)
            for ____, ____value in ipairs(vim.fn.foldclosed(line) > 0 and __TS__ArraySlice(all, 0, 1) or all) do
                local byteidx = ____value.byteidx
                local cell = vim.fn.virtcol({line, byteidx + 1})
                if cell > right then
                    break
                end
                if cell > leftcol or byteidx == 0 then
                    found[#found + 1] = {line, byteidx}
                end
            end
            line = math.max(
                line,
                vim.fn.foldclosedend(line)
            ) + 1
        end
    end
    local function distance(____bindingPattern0)
        local at
        local line
        line = ____bindingPattern0[1]
        at = ____bindingPattern0[2]
        return math.abs(line - row) * vim.o.columns + math.abs(at - column)
    end
    table.sort(
        found,
        function(a, b) return distance(a) < distance(b) end
    )
    return found
end
local function labelOf(index, count, letters)
    if count == 1 then
        return ""
    end
    local size = math.ceil(count / #letters)
    local group = math.floor(index / size)
    return tostring(letters[group + 1]) .. labelOf(
        index % size,
        math.min(size, count - group * size),
        letters
    )
end
--- Shows the labels, and returns the key that is then typed.
local function ask(targets)
    local state = use("flash.state").new({
        search = {multi_window = false, incremental = false},
        label = {before = {0, 0}, after = false},
        highlight = {matches = false},
        matcher = function() return __TS__ArrayMap(
            targets,
            function(____, ____bindingPattern0)
                local label
                local pos
                pos = ____bindingPattern0.pos
                label = ____bindingPattern0.label
                return {pos = pos, end_pos = pos, label = label}
            end
        ) end,
        labeler = function() return nil end
    })
    local key = state:get_char()
    state:hide()
    return key
end
local function jump(places)
    local letters = vim.fn.split(
        use("flash.config").labels,
        "\\zs"
    )
    local targets = __TS__ArrayMap(
        places,
        function(____, pos, index) return {
            pos = pos,
            label = labelOf(index, #places, letters)
        } end
    )
    while #targets > 1 do
        local key = ask(targets)
        if key == nil then
            return
        end
        targets = __TS__ArrayMap(
            __TS__ArrayFilter(
                targets,
                function(____, ____bindingPattern0)
                    local label
                    label = ____bindingPattern0.label
                    return vim.startswith(label, key)
                end
            ),
            function(____, ____bindingPattern0)
                local label
                local pos
                pos = ____bindingPattern0.pos
                label = ____bindingPattern0.label
                return {
                    pos = pos,
                    label = string.sub(label, #key + 1)
                }
            end
        )
    end
    if not targets[1] then
        return
    end
    local line, column = unpack(targets[1].pos, 1, 2)
    if vim.fn.mode(true) == "no" then
        vim.cmd("normal! v")
    end
    vim.cmd("normal! m'")
    vim.api.nvim_win_set_cursor(0, {line, column})
end
function ____exports.word()
    jump(placesOf("\\k\\+"))
end
function ____exports.line()
    jump(__TS__ArrayFilter(
        placesOf("^.\\?"),
        function(____, ____bindingPattern0)
            local each
            each = ____bindingPattern0[1]
            return each ~= vim.fn.line(".")
        end
    ))
end
function ____exports.character()
    local typed, key = pcall(function() return vim.fn.getcharstr() end)
    if not typed or key == vim.keycode("<Esc>") then
        return
    end
    local exact = vim.o.smartcase and vim.fn.tolower(key) ~= key
    jump(placesOf(((exact and "\\C" or "\\c") .. "\\V") .. vim.fn.escape(key, "\\")))
end
return ____exports
