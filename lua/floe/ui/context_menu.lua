-- Generated from src/ui/context_menu.ts. Do not edit.
local ____lualib = require("floe.lualib_bundle")
local __TS__ObjectAssign = ____lualib.__TS__ObjectAssign
local __TS__ArrayMap = ____lualib.__TS__ArrayMap
local ____exports = {}
local ____columns = require("floe.base.columns")
local columns = ____columns.columns
local ____events = require("floe.base.events")
local listen = ____events.listen
local ____platform = require("floe.base.platform")
local inBuffer = ____platform.inBuffer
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
local function float(items, title, lines, width)
    local origin = vim.api.nvim_get_current_win()
    local buffer = vim.api.nvim_create_buf(false, true)
    vim.api.nvim_buf_set_lines(
        buffer,
        0,
        -1,
        false,
        lines
    )
    local options = vim.bo[buffer]
    local ____temp_3 = {"wipe", false}
    options.bufhidden = ____temp_3[1]
    options.modifiable = ____temp_3[2]
    local below = vim.fn.screenrow() + #lines + 3 <= vim.o.lines
    local place = {relative = "cursor", anchor = below and "NW" or "SW", row = below and 1 or 0, col = 0}
    local look = {
        width = width,
        height = #lines,
        style = "minimal",
        border = "rounded",
        title = title
    }
    local window = vim.api.nvim_open_win(
        buffer,
        true,
        __TS__ObjectAssign({}, place, look)
    )
    vim.cmd("setlocal cursorline nowrap")
    local function close()
        if vim.api.nvim_win_is_valid(window) then
            vim.api.nvim_win_close(window, true)
        end
    end
    local function finish(item)
        close()
        if vim.api.nvim_win_is_valid(origin) then
            vim.api.nvim_set_current_win(origin)
        end
        perform(item)
    end
    local function on(lhs, desc, action)
        return vim.keymap.set(
            "n",
            lhs,
            action,
            inBuffer(buffer, {desc = desc, nowait = true})
        )
    end
    for ____, lhs in ipairs({"q", "<Esc>"}) do
        on(
            lhs,
            "Close",
            function() return finish() end
        )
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
function ____exports.open(items, title)
    if title == nil then
        title = "Actions"
    end
    check(items)
    if #items == 0 then
        return
    end
    local lines = columns(__TS__ArrayMap(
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
    ))
    local heading = (" " .. vim.fn.strtrans(title)) .. " "
    local width = math.min(
        vim.api.nvim_strwidth(heading),
        vim.o.columns - 2
    )
    for ____, line in ipairs(lines) do
        width = math.max(
            width,
            vim.api.nvim_strwidth(line) + 1
        )
    end
    local fits = #lines + 4 <= vim.o.lines and width + 2 <= vim.o.columns
    if fits and #vim.api.nvim_list_uis() > 0 and vim.fn.getcmdwintype() == "" then
        float(items, heading, lines, width)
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
