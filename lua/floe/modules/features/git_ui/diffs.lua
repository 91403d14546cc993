-- Generated from modules/features/git_ui/diffs.ts. Do not edit.
local ____lualib = require("floe.lualib_bundle")
local __TS__ArrayMap = ____lualib.__TS__ArrayMap
local __TS__ObjectAssign = ____lualib.__TS__ObjectAssign
local ____exports = {}
local ____api = require("floe.api")
local plan = ____api.plan
local texts = ____api.texts
local use = ____api.use
--- What is under the cursor: a file, a section, a stash, a commit or several.
local function requestFor(____bindingPattern0)
    local item
    local section
    section = ____bindingPattern0.section
    item = ____bindingPattern0.item
    local kind, name = section and section.name, item and item.name
    if kind == nil then
        kind = ""
    end
    local paths = type(name) == "string" and ({name}) or ({})
    if kind == "staged" or kind == "unstaged" then
        return {flags = {[kind] = true}, paths = paths}
    end
    if kind == "untracked" then
        return {revisions = {"HEAD"}, paths = paths}
    end
    local names = __TS__ArrayMap(
        type(name) == "table" and name or paths,
        function(____, each) return texts.capture(each, "^[^%s:]+") or each end
    )
    local first, last = names[1], names[#names]
    if first == nil then
        return nil
    end
    return {revisions = (first == last or kind == "stashes") and ({first .. "^!"}) or ({first, last})}
end
function ____exports.fill(builder)
    local reviews = plan().allModules.git_review
    if (reviews and reviews.enabled) ~= true then
        return
    end
    local ____reviews_module_exports_6 = reviews.module.exports
    local open = ____reviews_module_exports_6.open
    local root = use("neogit.lib.git").repo.worktree_root
    local function add(key, text, request)
        return request and builder:action(
            key,
            text,
            function() return vim.schedule(function() return open(__TS__ObjectAssign({}, request, {root = root})) end) end
        )
    end
    local ____builder_7 = builder
    local state = ____builder_7.state
    if state.keys.w then
        local ____state_keys_b_8 = state.keys.b
        if ____state_keys_b_8 == nil then
            ____state_keys_b_8 = add("b", "branch", {})
        end
        return nil
    end
    state.actions = {}
    builder:new_action_group("Review")
    add(
        "d",
        "this",
        requestFor(state.env or ({}))
    )
    add("b", "branch", {})
    builder:action(
        "r",
        "revision or range",
        function() return vim.api.nvim_feedkeys(":Floe review ", "n", false) end
    )
    builder:new_action_group("Uncommitted")
    add("u", "unstaged", {flags = {unstaged = true}})
    add("s", "staged", {flags = {staged = true}})
    add("w", "worktree", {revisions = {"HEAD"}})
end
return ____exports
