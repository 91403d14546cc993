-- Generated from src/core/project_folder.ts. Do not edit.
local ____lualib = require("floe.lualib_bundle")
local __TS__ArraySome = ____lualib.__TS__ArraySome
local __TS__ArrayIncludes = ____lualib.__TS__ArrayIncludes
local ____exports = {}
local ____fs = require("floe.base.fs")
local isInside = ____fs.isInside
local normal = ____fs.normal
local read = ____fs.read
local realPath = ____fs.realPath
local paths = require("floe.base.paths")
local ____text = require("floe.base.text")
local matches = ____text.matches
local ____project = require("floe.trust.project")
local folderOf = ____project.folderOf
local isDependency = ____project.isDependency
local isOwnPackage = ____project.isOwnPackage
local rootOf = ____project.rootOf
--- Where else packages and toolchains are installed. People read these files, and do not work there.
local INSTALLED = {
    "/site%-packages/",
    "/dist%-packages/",
    "/pkg/mod/",
    "/%.yarn/",
    "/%.cache/",
    "/%.m2/",
    "/%.gradle/",
    "/%.nuget/",
    "/%.rustup/",
    "/%.pyenv/",
    "/%.rbenv/",
    "/%.nvm/",
    "/%.asdf/",
    "/%.sdkman/",
    "/%.ghcup/",
    "/%.opam/",
    "/mise/installs/",
    "/uv/python/",
    "/lib/python%d[%d.]*/",
    "/sdk/go%d[%d.]*/",
    "/flutter/packages/",
    "^/nix/store/",
    "^/opt/homebrew/",
    "^/usr/include/",
    "^/usr/lib%w*/",
    "^/usr/share/",
    "^/usr/local/[Cc]ellar/",
    "^/usr/local/go/",
    "^/usr/local/include/",
    "^/usr/local/lib/",
    "^/usr/local/share/"
}
--- Below the working directory, these hold other people's repositories. Elsewhere they are names like any other.
local BUNDLED = {
    "/vendor/",
    "/third_party/",
    "/deps/",
    "/_deps/",
    "/%.build/"
}
local function isBorrowed(folder, cwd)
    local homes = {paths.data, vim.env.VIMRUNTIME or paths.data, vim.env.GOROOT or paths.data}
    local below = isInside(cwd, folder) and string.sub(folder, #cwd + 1) or ""
    return isOwnPackage(folder .. "/") or isDependency(folder .. "/") or __TS__ArraySome(
        INSTALLED,
        function(____, pattern) return matches(folder .. "/", pattern) end
    ) or __TS__ArraySome(
        homes,
        function(____, home) return isInside(
            realPath(home) or home,
            folder
        ) end
    ) or __TS__ArraySome(
        BUNDLED,
        function(____, pattern) return matches(below .. "/", pattern) end
    ) and rootOf(cwd) ~= nil
end
local function inSubmodule(project, folder)
    local listed = read(project .. "/.gitmodules", 1024 * 1024)
    if listed == nil then
        listed = ""
    end
    for path in string.gmatch(listed, "\n%s*path%s*=%s*\"?([^\"\r\n]+)") do
        if isInside(
            (project .. "/") .. tostring(path),
            folder
        ) then
            return true
        end
    end
    return false
end
--- For each project, where those of its links lead that the user has come by.
local reached = {}
--- Tells of a path that the user has come by. If it leaves the project through a link, the files there count as the project's.
function ____exports.noteLink(path)
    local here, real = rootOf(), realPath(path)
    if here == nil or real == nil or not isInside(here, path) or isInside(here, real) then
        return
    end
    local ____reached_0, ____here_1 = reached, here
    if ____reached_0[____here_1] == nil then
        ____reached_0[____here_1] = {}
    end
    local known = reached[here]
    if not __TS__ArrayIncludes(known, real) then
        known[#known + 1] = real
    end
end
--- The other project that a file belongs to, seen from the folder `from`, which is the working directory by default.
-- It is nil for a submodule's or a dependency's file. `opened` is the name that it was opened by, with its links unresolved.
function ____exports.folderFor(file, opened, from)
    if opened == nil then
        opened = file
    end
    local project, folder, cwd = rootOf(file), folderOf(file), folderOf(from)
    if project == nil or isInside(project, cwd) or isBorrowed(folder, cwd) then
        return nil
    end
    local here = rootOf(cwd)
    if here == nil then
        return project
    end
    local named = normal(opened, cwd)
    ____exports.noteLink(named)
    local linked = isInside(here, named) and not isInside(here, folder) or __TS__ArraySome(
        reached[here] or ({}),
        function(____, each) return isInside(each, file) end
    )
    local ____temp_3
    if linked or inSubmodule(here, folder) then
        ____temp_3 = nil
    else
        ____temp_3 = project
    end
    return ____temp_3
end
return ____exports
