-- Generated from modules/features/git_review/tab.ts. Do not edit.
local ____lualib = require("floe.lualib_bundle")
local __TS__ArrayFind = ____lualib.__TS__ArrayFind
local __TS__ObjectAssign = ____lualib.__TS__ObjectAssign
local __TS__ArrayFindIndex = ____lualib.__TS__ArrayFindIndex
local __TS__ArraySlice = ____lualib.__TS__ArraySlice
local __TS__SparseArrayNew = ____lualib.__TS__SparseArrayNew
local __TS__SparseArrayPush = ____lualib.__TS__SparseArrayPush
local __TS__SparseArraySpread = ____lualib.__TS__SparseArraySpread
local __TS__ArrayMap = ____lualib.__TS__ArrayMap
local __TS__ArrayPush = ____lualib.__TS__ArrayPush
local __TS__ArrayFlatMap = ____lualib.__TS__ArrayFlatMap
local __TS__ArrayIncludes = ____lualib.__TS__ArrayIncludes
local __TS__ArrayEvery = ____lualib.__TS__ArrayEvery
local ____exports = {}
local ____api = require("floe.api")
local jobs = ____api.jobs
local listen = ____api.listen
local windows = ____api.windows
local ____changes = require("floe.modules.features.git_review.changes")
local changesOf = ____changes.changesOf
local ____keys = require("floe.modules.features.git_review.keys")
local lend = ____keys.lend
local takeBack = ____keys.takeBack
local ____list = require("floe.modules.features.git_review.list")
local fillList = ____list.fillList
local fitList = ____list.fitList
local markList = ____list.markList
local openList = ____list.openList
local ____panes = require("floe.modules.features.git_review.panes")
local letGo = ____panes.letGo
local setOptions = ____panes.setOptions
local undress = ____panes.undress
local within = ____panes.within
local ____view = require("floe.modules.features.git_review.view")
local currentChange = ____view.currentChange
local enter = ____view.enter
local follow = ____view.follow
local moveFile = ____view.moveFile
local moveHunk = ____view.moveHunk
local read = ____view.read
local say = ____view.say
local show = ____view.show
local review
____exports.isCurrent = function() return (review and review.tab) == vim.api.nvim_get_current_tabpage() end
local function windowsOf(____bindingPattern0)
    local list
    local right
    local left
    left = ____bindingPattern0.left
    right = ____bindingPattern0.right
    list = ____bindingPattern0.list
    return {left.window, right.window, list}
end
function ____exports.close()
    if not review then
        return
    end
    local ____review_2 = review
    local view = ____review_2.view
    local tab = ____review_2.tab
    local back = ____review_2.back
    local group = ____review_2.group
    local leaving = ____exports.isCurrent() or not vim.api.nvim_tabpage_is_valid(tab)
    review = nil
    vim.api.nvim_del_augroup_by_id(group)
    takeBack()
    undress(view.right)
    if vim.api.nvim_tabpage_is_valid(tab) then
        if vim.fn.tabpagenr("$") == 1 then
            vim.cmd("tabnew")
        end
        vim.cmd("hide tabclose! " .. tostring(vim.api.nvim_tabpage_get_number(tab)))
    end
    if leaving and vim.api.nvim_win_is_valid(back) then
        vim.api.nvim_set_current_win(back)
    end
    letGo(view.right)
    say()
end
--- The file on show keeps its place in the list, even if it no longer differs.
local function refresh(own)
    local ____own_3, ____asked_4 = own, "asked"
    local ____own_asked_5 = ____own_3[____asked_4] + 1
    ____own_3[____asked_4] = ____own_asked_5
    local turn = ____own_asked_5
    jobs.start(function()
        local ____own_6 = own
        local view = ____own_6.view
        local ok, changes = pcall(changesOf, view.comparison)
        if not ok or review ~= own or turn ~= own.asked or view.busy then
            return
        end
        local shown = currentChange(view)
        local found = __TS__ArrayFind(
            changes,
            function(____, ____bindingPattern0)
                local path
                path = ____bindingPattern0.path
                return path == shown.path
            end
        )
        if not found then
            changes[#changes + 1] = __TS__ObjectAssign({}, shown, {status = " ", added = 0, removed = 0})
        end
        table.sort(
            changes,
            function(one, other) return one.path < other.path end
        )
        local ____temp_7 = {
            changes,
            __TS__ArrayFindIndex(
                changes,
                function(____, ____bindingPattern0)
                    local path
                    path = ____bindingPattern0.path
                    return path == shown.path
                end
            )
        }
        view.changes = ____temp_7[1]
        view.index = ____temp_7[2]
        fillList(view.list, changes)
        markList(
            view.list,
            view.comparison.title,
            changes,
            view.index,
            view.hint
        )
        local function stored(____bindingPattern0)
            local now
            local old
            old = ____bindingPattern0.old
            now = ____bindingPattern0.now
            local ____temp_13 = old and old.id
            local ____temp_12
            if view.comparison.to.at == "files" then
                ____temp_12 = not now
            else
                ____temp_12 = now and now.id
            end
            return (tostring(____temp_13) .. " ") .. tostring(____temp_12)
        end
        if found and ____exports.isCurrent() and not view.astray and stored(found) ~= stored(shown) then
            show(
                view,
                view.index,
                read(view, view.index)
            )
        end
    end)
end
local function keysOf(view, settings)
    local help, rows
    function help()
        local function line(keys, text)
            return string.format(" %-16s %s ", keys, text)
        end
        local lines = __TS__ArrayMap(
            rows,
            function(____, ____bindingPattern0)
                local text
                local keys
                keys = ____bindingPattern0[1]
                if keys == nil then
                    keys = {}
                end
                text = ____bindingPattern0[2]
                return line(
                    table.concat(keys, " "),
                    text
                )
            end
        )
        __TS__ArrayPush(
            lines,
            line("<CR>", "In the list, show that file"),
            line("do", "Take this hunk back"),
            line("zR", "Unfold all")
        )
        windows.float(lines, {title = "Review"})
    end
    local more = view.comparison.request.hunkKeys or ({})
    local function count()
        return math.max(vim.v.count, 1)
    end
    local ____array_14 = __TS__SparseArrayNew(unpack(settings.next_hunk or ({})))
    __TS__SparseArrayPush(
        ____array_14,
        unpack(__TS__ArraySlice(more, 0, 1))
    )
    local ____temp_16 = {
        {__TS__SparseArraySpread(____array_14)},
        "Next hunk, across files",
        function() return moveHunk(
            view,
            count()
        ) end
    }
    local ____array_15 = __TS__SparseArrayNew(unpack(settings.previous_hunk or ({})))
    __TS__SparseArrayPush(
        ____array_15,
        unpack(__TS__ArraySlice(more, 1))
    )
    rows = {
        ____temp_16,
        {
            {__TS__SparseArraySpread(____array_15)},
            "Previous hunk",
            function() return moveHunk(
                view,
                -count()
            ) end
        },
        {
            settings.next_file,
            "Next file",
            function() return moveFile(
                view,
                count()
            ) end
        },
        {
            settings.previous_file,
            "Previous file",
            function() return moveFile(
                view,
                -count()
            ) end
        },
        {settings.help, "These keys", help},
        {settings.close, "Close the review", ____exports.close}
    }
    return __TS__ArrayFlatMap(
        rows,
        function(____, ____bindingPattern0)
            local action
            local text
            local keys
            keys = ____bindingPattern0[1]
            if keys == nil then
                keys = {}
            end
            text = ____bindingPattern0[2]
            action = ____bindingPattern0[3]
            return __TS__ArrayMap(
                keys,
                function(____, lhs) return {lhs, text, action} end
            )
        end
    )
end
local function offerKeys(view, keys)
    local window = vim.api.nvim_get_current_win()
    local choose = {
        "<CR>",
        "Show this file",
        function() return enter(
            view,
            vim.fn.line(".") - 1
        ) end
    }
    local reveal = {
        "<CR>",
        "Show it anyway",
        function() return enter(
            view,
            view.index,
            1,
            read(view, view.index, true)
        ) end
    }
    if window == view.list then
        local ____lend_18 = lend
        local ____array_17 = __TS__SparseArrayNew(unpack(keys))
        __TS__SparseArrayPush(____array_17, choose)
        ____lend_18({__TS__SparseArraySpread(____array_17)})
    elseif __TS__ArrayIncludes(
        windowsOf(view),
        window
    ) then
        local ____lend_21 = lend
        local ____temp_20
        if view.compared or view.astray then
            ____temp_20 = keys
        else
            local ____array_19 = __TS__SparseArrayNew(unpack(keys))
            __TS__SparseArrayPush(____array_19, reveal)
            ____temp_20 = {__TS__SparseArraySpread(____array_19)}
        end
        ____lend_21(____temp_20)
    else
        takeBack()
    end
end
local function watch(own)
    local ____own_22 = own
    local view = ____own_22.view
    local group = ____own_22.group
    local function soon(job)
        return function() return vim.schedule(function() return review == own and __TS__ArrayEvery(
            windowsOf(view),
            function(____, each) return vim.api.nvim_win_is_valid(each) end
        ) and job() end) end
    end
    listen(
        group,
        {"WinEnter", "BufEnter"},
        function() return view.busy ~= true and view.shown() end
    )
    listen(
        group,
        "BufWinEnter",
        soon(function() return follow(view) end)
    )
    listen(
        group,
        {"BufWritePost", "TabEnter", "FocusGained", "TermLeave"},
        soon(function() return ____exports.isCurrent() and refresh(own) end)
    )
    listen(
        group,
        "VimResized",
        soon(function() return fitList(view.list, #view.changes) end)
    )
    local function closing()
        undress(view.right)
        vim.schedule(function() return review == own and ____exports.close() end)
    end
    listen(
        group,
        "WinClosed",
        closing,
        {pattern = __TS__ArrayMap(
            windowsOf(view),
            function(____, window) return tostring(window) end
        )}
    )
end
function ____exports.open(comparison, changes, first, settings)
    local keys
    ____exports.close()
    local back = vim.api.nvim_get_current_win()
    local blank = windows.scratch({})
    vim.cmd("stopinsert | tab sbuffer " .. tostring(blank))
    within(0, "setlocal winfixbuf& winfixwidth& winfixheight& | diffoff")
    local right = {
        window = vim.api.nvim_get_current_win(),
        buffer = blank
    }
    local left = {
        window = vim.api.nvim_open_win(blank, false, {split = "left"}),
        buffer = blank
    }
    setOptions(left.window, {winfixbuf = true})
    local hints = {{settings.next_hunk, "next"}, {settings.close, "close"}, {settings.help, "keys"}}
    local hint = table.concat(
        __TS__ArrayFlatMap(
            hints,
            function(____, ____bindingPattern0)
                local text
                local keys
                keys = ____bindingPattern0[1]
                text = ____bindingPattern0[2]
                local ____opt_23 = keys
                if ____opt_23 ~= nil then
                    local ____opt_24 = keys
                    ____opt_23 = __TS__ArrayMap(
                        ____opt_24 and __TS__ArraySlice(keys, 0, 1),
                        function(____, lhs) return (lhs .. " ") .. text end
                    )
                end
                return ____opt_23 or ({})
            end
        ),
        "  "
    )
    local list = openList(comparison.repository.root)
    local view
    view = {
        comparison = comparison,
        changes = changes,
        index = 0,
        left = left,
        right = right,
        list = list,
        hint = hint,
        shown = function() return offerKeys(view, keys) end
    }
    keys = keysOf(view, settings)
    local group = vim.api.nvim_create_augroup("floe_review", {})
    review = {
        view = view,
        tab = vim.api.nvim_get_current_tabpage(),
        back = back,
        group = group,
        asked = 0
    }
    fillList(list, changes)
    watch(review)
    enter(view, 0, 1, first)
    fitList(list, #changes)
end
return ____exports
