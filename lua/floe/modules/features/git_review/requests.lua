-- Generated from modules/features/git_review/requests.ts. Do not edit.
local ____lualib = require("floe.lualib_bundle")
local __TS__ArrayIncludes = ____lualib.__TS__ArrayIncludes
local __TS__ArrayFilter = ____lualib.__TS__ArrayFilter
local __TS__ArrayMap = ____lualib.__TS__ArrayMap
local ____exports = {}
local ____api = require("floe.api")
local askForTrust = ____api.askForTrust
local jobs = ____api.jobs
local notice = ____api.notice
local progress = ____api.progress
local project = ____api.project
local texts = ____api.texts
local ____changes = require("floe.modules.features.git_review.changes")
local changesOf = ____changes.changesOf
local ____comparison = require("floe.modules.features.git_review.comparison")
local compare = ____comparison.compare
local ____git = require("floe.modules.features.git_review.git")
local ask = ____git.ask
local currentRoot = ____git.currentRoot
local ____sides = require("floe.modules.features.git_review.sides")
local sidesOf = ____sides.sidesOf
local tab = require("floe.modules.features.git_review.tab")
--- Of requests that overlap, only the last is shown.
local latest
--- Git cannot compare a file that has a filter without running that.
local function list(comparison)
    local ____comparison_repository_0 = comparison.repository
    local root = ____comparison_repository_0.root
    local ok, changes = pcall(changesOf, comparison)
    if ok then
        return changes
    end
    if not texts.matches(changes, "filter") or not project.gitNeedsTrust(root) then
        error(changes, 0)
    end
    if not askForTrust("Comparing filtered files", root) then
        error("git needs this project's filter, which waits for trust", 0)
    end
    return changesOf(comparison)
end
local function unsaved(____bindingPattern0, listed)
    local repository
    local to
    to = ____bindingPattern0.to
    repository = ____bindingPattern0.repository
    local missing = __TS__ArrayFilter(
        vim.api.nvim_list_bufs(),
        function(____, buffer)
            local ____vim_bo_buffer_1 = vim.bo[buffer]
            local modified = ____vim_bo_buffer_1.modified
            local buftype = ____vim_bo_buffer_1.buftype
            local name = vim.api.nvim_buf_get_name(buffer)
            local ____temp_2
            if modified and buftype == "" and name ~= "" then
                ____temp_2 = vim.fs.relpath(repository.root, name)
            else
                ____temp_2 = nil
            end
            local path = ____temp_2
            return to.at == "files" and path ~= nil and not __TS__ArrayIncludes(listed, path)
        end
    )
    return #missing == 0 and "" or texts.count(#missing, "unsaved file") .. " will count once written"
end
local function start(request, ____bindingPattern0)
    local keys
    local base
    base = ____bindingPattern0.base
    keys = ____bindingPattern0.keys
    local comparison = compare(
        request.root or currentRoot(),
        request,
        base
    )
    local changes = list(comparison)
    local first = changes[1] and sidesOf(comparison, changes[1], false)
    while vim.fn.getcmdwintype() ~= "" do
        jobs.pause(100)
    end
    if latest ~= request then
        return
    end
    local note = unsaved(
        comparison,
        __TS__ArrayMap(
            changes,
            function(____, ____bindingPattern0)
                local path
                path = ____bindingPattern0.path
                return path
            end
        )
    )
    if not first then
        return notice((comparison.title .. ": nothing has changed") .. (note == "" and "" or "; " .. note))
    end
    tab.open(comparison, changes, first, keys)
    if note ~= "" then
        notice(note)
    end
end
--- The tabs, the list and the diff with their bars, the statusline and the command line.
local FEWEST_LINES = 8
function ____exports.open(request, settings)
    if vim.o.lines < FEWEST_LINES then
        return notice("no review: the screen is too small for its windows", "warn")
    end
    latest = request
    local done = false
    vim.defer_fn(
        function() return not done and progress("review", "Finding the changes") end,
        300
    )
    jobs.start(function()
        local ok, cause = pcall(start, request, settings)
        done = true
        progress("review")
        if not ok then
            notice("no review: " .. cause, "warn")
        end
    end)
end
function ____exports.toggle(request, settings)
    if tab.isCurrent() then
        tab.close()
    else
        ____exports.open(request, settings)
    end
end
--- Branches and tags, also as the far end of a range.
function ____exports.complete(lead)
    local found, root = pcall(currentRoot)
    if not found then
        return {}
    end
    local refs = ask({root = root}, "for-each-ref", "--format=%(refname:short)", "--sort=-committerdate")
    local near = texts.capture(lead, "^.*%.%.") or ""
    return __TS__ArrayMap(
        {
            "HEAD",
            unpack(refs)
        },
        function(____, name) return near .. name end
    )
end
return ____exports
