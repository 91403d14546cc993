-- Generated from modules/features/git_conflicts/colours.ts. Do not edit.
local ____exports = {}
local ____conflicts = require("floe.modules.features.git_conflicts.conflicts")
local parse = ____conflicts.parse
local GROUPS = {FloeConflictOurs = "DiffAdd", FloeConflictBase = "DiffDelete", FloeConflictTheirs = "DiffText", FloeConflictMarker = "Folded"}
local namespace = vim.api.nvim_create_namespace("floe_conflicts")
local watched = {}
local function paint(buffer)
    vim.api.nvim_buf_clear_namespace(buffer, namespace, 0, -1)
    for ____, ____value in ipairs(parse(vim.api.nvim_buf_get_lines(buffer, 0, -1, false))) do
        local first = ____value.first
        local last = ____value.last
        local ours = ____value.ours
        local base = ____value.base
        local theirs = ____value.theirs
        local function tint(group, line, count, priority)
            if priority == nil then
                priority = 20
            end
            return count > 0 and vim.api.nvim_buf_set_extmark(
                buffer,
                namespace,
                line - 1,
                0,
                {end_row = line - 1 + count, hl_group = group, hl_eol = true, priority = priority}
            )
        end
        local middle = last - #theirs - 1
        tint("FloeConflictOurs", first + 1, #ours)
        tint("FloeConflictBase", middle - #base, #base)
        tint("FloeConflictTheirs", middle + 1, #theirs)
        for ____, line in ipairs(vim.list.unique({first, first + #ours + 1, middle, last})) do
            tint("FloeConflictMarker", line, 1, 150)
        end
    end
end
function ____exports.watch(buffer)
    for name, link in pairs(GROUPS) do
        vim.api.nvim_set_hl(0, name, {link = link, default = true})
    end
    paint(buffer)
    if watched[buffer] ~= nil then
        return
    end
    watched[buffer] = true
    local due = false
    local function changed()
        if due then
            return
        end
        due = true
        vim.schedule(function()
            due = false
            if vim.api.nvim_buf_is_loaded(buffer) then
                paint(buffer)
            end
        end)
    end
    local function detached()
        watched[buffer] = nil
        changed()
    end
    vim.api.nvim_buf_attach(buffer, false, {on_lines = changed, on_reload = changed, on_detach = detached})
end
return ____exports
