-- Generated from modules/features/git_signs/views.ts. Do not edit.
local ____lualib = require("floe.lualib_bundle")
local __TS__ArrayFilter = ____lualib.__TS__ArrayFilter
local __TS__ArrayIncludes = ____lualib.__TS__ArrayIncludes
local __TS__ArraySome = ____lualib.__TS__ArraySome
local __TS__ArrayMap = ____lualib.__TS__ArrayMap
local __TS__ArrayForEach = ____lualib.__TS__ArrayForEach
local ____exports = {}
local ____api = require("floe.api")
local inBuffer = ____api.inBuffer
local isBig = ____api.isBig
local listen = ____api.listen
local notice = ____api.notice
local use = ____api.use
local function beside(scheme)
    return __TS__ArrayFilter(
        vim.api.nvim_tabpage_list_wins(0),
        function(____, window) return vim.startswith(
            vim.api.nvim_buf_get_name(vim.api.nvim_win_get_buf(window)),
            scheme .. "://"
        ) end
    )
end
--- The index's side of a diff can be edited, so it may ask.
local function close(scheme)
    for ____, window in ipairs(beside(scheme)) do
        vim.api.nvim_win_call(
            window,
            function() return vim.cmd("silent! confirm quit") end
        )
    end
end
--- The file keeps `q` only as long as those windows are there, and only in its window beside them.
local function closeWithQ(scheme, file)
    local opened = beside(scheme)
    if #opened == 0 or not vim.api.nvim_win_is_valid(file) then
        return
    end
    local all = {
        file,
        unpack(opened)
    }
    local function keys()
        if not __TS__ArrayIncludes(
            all,
            vim.api.nvim_get_current_win()
        ) or vim.fn.reg_recording() ~= "" then
            return "q"
        end
        vim.schedule(function() return close(scheme) end)
        return ""
    end
    local buffers = __TS__ArrayFilter(
        __TS__ArrayMap(
            all,
            function(____, window) return vim.api.nvim_win_get_buf(window) end
        ),
        function(____, buffer) return not __TS__ArraySome(
            vim.api.nvim_buf_get_keymap(buffer, "n"),
            function(____, each) return each.lhs == "q" end
        ) end
    )
    for ____, buffer in ipairs(buffers) do
        vim.keymap.set(
            "n",
            "q",
            keys,
            inBuffer(buffer, {desc = "Close this view", expr = true, nowait = true})
        )
    end
    local function unmap()
        return __TS__ArrayForEach(
            buffers,
            function(____, buffer) return pcall(
                vim.keymap.del,
                "n",
                "q",
                inBuffer(buffer)
            ) end
        )
    end
    listen(
        nil,
        "WinClosed",
        unmap,
        {
            pattern = tostring(opened[1]),
            once = true
        }
    )
end
--- gitsigns closes a blame when its file is hidden. If the file or its window goes otherwise, the blame throws at each event.
function ____exports.closeWithFile()
    if not __TS__ArrayIncludes(
        beside("gitsigns-blame"),
        vim.api.nvim_get_current_win()
    ) then
        return
    end
    require("floe.modules.features.git_signs.patches").refuseUncommitted()
    local view, window = vim.api.nvim_get_current_win(), vim.fn.win_getid(vim.fn.winnr("#"))
    local buffer, file = vim.api.nvim_win_get_buf(view), vim.api.nvim_win_get_buf(window)
    local group = vim.api.nvim_create_augroup(
        "floe.blame." .. tostring(view),
        {}
    )
    local function drop()
        vim.api.nvim_del_augroup_by_id(group)
        if not vim.api.nvim_buf_is_valid(buffer) then
            return
        end
        pcall(vim.api.nvim_clear_autocmds, {group = "GitsignsBlame", buffer = buffer})
        vim.schedule(function() return pcall(vim.api.nvim_buf_delete, buffer, {force = true}) end)
    end
    vim.schedule(function() return pcall(vim.api.nvim_clear_autocmds, {group = "GitsignsBlame", event = "WinResized"}) end)
    listen(group, {"BufUnload", "BufReadPost"}, drop, {buffer = file})
    listen(
        group,
        "WinClosed",
        drop,
        {pattern = table.concat(
            {
                tostring(window),
                tostring(view)
            },
            ","
        )}
    )
end
local function toggle(scheme, open)
    if #beside(scheme) > 0 then
        return close(scheme)
    end
    local window, buffer = vim.api.nvim_get_current_win(), vim.api.nvim_get_current_buf()
    local function isSigned()
        return vim.tbl_get(
            use("gitsigns.cache"),
            "cache",
            buffer,
            "compare_text"
        ) ~= nil
    end
    if vim.bo.buftype ~= "" or isBig(buffer) or not (vim.wait(500, isSigned, 10)) then
        local reason = isBig(buffer) and "it is too big" or "git does not track it, or takes it for binary"
        return notice(vim.bo.buftype == "" and "this file has no signs, as when " .. reason or "this window shows no file")
    end
    open(
        use("gitsigns"),
        function() return vim.schedule(function() return closeWithQ(scheme, window) end) end
    )
end
function ____exports.diff(base)
    if vim.wo.diff and #beside("gitsigns") == 0 then
        return notice("this window shows a diff already")
    end
    toggle(
        "gitsigns",
        function(____bindingPattern0, done)
            local diffthis
            diffthis = ____bindingPattern0.diffthis
            return diffthis(base, {}, done)
        end
    )
end
____exports.blame = function() return toggle(
    "gitsigns-blame",
    function(gitsigns, done) return gitsigns.blame({}, done) end
) end
return ____exports
