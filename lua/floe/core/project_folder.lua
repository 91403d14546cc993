-- Generated from src/core/project_folder.ts. Do not edit.
local ____lualib = require("floe.lualib_bundle")
local __TS__ArraySome = ____lualib.__TS__ArraySome
local ____exports = {}
local ____fs = require("floe.base.fs")
local isInside = ____fs.isInside
local realPath = ____fs.realPath
local paths = require("floe.base.paths")
local ____text = require("floe.base.text")
local matches = ____text.matches
local ____project = require("floe.trust.project")
local folderOf = ____project.folderOf
local isDependency = ____project.isDependency
local projectOf = ____project.projectOf
--- Where packages and toolchains are installed. People read these files, and do not work there.
local INSTALLED = {
    "/node_modules/",
    "/site%-packages/",
    "/dist%-packages/",
    "/%.?venv/",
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
    return isDependency(folder .. "/") or __TS__ArraySome(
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
    ) and projectOf(cwd).kind ~= "loose"
end
--- The folder to move to for a file, if any. `marked` is the nearest one above it that has a marker.
function ____exports.folderFor(file, marked)
    local ____projectOf_result_0 = projectOf(file)
    local root = ____projectOf_result_0.root
    local kind = ____projectOf_result_0.kind
    local project = kind == "repository" and root or marked
    local cwd = folderOf(nil)
    if project == nil or isInside(
        realPath(project) or project,
        cwd
    ) then
        return nil
    end
    local ____isBorrowed_result_1
    if isBorrowed(
        folderOf(file),
        cwd
    ) then
        ____isBorrowed_result_1 = nil
    else
        ____isBorrowed_result_1 = project
    end
    return ____isBorrowed_result_1
end
return ____exports
