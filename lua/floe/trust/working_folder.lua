-- Generated from src/trust/working_folder.ts. Do not edit.
local ____lualib = require("floe.lualib_bundle")
local __TS__ObjectAssign = ____lualib.__TS__ObjectAssign
local __TS__ArraySome = ____lualib.__TS__ArraySome
local __TS__ArrayFilter = ____lualib.__TS__ArrayFilter
local __TS__ArraySplice = ____lualib.__TS__ArraySplice
local ____exports = {}
local ____events = require("floe.base.events")
local listen = ____events.listen
local ____fs = require("floe.base.fs")
local isRelative = ____fs.isRelative
local normal = ____fs.normal
local ____platform = require("floe.base.platform")
local platform = ____platform.platform
local ____gate = require("floe.trust.gate")
local refuseFound = ____gate.refuseFound
local refuseShims = ____gate.refuseShims
local ____held = require("floe.trust.held")
local hold = ____held.hold
local ____project = require("floe.trust.project")
local folderOf = ____project.folderOf
local groundsFor = ____project.groundsFor
local isOwn = ____project.isOwn
local isTrusted = ____project.isTrusted
local projectOf = ____project.projectOf
--- Why `require` may not run a file that it found by a relative path, if it may not.
function ____exports.refuseRequire(name, file)
    local ____projectOf_result_0 = projectOf(nil)
    local root = ____projectOf_result_0.root
    local path = normal(
        file,
        folderOf(nil)
    )
    local ____isOwn_result_1
    if isOwn(path) then
        ____isOwn_result_1 = nil
    else
        ____isOwn_result_1 = "it belongs to another user"
    end
    local never = ____isOwn_result_1
    if groundsFor(root) ~= nil and never == nil then
        return nil
    end
    hold({
        project = root,
        tool = ("require(\"" .. name) .. "\")",
        file = path,
        outcome = "passed over",
        never = never
    })
    return never or root .. " is not trusted. :Floe trust allows it"
end
--- What an entry of PATH stands for now: nothing while it leads into an untrusted project that the editor is in, by itself or by its shims.
local function placeOf(entry, places)
    if isRelative(entry) then
        return isTrusted() and normal(
            entry,
            folderOf(nil)
        ) or nil
    end
    for ____, place in ipairs(places) do
        do
            local found = refuseFound(entry .. "/x", place)
            local refusal = found and __TS__ObjectAssign(
                {},
                found,
                {file = vim.fs.dirname(found.file)}
            ) or refuseShims(entry, place)
            if not refusal then
                goto __continue6
            end
            hold(__TS__ObjectAssign({}, refusal, {tool = "PATH", outcome = "passed over"}))
            return nil
        end
        ::__continue6::
    end
    return entry
end
--- Neovim and plugins run whatever PATH gives them, such as a virtualenv's python3 on opening any Python file.
function ____exports.confinePath()
    local separator = platform.separator
    local function split()
        return vim.split(vim.env.PATH or "", separator, {plain = true})
    end
    local places = {
        "",
        unpack(vim.fn.argc() > 0 and ({vim.fn.fnamemodify(
            vim.fn.argv(0),
            ":p"
        )}) or ({}))
    }
    --- The entries that have been taken out or replaced, by their position.
    local changed = {}
    local function update()
        local folders = __TS__ArrayFilter(
            split(),
            function(____, folder) return not __TS__ArraySome(
                changed,
                function(____, ____bindingPattern0)
                    local now
                    now = ____bindingPattern0.now
                    return now == folder
                end
            ) end
        )
        for ____, ____value in ipairs(__TS__ArraySplice(changed, 0)) do
            local position = ____value.position
            local entry = ____value.entry
            table.insert(
                folders,
                math.min(position, #folders + 1),
                entry
            )
        end
        local kept = {}
        for position, entry in ipairs(folders) do
            local now = placeOf(entry, places)
            if now ~= entry then
                changed[#changed + 1] = {position = position, entry = entry, now = now}
            end
            if now ~= nil then
                kept[#kept + 1] = now
            end
        end
        vim.env.PATH = table.concat(kept, separator)
    end
    update()
    listen(nil, "DirChanged", update)
    listen(nil, "User", update, {pattern = "FloeTrustChanged"})
end
return ____exports
