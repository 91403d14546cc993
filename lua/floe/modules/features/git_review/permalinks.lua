-- Generated from modules/features/git_review/permalinks.ts. Do not edit.
local ____lualib = require("floe.lualib_bundle")
local __TS__ArrayIncludes = ____lualib.__TS__ArrayIncludes
local __TS__SparseArrayNew = ____lualib.__TS__SparseArrayNew
local __TS__SparseArrayPush = ____lualib.__TS__SparseArrayPush
local __TS__SparseArraySpread = ____lualib.__TS__SparseArraySpread
local __TS__ArrayFilter = ____lualib.__TS__ArrayFilter
local __TS__ArrayFind = ____lualib.__TS__ArrayFind
local __TS__ObjectAssign = ____lualib.__TS__ObjectAssign
local __TS__ArrayFlatMap = ____lualib.__TS__ArrayFlatMap
local ____exports = {}
local ____api = require("floe.api")
local copyText = ____api.copyText
local files = ____api.files
local notice = ____api.notice
local project = ____api.project
local ____forges = require("floe.modules.features.git_review.forges")
local linkTo = ____forges.linkTo
local ____git = require("floe.modules.features.git_review.git")
local ask = ____git.ask
local attempt = ____git.attempt
local branchOf = ____git.branchOf
local commitOf = ____git.commitOf
local git = ____git.git
local ____hunks = require("floe.modules.features.git_review.hunks")
local differences = ____hunks.differences
local ____remotes = require("floe.modules.features.git_review.remotes")
local remoteSite = ____remotes.remoteSite
local ____sides = require("floe.modules.features.git_review.sides")
local decode = ____sides.decode
local function originHere()
    local shown = vim.b.floe_origin
    if (shown and shown.commit) ~= nil then
        return shown
    end
    local name = vim.api.nvim_buf_get_name(0)
    if vim.bo.buftype ~= "" or name == "" then
        error("this buffer is no file", 0)
    end
    local file = files.realPath(name) or name
    local root = project.repository(file) or error("this file is in no git repository", 0)
    return {
        root = root,
        path = vim.fs.relpath(root, file) or file
    }
end
--- The one that the branch follows comes first.
local function remotesOf(repository)
    local all = ask(repository, "remote")
    local followed = ask(
        repository,
        "config",
        "--get",
        ("branch." .. tostring(branchOf(repository))) .. ".remote"
    )
    local ____vim_list_unique_3 = vim.list.unique
    local ____array_2 = __TS__SparseArrayNew(unpack(followed))
    __TS__SparseArrayPush(
        ____array_2,
        "origin",
        "upstream",
        unpack(all)
    )
    return __TS__ArrayFilter(
        ____vim_list_unique_3({__TS__SparseArraySpread(____array_2)}),
        function(____, name) return __TS__ArrayIncludes(all, name) end
    )
end
--- The latest commit at or before `tip` that a remote has.
local function pushed(repository, remote, tip)
    local ahead = ask(
        repository,
        "rev-list",
        "--boundary",
        tip,
        "--not",
        "--remotes=" .. remote,
        "--"
    )
    local boundary = __TS__ArrayFind(
        ahead,
        function(____, line) return vim.startswith(line, "-") end
    )
    local ____temp_5
    if #ahead == 0 then
        ____temp_5 = tip
    else
        local ____temp_4
        if boundary == nil then
            ____temp_4 = nil
        else
            ____temp_4 = string.sub(boundary, 2)
        end
        ____temp_5 = ____temp_4
    end
    return ____temp_5
end
--- Where the buffer's lines are in a commit, if it has them unchanged.
local function placeIn(repository, wanted, lines)
    local ____attempt_result_6 = attempt(repository, {"cat-file", "blob", (wanted.commit .. ":") .. wanted.path})
    local ok = ____attempt_result_6.ok
    local stdout = ____attempt_result_6.stdout
    local ____ok_7
    if ok then
        ____ok_7 = decode(stdout).lines
    else
        ____ok_7 = nil
    end
    local old = ____ok_7
    if not old then
        return nil
    end
    local shift = 0
    for ____, ____value in ipairs(differences(old, lines)) do
        local removed = ____value[2]
        local start = ____value[3]
        local added = ____value[4]
        if start + math.max(added, 1) <= wanted.first then
            shift = shift + (removed - added)
        elseif start + (added == 0 and 1 or 0) <= wanted.last then
            return nil
        end
    end
    return __TS__ObjectAssign({}, wanted, {first = wanted.first + shift, last = wanted.last + shift})
end
local function linkHere(hosts)
    local one, other = vim.fn.line("v"), vim.fn.line(".")
    if vim.fn.mode() ~= "n" then
        vim.cmd("normal! " .. vim.keycode("<Esc>"))
    end
    local ____temp_8 = {
        originHere(),
        vim.api.nvim_buf_get_lines(0, 0, -1, false)
    }
    local root = ____temp_8[1].root
    local path = ____temp_8[1].path
    local commit = ____temp_8[1].commit
    local lines = ____temp_8[2]
    local repository = {root = root}
    git(repository, {"rev-parse", "--git-dir"})
    local tip = commit or commitOf(repository, "HEAD") or error("this repository has no commit yet", 0)
    local remotes = __TS__ArrayFlatMap(
        remotesOf(repository),
        function(____, name)
            local site = remoteSite(repository, name)
            return site and ({{name = name, site = site}}) or ({})
        end
    )
    local first = remotes[1] or error("this repository has no remote on a host", 0)
    local function place(at)
        local ____temp_9
        if at == nil then
            ____temp_9 = nil
        else
            ____temp_9 = placeIn(
                repository,
                {
                    commit = at,
                    path = path,
                    first = math.min(one, other),
                    last = math.max(one, other)
                },
                lines
            )
        end
        return ____temp_9
    end
    for ____, ____value in ipairs(remotes) do
        local name = ____value.name
        local site = ____value.site
        local target = place(pushed(repository, name, tip))
        if target then
            return {
                linkTo(site, target, hosts),
                ""
            }
        end
    end
    local target = place(tip) or error((one == other and "this line is" or "these lines are") .. " not committed", 0)
    return {
        linkTo(first.site, target, hosts),
        ", which works once you have pushed"
    }
end
local function withLink(hosts, use)
    local ok, link = pcall(linkHere, hosts)
    if ok then
        use(unpack(link))
    else
        notice("no permalink: " .. link, "warn")
    end
end
____exports.copy = function(hosts) return withLink(
    hosts,
    function(url, caveat) return copyText(url, "the link" .. caveat) end
) end
function ____exports.open(hosts)
    withLink(
        hosts,
        function(url, caveat)
            local ____, failure = vim.ui.open(url)
            if failure ~= nil then
                copyText(url, "the link (no browser was found)")
            else
                notice("opened the link" .. caveat)
            end
        end
    )
end
return ____exports
