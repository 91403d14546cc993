-- Generated from src/lifecycle/bundle/unpack.ts. Do not edit.
local ____lualib = require("floe.lualib_bundle")
local __TS__ArrayIncludes = ____lualib.__TS__ArrayIncludes
local ____exports = {}
local ____copy = require("floe.base.copy")
local link = ____copy.link
local ____fs = require("floe.base.fs")
local exists = ____fs.exists
local isDirectory = ____fs.isDirectory
local list = ____fs.list
local makeDirectory = ____fs.makeDirectory
local moveOver = ____fs.moveOver
local read = ____fs.read
local walk = ____fs.walk
local write = ____fs.write
local paths = require("floe.base.paths")
local ____table = require("floe.base.table")
local entries = ____table.entries
local ____text = require("floe.base.text")
local matches = ____text.matches
local ____template = require("floe.config.template")
local TEMPLATE = ____template.TEMPLATE
local ____clone = require("floe.install.clone")
local withStage = ____clone.withStage
local ____git = require("floe.install.git")
local headOf = ____git.headOf
local ____local_work = require("floe.install.local_work")
local keepLocalWork = ____local_work.keepLocalWork
local ____format = require("floe.lifecycle.bundle.format")
local checksum = ____format.checksum
local homes = ____format.homes
local linkTarget = ____format.linkTarget
local MANIFEST = ____format.MANIFEST
local NATIVE = ____format.NATIVE
local platform = ____format.platform
local SEAL = ____format.SEAL
local ____verify = require("floe.lifecycle.bundle.verify")
local eachEntry = ____verify.eachEntry
local verify = ____verify.verify
--- mason's launchers and virtualenvs name the folder that they were installed in.
local function relocated(____bindingPattern0, manifest)
    local content
    local path
    path = ____bindingPattern0.path
    content = ____bindingPattern0.content
    local before, now = manifest.homes.tools, homes().tools
    if not vim.startswith(path, "tools/") or before == nil or now == nil then
        return content
    end
    if not vim.startswith(content, "#!") and not vim.endswith(path, "/pyvenv.cfg") then
        return content
    end
    local text = (string.gsub(
        content,
        vim.pesc(before),
        function() return now end
    ))
    return matches(now, " ") and (string.gsub(
        text,
        ("^#!(" .. vim.pesc(now)) .. "%S*)",
        "#!/usr/bin/env -S \"%1\""
    )) or text
end
local function extract(file, stage, manifest)
    local places = homes()
    eachEntry(
        file,
        function(entry)
            local ____entry_0 = entry
            local path = ____entry_0.path
            local kind = ____entry_0.kind
            local content = ____entry_0.content
            if path == MANIFEST or path == SEAL then
                return
            end
            if checksum(entry) ~= manifest.entries[path] then
                error("it changed while it was being read", 0)
            end
            local target = (stage .. "/") .. path
            if kind == "folder" then
                return makeDirectory(target)
            end
            if kind == "link" then
                local part, rest = string.match(
                    linkTarget(path, content) or "",
                    "^([^/]*)(.*)$"
                )
                if part == nil then
                    part = ""
                end
                if rest == nil then
                    rest = ""
                end
                return link(
                    tostring(places[part]) .. rest,
                    target
                )
            end
            write(
                target,
                relocated(entry, manifest),
                false
            )
            if entry.executable then
                vim.fn.setfperm(target, "rwxr-xr-x")
            end
        end
    )
end
--- Replaces each thing that the bundle has, and leaves the others. `depth` is how far folders are merged.
local function place(from, to, depth, precious)
    if precious == nil then
        precious = false
    end
    makeDirectory(to)
    for ____, name in ipairs(list(from)) do
        local source, target = (from .. "/") .. name, (to .. "/") .. name
        if precious then
            keepLocalWork(target)
        end
        if depth > 0 and isDirectory(source) and isDirectory(target) then
            place(source, target, depth - 1)
        else
            moveOver(source, target)
        end
    end
end
--- The user's files come along, but never over any that are here.
local function placeCustom(stage, say)
    local folder = stage .. "/floe/lua/custom"
    for ____, source in ipairs(walk(folder, 16)) do
        do
            local target = paths.custom .. string.sub(source, #folder + 1)
            local theirs, ours = (read(source)), (read(target))
            if ours == nil then
                ours = ""
            end
            if theirs == nil or theirs == ours then
                goto __continue20
            end
            if ours == "" or ours == TEMPLATE then
                write(target, theirs)
            else
                say(("kept your " .. paths.short(target)) .. ", which differs from the bundle's")
            end
        end
        ::__continue20::
    end
end
function ____exports.unpack(file, say)
    local sound, manifest = pcall(verify, file)
    if not sound then
        error((file .. " is refused, and nothing has changed: ") .. manifest, 0)
    end
    withStage(
        paths.data .. "/floe/bundle",
        function(stage)
            extract(file, stage, manifest)
            local foreign = manifest.platform ~= platform()
            if foreign then
                say((("skipped the parsers and tools, which were built for " .. manifest.platform) .. "; this is ") .. platform())
            end
            for ____, ____value in ipairs(entries(homes())) do
                local part = ____value[1]
                local home = ____value[2]
                do
                    if part == "floe" or foreign and __TS__ArrayIncludes(NATIVE, part) or not exists((stage .. "/") .. part) then
                        goto __continue29
                    end
                    place((stage .. "/") .. part, home, part == "tools" and 1 or 0, part == "plugins")
                end
                ::__continue29::
            end
            placeCustom(stage, say)
            if headOf(stage .. "/floe") ~= headOf(paths.root) and (read(stage .. "/floe/pins.json")) ~= (read(paths.root .. "/pins.json")) then
                say("the bundle's Floe is another release, with other pins; docs/bundles.md says how to use that one")
            end
        end
    )
end
return ____exports
