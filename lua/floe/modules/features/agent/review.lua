-- Generated from modules/features/agent/review.ts. Do not edit.
local ____lualib = require("floe.lualib_bundle")
local __TS__SparseArrayNew = ____lualib.__TS__SparseArrayNew
local __TS__SparseArrayPush = ____lualib.__TS__SparseArrayPush
local __TS__SparseArraySpread = ____lualib.__TS__SparseArraySpread
local __TS__ArrayFlatMap = ____lualib.__TS__ArrayFlatMap
local ____exports = {}
local ____api = require("floe.api")
local jobs = ____api.jobs
local listen = ____api.listen
local notice = ____api.notice
local texts = ____api.texts
local windows = ____api.windows
local ____snapshots = require("floe.modules.features.agent.snapshots")
local git = ____snapshots.git
local treeOf = ____snapshots.treeOf
local tab
local function hunksOf(baseline)
    local diff = {
        "diff-tree",
        "-r",
        "--no-renames",
        baseline.tree,
        treeOf(baseline)
    }
    local ____vim_split_3 = vim.split
    local ____git_2 = git
    local ____baseline_1 = baseline
    local ____array_0 = __TS__SparseArrayNew(unpack(diff))
    __TS__SparseArrayPush(____array_0, "--name-only", "-z")
    local names = ____vim_split_3(
        ____git_2(
            ____baseline_1,
            {__TS__SparseArraySpread(____array_0)}
        ),
        "\0",
        {trimempty = true}
    )
    return __TS__ArrayFlatMap(
        names,
        function(____, name)
            local filename = (baseline.root .. "/") .. name
            local ____git_6 = git
            local ____baseline_5 = baseline
            local ____array_4 = __TS__SparseArrayNew(
                "--literal-pathspecs",
                unpack(diff)
            )
            __TS__SparseArrayPush(
                ____array_4,
                "--patch",
                "--unified=0",
                "--",
                name
            )
            local patch = ____git_6(
                ____baseline_5,
                {__TS__SparseArraySpread(____array_4)}
            )
            local hunks = {}
            for line, text in string.gmatch(patch, "\n@@ %S+ %+(%d+)[^\n]*\n([^\n]*)") do
                hunks[#hunks + 1] = {
                    filename = filename,
                    lnum = math.max(
                        1,
                        tonumber(line) or 1
                    ),
                    text = text
                }
            end
            return #hunks > 0 and hunks or ({{filename = filename, lnum = 1, text = "changed"}})
        end
    )
end
local function showEarlier(baseline, left, right)
    if not vim.api.nvim_win_is_valid(left) or not vim.api.nvim_win_is_valid(right) then
        return
    end
    local buffer = vim.api.nvim_win_get_buf(right)
    local name = vim.fs.relpath(
        baseline.root,
        vim.api.nvim_buf_get_name(buffer)
    )
    local known, text = pcall(
        git,
        baseline,
        {
            "cat-file",
            "blob",
            (baseline.tree .. ":") .. tostring(name)
        }
    )
    local earlier = windows.scratch(known and vim.split((string.gsub(text, "\r?\n$", "")), "\r?\n") or ({}))
    local ____vim_bo_earlier_9 = vim.bo[earlier]
    local ____opt_7 = vim.bo[buffer]
    ____vim_bo_earlier_9.syntax = ____opt_7 and ____opt_7.filetype or ""
    vim.api.nvim_win_set_buf(left, earlier)
    vim.api.nvim_win_call(
        right,
        function() return vim.cmd("diffoff!") end
    )
    for ____, window in ipairs({left, right}) do
        vim.api.nvim_win_call(
            window,
            function() return vim.cmd("diffthis") end
        )
    end
end
local function open(baseline, hunks)
    vim.cmd("silent! checktime")
    vim.cmd("tabnew | setlocal bufhidden=wipe nobuflisted")
    tab = vim.api.nvim_get_current_tabpage()
    local right = vim.api.nvim_get_current_win()
    local left = vim.api.nvim_open_win(
        windows.scratch({}),
        false,
        {split = "left"}
    )
    vim.fn.setqflist({}, " ", {title = "The agent's changes", items = hunks})
    vim.cmd("botright copen 6")
    vim.api.nvim_set_current_win(right)
    local follow = listen(
        nil,
        "BufWinEnter",
        function()
            if vim.api.nvim_get_current_win() == right then
                vim.schedule(function() return showEarlier(baseline, left, right) end)
            end
        end
    )
    listen(
        nil,
        "WinClosed",
        function() return vim.api.nvim_del_autocmd(follow) end,
        {
            pattern = tostring(right),
            once = true
        }
    )
    vim.cmd("silent cfirst")
    notice(texts.count(#hunks, "hunk") .. ": ]q is the next, do takes one back, and this key ends the review")
end
function ____exports.toggle(baseline)
    if tab ~= nil and vim.api.nvim_tabpage_is_valid(tab) then
        local here = tab == vim.api.nvim_get_current_tabpage()
        vim.api.nvim_set_current_tabpage(tab)
        vim.cmd("diffoff! | silent! tabclose")
        tab = nil
        if here then
            return
        end
    end
    if type(baseline) == "string" then
        return notice(baseline)
    end
    jobs.start(function()
        local ok, hunks = pcall(hunksOf, baseline)
        if not ok then
            notice("the changes cannot be listed: " .. hunks, "warn")
        elseif #hunks == 0 then
            notice("nothing has changed since the agent started")
        else
            vim.schedule(function() return open(baseline, hunks) end)
        end
    end)
end
return ____exports
