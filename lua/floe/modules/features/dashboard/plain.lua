-- Generated from modules/features/dashboard/plain.ts. Do not edit.
local ____lualib = require("floe.lualib_bundle")
local __TS__ArrayPush = ____lualib.__TS__ArrayPush
local __TS__ArrayFlatMap = ____lualib.__TS__ArrayFlatMap
local __TS__ArrayFilter = ____lualib.__TS__ArrayFilter
local ____exports = {}
local ____api = require("floe.api")
local inBuffer = ____api.inBuffer
local listen = ____api.listen
local ____contents = require("floe.modules.features.dashboard.contents")
local heightOf = ____contents.heightOf
local sections = ____contents.sections
local status = ____contents.status
local WIDTH = ____contents.WIDTH
local marks = vim.api.nvim_create_namespace("floe.dashboard")
local function linesOf(options, all, window, ended)
    local ____vim_fn_getwininfo_result_0 = vim.fn.getwininfo(window)
    local width = ____vim_fn_getwininfo_result_0[1].width
    local height = ____vim_fn_getwininfo_result_0[1].height
    local textoff = ____vim_fn_getwininfo_result_0[1].textoff
    local function margin(size)
        return string.rep(
            " ",
            math.floor(((width or 0) - size) / 2) - (textoff or 0)
        )
    end
    local function centred(text, look)
        return {{
            margin(vim.api.nvim_strwidth(text)) .. text,
            look
        }}
    end
    local lines = {}
    do
        local row = 2
        while row < ((height or 0) - heightOf(options, all)) / 2 do
            lines[#lines + 1] = {}
            row = row + 1
        end
    end
    for ____, text in ipairs(options.header) do
        lines[#lines + 1] = centred(text, "Function")
    end
    for ____, ____value in ipairs(all) do
        local title = ____value.title
        local choices = ____value.choices
        lines[#lines + 1] = {}
        if title ~= nil then
            lines[#lines + 1] = {{
                margin(WIDTH) .. title,
                "Comment"
            }}
        end
        for ____, ____value in ipairs(choices) do
            local key = ____value.key
            local label = ____value.label
            local gap = string.rep(
                " ",
                WIDTH - vim.api.nvim_strwidth(label .. key)
            )
            lines[#lines + 1] = {
                {
                    (margin(WIDTH) .. label) .. gap,
                    "Normal"
                },
                {key, "Keyword"}
            }
        end
    end
    __TS__ArrayPush(
        lines,
        {},
        centred(
            status(ended),
            "Comment"
        )
    )
    return lines
end
--- As alpha has its window, so that nothing moves when it takes over. Returns the function that undoes it.
local function bareWindow()
    local window = vim.api.nvim_get_current_win()
    vim.cmd("setlocal nonumber norelativenumber nocursorline signcolumn=no")
    local function undo()
        return vim.cmd("setlocal number< relativenumber< cursorline< signcolumn<")
    end
    return function() return vim.api.nvim_win_is_valid(window) and vim.api.nvim_win_call(window, undo) end
end
--- Returns a function that takes it away if the user is still looking at it, and says whether it did.
function ____exports.show(options, briefly)
    local restore = briefly and bareWindow() or nil
    local buffer, group = vim.api.nvim_get_current_buf(), vim.api.nvim_create_augroup("floe.dashboard", {})
    local ended, shown, keys = false, true, {}
    local function clear()
        vim.api.nvim_buf_clear_namespace(buffer, marks, 0, -1)
        for ____, key in ipairs(keys) do
            pcall(
                vim.keymap.del,
                "n",
                key,
                inBuffer(buffer)
            )
        end
        keys = {}
    end
    local function close()
        if not shown then
            return
        end
        shown = false
        vim.api.nvim_del_augroup_by_id(group)
        if restore ~= nil then
            restore()
        end
        if vim.api.nvim_buf_is_valid(buffer) then
            clear()
        end
    end
    local function draw()
        clear()
        local all = sections(options)
        for ____, ____value in ipairs(__TS__ArrayFilter(
            __TS__ArrayFlatMap(
                all,
                function(____, ____bindingPattern0)
                    local choices
                    choices = ____bindingPattern0.choices
                    return choices
                end
            ),
            function(____, each) return each.key ~= "i" end
        )) do
            local key = ____value.key
            local label = ____value.label
            local run = ____value.run
            vim.keymap.set(
                "n",
                key,
                run,
                inBuffer(buffer, {nowait = true, desc = label})
            )
            keys[#keys + 1] = key
        end
        local lines = linesOf(
            options,
            all,
            vim.fn.bufwinid(buffer),
            ended
        )
        vim.api.nvim_buf_set_extmark(
            buffer,
            marks,
            0,
            0,
            {virt_lines = lines}
        )
    end
    local function redraw()
        return vim.fn.bufwinid(buffer) ~= -1 and draw()
    end
    listen(
        group,
        "User",
        function(____bindingPattern0)
            local match
            match = ____bindingPattern0.match
            ended = ended or match == "FloeInstalled"
            local ____ = ended
            return redraw()
        end,
        {pattern = {"FloePluginsAdded", "FloeInstalled"}}
    )
    listen(group, {"VimResized", "WinResized"}, redraw)
    listen(group, {
        "InsertEnter",
        "BufWinLeave",
        "BufUnload",
        "BufFilePre",
        "FileType",
        "TermOpen"
    }, close, {buffer = buffer})
    vim.api.nvim_buf_attach(
        buffer,
        false,
        {on_lines = function()
            vim.schedule(close)
            return true
        end}
    )
    local ____vim_o_3, ____shortmess_4 = vim.o, "shortmess"
    ____vim_o_3[____shortmess_4] = ____vim_o_3[____shortmess_4] .. "I"
    draw()
    return function()
        local watched = shown and vim.api.nvim_get_current_buf() == buffer and not vim.bo.modified and vim.fn.mode(true) == "n"
        if watched then
            close()
        end
        return watched
    end
end
return ____exports
