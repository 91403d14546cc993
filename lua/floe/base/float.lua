-- Generated from src/base/float.ts. Do not edit.
local ____lualib = require("floe.lualib_bundle")
local __TS__ArrayFilter = ____lualib.__TS__ArrayFilter
local __TS__ArrayMap = ____lualib.__TS__ArrayMap
local __TS__ArrayReduce = ____lualib.__TS__ArrayReduce
local __TS__ObjectAssign = ____lualib.__TS__ObjectAssign
local ____exports = {}
local ____events = require("floe.base.events")
local listen = ____events.listen
local ____platform = require("floe.base.platform")
local inBuffer = ____platform.inBuffer
local OPTIONS = {centre = "wrap linebreak cursorline", cursor = "nowrap cursorline", corner = "wrap linebreak nobreakindent nodiff noscrollbind nocursorbind", screen = "nowrap"}
local function setLines(buffer, lines)
    local options = vim.bo[buffer]
    options.modifiable = true
    vim.api.nvim_buf_set_lines(
        buffer,
        0,
        -1,
        false,
        vim.split(
            table.concat(lines, "\n"),
            "\n"
        )
    )
    local ____temp_0 = {false, false}
    options.modifiable = ____temp_0[1]
    options.modified = ____temp_0[2]
end
--- A buffer with these lines. It cannot be changed, and goes when its window closes.
function ____exports.scratch(lines)
    local buffer = vim.api.nvim_create_buf(false, true)
    vim.bo[buffer].bufhidden = "wipe"
    setLines(buffer, lines)
    return buffer
end
--- The row above the panels at the bottom, such as a task's output, whose last lines matter most.
local function abovePanels(bottom)
    local tiled = __TS__ArrayFilter(
        vim.api.nvim_tabpage_list_wins(0),
        function(____, each) return vim.fn.win_gettype(each) ~= "popup" end
    )
    local tops = __TS__ArrayMap(
        __TS__ArrayFilter(
            tiled,
            function(____, each)
                local ____opt_1 = vim.wo[each]
                return ____opt_1 and ____opt_1.winfixheight
            end
        ),
        function(____, each) return vim.api.nvim_win_get_position(each)[1] or 0 end
    )
    return __TS__ArrayReduce(
        tops,
        function(____, row, top) return top > bottom / 2 and math.min(row, top - 1) or row end,
        bottom
    )
end
local function placeFor(at, height)
    local width, bottom = vim.o.columns, math.max(1, vim.o.lines - vim.o.cmdheight - 1)
    if at == "screen" then
        return {width = width, height = bottom, border = "none"}
    end
    if at == "corner" then
        return {
            anchor = "SE",
            row = abovePanels(bottom),
            col = width,
            focusable = false,
            noautocmd = true,
            zindex = 55
        }
    end
    if at == "centre" then
        return {}
    end
    local below = vim.fn.screenrow() + height + 3 <= vim.o.lines
    return {relative = "cursor", anchor = below and "NW" or "SW", row = below and 1 or 0}
end
local function fit(____bindingPattern0, ____bindingPattern1)
    local window
    local buffer
    buffer = ____bindingPattern0.buffer
    window = ____bindingPattern0.window
    local footer
    local title
    local at
    at = ____bindingPattern1.at
    if at == nil then
        at = "centre"
    end
    title = ____bindingPattern1.title
    if title == nil then
        title = ""
    end
    footer = ____bindingPattern1.footer
    if footer == nil then
        footer = ""
    end
    local ____vim_o_3 = vim.o
    local lines = ____vim_o_3.lines
    local columns = ____vim_o_3.columns
    local widest, tallest = unpack(
        at == "corner" and ({
            100,
            math.floor(lines / 3)
        }) or ({columns, lines - (at == "cursor" and 4 or 6)}),
        1,
        2
    )
    local width = 1
    for ____, line in ipairs({
        (" " .. title) .. " ",
        (" " .. footer) .. " ",
        unpack(vim.api.nvim_buf_get_lines(buffer, 0, -1, false))
    }) do
        width = math.max(
            width,
            math.min(
                vim.api.nvim_strwidth(line),
                widest,
                columns - (at == "cursor" and 2 or 4)
            )
        )
    end
    vim.api.nvim_win_set_width(window, width)
    local ____vim_api_nvim_win_text_height_result_4 = vim.api.nvim_win_text_height(window, {})
    local all = ____vim_api_nvim_win_text_height_result_4.all
    local height = math.max(
        1,
        math.min(all, tallest)
    )
    local row, col = math.floor((lines - height - 4) / 2), math.floor((columns - width - 2) / 2)
    vim.api.nvim_win_set_config(window, at == "centre" and ({relative = "editor", height = height, row = row, col = col}) or ({height = height}))
end
local function followScreen(made, options)
    local ____options_5 = options
    local at = ____options_5.at
    if at == nil then
        at = "centre"
    end
    local resized
    resized = listen(
        nil,
        "VimResized",
        function()
            if not vim.api.nvim_win_is_valid(made.window) then
                return vim.api.nvim_del_autocmd(resized)
            end
            vim.api.nvim_win_set_config(
                made.window,
                __TS__ObjectAssign(
                    {relative = "editor", row = 0, col = 0},
                    placeFor(at, 0)
                )
            )
            if at ~= "screen" then
                fit(made, options)
            end
        end
    )
    local function forget()
        return {pcall(function() return vim.api.nvim_del_autocmd(resized) end)}
    end
    listen(
        nil,
        "WinClosed",
        forget,
        {
            pattern = tostring(made.window),
            once = true
        }
    )
end
--- Shows lines in a floating window, with an optional `title` and `footer`. It is `at` the "centre" or the "cursor", where
-- q and Esc close it; in the "corner", which takes no focus; or over the whole "screen". The result has its `buffer` and
-- `window`, and `fill(lines)`, `close()` and `on(lhs, description, action)`.
function ____exports.float(lines, options)
    if options == nil then
        options = {}
    end
    local ____options_6 = options
    local at = ____options_6.at
    if at == nil then
        at = "centre"
    end
    local function padded(text)
        local ____temp_7
        if text == nil then
            ____temp_7 = nil
        else
            ____temp_7 = (" " .. text) .. " "
        end
        return ____temp_7
    end
    local title, footer = padded(options.title), padded(options.footer)
    local buffer = ____exports.scratch({})
    local look = {
        relative = "editor",
        row = 0,
        col = 0,
        width = 1,
        height = 1,
        style = "minimal",
        border = "rounded"
    }
    local window = vim.api.nvim_open_win(
        buffer,
        at ~= "corner",
        __TS__ObjectAssign(
            {},
            look,
            {title = title, footer = footer},
            placeFor(at, #lines)
        )
    )
    vim.api.nvim_win_call(
        window,
        function() return vim.cmd("noautocmd setlocal " .. OPTIONS[at]) end
    )
    local made
    made = {
        buffer = buffer,
        window = window,
        fill = function(text)
            setLines(buffer, text)
            if at ~= "screen" then
                fit(made, options)
            end
        end,
        close = function() return vim.api.nvim_win_is_valid(window) and vim.api.nvim_win_close(window, true) end,
        on = function(lhs, desc, action) return vim.keymap.set(
            "n",
            lhs,
            action,
            inBuffer(buffer, {desc = desc, nowait = true})
        ) end
    }
    made.fill(lines)
    if at ~= "cursor" then
        followScreen(made, options)
    end
    if at == "centre" or at == "cursor" then
        for ____, lhs in ipairs({"q", "<Esc>"}) do
            made.on(lhs, "Close", made.close)
        end
    end
    return made
end
return ____exports
