-- Generated from modules/features/git_review/view.ts. Do not edit.
local ____lualib = require("floe.lualib_bundle")
local __TS__ArrayIncludes = ____lualib.__TS__ArrayIncludes
local __TS__ArrayFilter = ____lualib.__TS__ArrayFilter
local __TS__ArrayFindIndex = ____lualib.__TS__ArrayFindIndex
local __TS__ArrayIndexOf = ____lualib.__TS__ArrayIndexOf
local __TS__ArrayToReversed = ____lualib.__TS__ArrayToReversed
local __TS__ArrayFind = ____lualib.__TS__ArrayFind
local ____exports = {}
local ____api = require("floe.api")
local always = ____api.always
local files = ____api.files
local jobs = ____api.jobs
local notice = ____api.notice
local texts = ____api.texts
local windows = ____api.windows
local ____hunks = require("floe.modules.features.git_review.hunks")
local hunksOf = ____hunks.hunksOf
local visit = ____hunks.visit
local ____list = require("floe.modules.features.git_review.list")
local markList = ____list.markList
local ____panes = require("floe.modules.features.git_review.panes")
local dress = ____panes.dress
local letGo = ____panes.letGo
local literal = ____panes.literal
local name = ____panes.name
local put = ____panes.put
local putFile = ____panes.putFile
local textBuffer = ____panes.textBuffer
local undress = ____panes.undress
local within = ____panes.within
local ____sides = require("floe.modules.features.git_review.sides")
local sidesOf = ____sides.sidesOf
--- In the command line, since a notice would cover the lines that it is about.
function ____exports.say(text)
    if text == nil then
        text = ""
    end
    if vim.o.cmdheight == 0 then
        local ____ = vim.startswith(text, "This") and notice(text)
        return nil
    end
    vim.cmd("redraw")
    vim.api.nvim_echo({{text}}, false, {})
end
____exports.currentChange = function(____bindingPattern0)
    local index
    local changes
    changes = ____bindingPattern0.changes
    index = ____bindingPattern0.index
    return changes[index + 1]
end
local function barOf(____bindingPattern0, path, side, other)
    local label
    label = ____bindingPattern0.label
    if path == nil then
        return "%#Comment#no file"
    end
    local traits = __TS__ArrayFilter(
        side.traits,
        function(____, trait)
            local ____opt_0 = other
            return (____opt_0 and __TS__ArrayIncludes(other and other.traits, trait)) ~= true
        end
    )
    local more = #traits > 0 and " %#WarningMsg#" .. table.concat(traits, ", ") or ""
    return ((("%#Comment#" .. literal(vim.fn.strcharpart(label, 0, 16))) .. "%* %<") .. literal(path)) .. more
end
local function putSide(____bindingPattern0, window, side, ____bindingPattern1, path)
    local comparison
    comparison = ____bindingPattern0.comparison
    local label
    local at
    at = ____bindingPattern1.at
    label = ____bindingPattern1.label
    local ____comparison_repository_4 = comparison.repository
    local root = ____comparison_repository_4.root
    if side.file ~= nil then
        local opened, pane = pcall(putFile, window, side.file)
        if opened then
            return pane
        end
        side.lines = nil
        side.note = "It cannot be opened: " .. (texts.capture(pane, "E%d+: [^\n]*") or pane)
    end
    local commit = texts.matches(at, "^%x+$") and not comparison.request.snapshot and at or nil
    local pane = put(
        window,
        textBuffer(side, {root = root, path = path, commit = commit})
    )
    name(
        pane.buffer,
        (vim.fs.basename(path) .. ", ") .. label
    )
    return pane
end
--- A side with no file needs no room.
local function share(____bindingPattern0, ____bindingPattern1)
    local right
    local left
    left = ____bindingPattern0.left
    right = ____bindingPattern0.right
    local now
    local old
    old = ____bindingPattern1.old
    now = ____bindingPattern1.now
    local width = vim.fn.winwidth(left.window) + vim.fn.winwidth(right.window)
    local narrow = 8
    within(
        left.window,
        "vertical resize " .. tostring(not old and narrow or (not now and width - narrow or math.floor(width / 2)))
    )
end
local function replace(view, fill, keep)
    if keep == nil then
        keep = false
    end
    local before = view.right
    view.busy = true
    always(
        function()
            view.busy = false
            return false
        end,
        function()
            undress(before)
            within(before.window, "diffoff!")
            fill()
            if view.right.buffer == before.buffer then
                view.right.opened = before.opened
            else
                letGo(before, keep)
            end
        end
    )
    markList(
        view.list,
        view.comparison.title,
        view.changes,
        view.index,
        view.hint
    )
    view.shown()
end
--- The sides of a change. The editor waits for them, so that keys which are typed ahead act on that file.
function ____exports.read(view, index, asked)
    if asked == nil then
        asked = false
    end
    view.busy = true
    local sides
    local function ask()
        sides = sidesOf(view.comparison, view.changes[index + 1], asked)
        local ____ = sides
        return nil
    end
    always(
        function()
            view.busy = false
            return false
        end,
        jobs.blocking,
        ask
    )
    return sides
end
--- `followed` says that the user has opened it, and may want to go back.
function ____exports.show(view, index, ____bindingPattern0, followed)
    if followed == nil then
        followed = false
    end
    local after
    local before
    before = ____bindingPattern0[1]
    after = ____bindingPattern0[2]
    local ____view_comparison_5 = view.comparison
    local from = ____view_comparison_5.from
    local to = ____view_comparison_5.to
    local repository = ____view_comparison_5.repository
    local change = view.changes[index + 1]
    local old = change.old
    local now = change.now
    local path = change.path
    if not vim.api.nvim_win_is_valid(view.right.window) then
        return
    end
    local file = (repository.root .. "/") .. path
    if not now and to.at == "files" and before.lines and not files.exists(file) and vim.fn.bufloaded(file) == 0 then
        after.file = file
    end
    if old and now and before.lines and vim.deep_equal(before.lines, after.lines) then
        local ____after_traits_6 = after.traits
        ____after_traits_6[#____after_traits_6 + 1] = "same lines"
    end
    if followed then
        local ____temp_7 = {file, after.lines or ({})}
        after.file = ____temp_7[1]
        after.lines = ____temp_7[2]
    end
    local function fill()
        view.left = putSide(
            view,
            view.left.window,
            before,
            from,
            old and old.path or path
        )
        view.right = putSide(
            view,
            view.right.window,
            after,
            to,
            path
        )
        local ____temp_10 = {index, false, before.lines ~= nil and after.lines ~= nil}
        view.index = ____temp_10[1]
        view.astray = ____temp_10[2]
        view.compared = ____temp_10[3]
        local left, right = vim.bo[view.left.buffer], vim.bo[view.right.buffer]
        left.tabstop = right.tabstop
        dress(
            view.left,
            barOf(from, old and old.path, before, now and after),
            view.compared
        )
        dress(
            view.right,
            barOf(to, now and now.path, after, old and before),
            view.compared
        )
        share(view, change)
        vim.api.nvim_set_current_win(((now or followed) and view.right or view.left).window)
    end
    replace(view, fill, followed)
end
--- The user has opened something in the right window, as by `gd` or a picker.
function ____exports.follow(view)
    local ____view_right_15 = view.right
    local window = ____view_right_15.window
    local buffer = vim.api.nvim_win_get_buf(window)
    if view.busy or buffer == view.right.buffer then
        return
    end
    local ____view_comparison_16 = view.comparison
    local repository = ____view_comparison_16.repository
    local to = ____view_comparison_16.to
    local file = vim.api.nvim_buf_get_name(buffer)
    local real = (tostring(files.realPath(vim.fs.dirname(file))) .. "/") .. vim.fs.basename(file)
    local index = to.at == "files" and __TS__ArrayFindIndex(
        view.changes,
        function(____, ____bindingPattern0)
            local path
            path = ____bindingPattern0.path
            return (repository.root .. "/") .. path == real
        end
    ) or -1
    if index >= 0 then
        local cursor = vim.api.nvim_win_get_cursor(window)
        ____exports.show(
            view,
            index,
            ____exports.read(view, index),
            true
        )
        pcall(function() return vim.api.nvim_win_set_cursor(window, cursor) end)
        return within(window, "normal! zv")
    end
    local function fill()
        local ____temp_17 = {
            put(
                view.left.window,
                windows.scratch({})
            ),
            {window = window, buffer = buffer}
        }
        view.left = ____temp_17[1]
        view.right = ____temp_17[2]
        local ____temp_18 = {true, false}
        view.astray = ____temp_18[1]
        view.compared = ____temp_18[2]
        dress(view.left, "%#Comment#no diff", false)
        share(view, {})
    end
    replace(view, fill, true)
end
local function hunks(view)
    local ____exports_currentChange_result_19 = ____exports.currentChange(view)
    local old = ____exports_currentChange_result_19.old
    local now = ____exports_currentChange_result_19.now
    return view.compared and old and now and hunksOf(view.left.buffer, view.right.buffer) or ({})
end
local function arrive(view, all, hunk)
    visit(hunk or ({line = 1, column = 0, size = 0}), view.left.window)
    ____exports.say(hunk and ((("Hunk " .. tostring(__TS__ArrayIndexOf(all, hunk) + 1)) .. " of ") .. tostring(#all)) .. " in this file")
end
--- Shows a file at its first hunk, or with `way` -1 at its last.
function ____exports.enter(view, index, way, sides)
    if way == nil then
        way = 1
    end
    if sides == nil then
        sides = ____exports.read(view, index)
    end
    ____exports.show(view, index, sides)
    local all = hunks(view)
    arrive(view, all, all[(way > 0 and 0 or #all - 1) + 1])
end
function ____exports.moveFile(view, by)
    local index = math.max(
        0,
        math.min(view.index + by, #view.changes - 1)
    )
    if index == view.index and not view.astray then
        ____exports.say(("This is the " .. (by > 0 and "last" or "first")) .. " file")
    else
        ____exports.enter(view, index)
    end
end
--- A file with no hunk, such as one that was only renamed, is one stop. Returns false at the end.
local function step(view, way)
    if view.astray then
        ____exports.enter(view, view.index, way)
        return true
    end
    local all = hunks(view)
    local line = unpack(
        vim.api.nvim_win_get_cursor(view.right.window),
        1,
        1
    )
    if line == nil then
        line = 1
    end
    local next = __TS__ArrayFind(
        way > 0 and all or __TS__ArrayToReversed(all),
        function(____, hunk) return (hunk.line - line) * way > 0 end
    )
    if next then
        vim.api.nvim_set_current_win(view.right.window)
        arrive(view, all, next)
    elseif view.changes[view.index + way + 1] then
        ____exports.enter(view, view.index + way, way)
    else
        ____exports.say(("This is the " .. (way > 0 and "last" or "first")) .. " hunk of the review")
        return false
    end
    return true
end
function ____exports.moveHunk(view, by)
    do
        local left = math.abs(by)
        while left > 0 do
            if not step(view, by > 0 and 1 or -1) then
                return
            end
            left = left - 1
        end
    end
end
return ____exports
