-- Generated from src/ui/context_menu.ts. Do not edit.
local ____lualib = require("floe.lualib_bundle")
local __TS__ArrayMap = ____lualib.__TS__ArrayMap
local __TS__ArrayEvery = ____lualib.__TS__ArrayEvery
local ____exports = {}
local ____columns = require("floe.base.columns")
local columns = ____columns.columns
local ____events = require("floe.base.events")
local listen = ____events.listen
local ____float = require("floe.base.float")
local float = ____float.float
local ____problems = require("floe.base.problems")
local attempt = ____problems.attempt
local ____table = require("floe.base.table")
local isTable = ____table.isTable
local function check(items)
    if not vim.islist(items) then
        error(
            "contextMenu takes a list of items, not " .. vim.inspect(items),
            0
        )
    end
    for index, item in ipairs(items) do
        local ____temp_0 = isTable(item) and item or ({})
        local label = ____temp_0.label
        local action = ____temp_0.action
        if type(label) ~= "string" or type(action) ~= "string" and not vim.is_callable(action) then
            error(
                ("contextMenu: item " .. tostring(index)) .. " must be { label = \"...\", action = command or function }",
                0
            )
        end
    end
end
local function perform(item)
    if not item then
        return
    end
    local ____item_1 = item
    local label = ____item_1.label
    local action = ____item_1.action
    attempt(
        "menu item " .. label,
        function()
            local ____temp_2
            if type(action) == "string" then
                ____temp_2 = vim.cmd(action)
            else
                ____temp_2 = action()
            end
            return ____temp_2
        end
    )
end
local function show(items, title, lines)
    local origin = vim.api.nvim_get_current_win()
    local ____float_result_3 = float(lines, {at = "cursor", title = title})
    local buffer = ____float_result_3.buffer
    local close = ____float_result_3.close
    local on = ____float_result_3.on
    local function finish(item)
        close()
        if vim.api.nvim_win_is_valid(origin) then
            vim.api.nvim_set_current_win(origin)
        end
        perform(item)
    end
    for ____, lhs in ipairs({"<CR>", "<2-LeftMouse>"}) do
        on(
            lhs,
            "Choose",
            function() return finish(items[vim.fn.line(".")]) end
        )
    end
    for ____, item in ipairs(items) do
        if item.key ~= nil then
            on(
                item.key,
                item.label,
                function() return finish(item) end
            )
        end
    end
    listen(
        nil,
        "WinLeave",
        function() return vim.schedule(close) end,
        {buffer = buffer, once = true}
    )
end
--- Shows actions at the cursor, and runs the one that is chosen.
function ____exports.open(items, title)
    if title == nil then
        title = "Actions"
    end
    check(items)
    if #items == 0 then
        return
    end
    local lines = __TS__ArrayMap(
        columns(__TS__ArrayMap(
            items,
            function(____, ____bindingPattern0)
                local label
                local key
                key = ____bindingPattern0.key
                if key == nil then
                    key = ""
                end
                label = ____bindingPattern0.label
                return {
                    " " .. key,
                    vim.fn.strtrans(label)
                }
            end
        )),
        function(____, line) return line .. " " end
    )
    local fits = #lines + 4 <= vim.o.lines and __TS__ArrayEvery(
        lines,
        function(____, line) return vim.api.nvim_strwidth(line) + 2 <= vim.o.columns end
    )
    if fits and #vim.api.nvim_list_uis() > 0 and vim.fn.getcmdwintype() == "" then
        show(
            items,
            vim.fn.strtrans(title),
            lines
        )
    else
        vim.ui.select(
            items,
            {
                prompt = title,
                format_item = function(item) return item.label end
            },
            function(item) return perform(item) end
        )
    end
end
return ____exports
