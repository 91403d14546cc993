-- Generated from src/lifecycle/import/compare/scratch.ts. Do not edit.
local ____lualib = require("floe.lualib_bundle")
local __TS__ArrayIncludes = ____lualib.__TS__ArrayIncludes
local __TS__ArrayFilter = ____lualib.__TS__ArrayFilter
local __TS__SparseArrayNew = ____lualib.__TS__SparseArrayNew
local __TS__SparseArrayPush = ____lualib.__TS__SparseArrayPush
local __TS__SparseArraySpread = ____lualib.__TS__SparseArraySpread
local __TS__ArrayFind = ____lualib.__TS__ArrayFind
local __TS__ObjectAssign = ____lualib.__TS__ObjectAssign
local ____exports = {}
local ____copy = require("floe.base.copy")
local copyTree = ____copy.copyTree
local link = ____copy.link
local ____fs = require("floe.base.fs")
local copyFile = ____fs.copyFile
local exists = ____fs.exists
local isDirectory = ____fs.isDirectory
local list = ____fs.list
local makeDirectory = ____fs.makeDirectory
local realPath = ____fs.realPath
local write = ____fs.write
local paths = require("floe.base.paths")
local ____platform = require("floe.base.platform")
local platform = ____platform.platform
local ____process = require("floe.base.process")
local run = ____process.run
local ____table = require("floe.base.table")
local entries = ____table.entries
--- Folders whose every entry is a plugin or a tool.
local SHELVES = {
    "lazy",
    "plugged",
    "bundle",
    "opt",
    "start",
    "packages",
    "lazy-rocks"
}
--- Large, and not written to without a download.
local LINKED = {"parser", "node_modules", "registries"}
--- Of no use to a start. Floe's own has its generations, and the journal of an update.
local SKIPPED = {
    "floe",
    "undo",
    "undodir",
    "swap",
    "backup"
}
local DEEPEST = 6
local PLACES = {CONFIG = ".config", DATA = ".local/share", STATE = ".local/state", CACHE = ".cache"}
local DOWNLOADERS = "git curl wget gh ssh npm npx yarn pnpm pip pip3 luarocks"
local OFFLINE = {FLOE_OFFLINE = "1", GIT_ALLOW_PROTOCOL = "none", GOPROXY = "off", CARGO_NET_OFFLINE = "true"}
local function linkEntries(from, to, except)
    if except == nil then
        except = {}
    end
    makeDirectory(to)
    for ____, name in ipairs(list(from)) do
        if not __TS__ArrayIncludes(except, name) and not vim.uv.fs_lstat((to .. "/") .. name) then
            link((from .. "/") .. name, (to .. "/") .. name)
        end
    end
end
local function shadow(from, to, depth)
    if depth == nil then
        depth = 0
    end
    local ____opt_0 = vim.uv.fs_stat(from)
    local kind, name = ____opt_0 and ____opt_0.type, vim.fs.basename(from)
    if kind == "file" then
        local ____ = {pcall(copyFile, from, to)}
        return nil
    end
    if kind ~= "directory" or depth == 1 and __TS__ArrayIncludes(SKIPPED, name) then
        return
    end
    if depth > 0 and (__TS__ArrayIncludes(
        SHELVES,
        vim.fs.basename(vim.fs.dirname(from))
    ) or __TS__ArrayIncludes(LINKED, name)) then
        return linkEntries(from, to)
    end
    if depth > DEEPEST then
        return link(from, to)
    end
    makeDirectory(to)
    for ____, entry in ipairs(list(from)) do
        shadow((from .. "/") .. entry, (to .. "/") .. entry, depth + 1)
    end
end
--- The folder that has every app's folder of this kind.
local function above(path)
    local depth = #vim.split(vim.env.NVIM_APPNAME or "nvim", "/")
    return vim.fn.fnamemodify(
        path,
        string.rep(":h", depth)
    )
end
local function dataOf(app)
    return ((above(paths.data) .. "/") .. app) .. platform.dataSuffix
end
--- The names that lead to a folder from the folder of all configs.
local function aliases(folder)
    return __TS__ArrayFilter(
        list(above(paths.config)),
        function(____, name) return realPath((above(paths.config) .. "/") .. name) == folder end
    )
end
--- The NVIM_APPNAME that a config ran under. `floe init` and people add an ending to a folder that they set aside.
local function appOf(folder)
    local name = vim.fs.basename(folder)
    local ____array_2 = __TS__SparseArrayNew(unpack(aliases(folder)))
    __TS__SparseArrayPush(____array_2, name, (string.gsub(name, "%.[^.]*$", "")))
    local names = {__TS__SparseArraySpread(____array_2)}
    return __TS__ArrayFind(
        names,
        function(____, each) return each ~= "" and isDirectory(dataOf(each)) end
    ) or "nvim"
end
--- Programs that fail in the place of those that download. vim.pack cannot start without git's version.
local function refusals(folder)
    local version = vim.trim(run({"git", "version"}).stdout)
    for ____, name in ipairs(vim.split(DOWNLOADERS, " ")) do
        do
            if vim.fn.executable(name) == 0 then
                goto __continue20
            end
            local answer = name == "git" and ("case $1 in version | --version) echo '" .. version) .. "'; exit ;; esac\n" or ""
            local note = ((("echo \"" .. name) .. " $*\" >> \"$(dirname \"$0\")/asked\"\necho \"") .. name) .. ": no downloads in a comparison\" >&2"
            if platform.windows then
                write(((folder .. "/") .. name) .. ".cmd", "@exit /b 1\r\n", false)
            else
                write((folder .. "/") .. name, (("#!/bin/sh\n" .. answer) .. note) .. "\nexit 1\n", false)
            end
            if not platform.windows then
                vim.fn.setfperm((folder .. "/") .. name, "rwx------")
            end
        end
        ::__continue20::
    end
end
--- A config may read anything below the user's home, by `~`, so the rest of that is linked in.
local function makeHome(home, app, fill)
    local real = vim.fs.normalize(
        vim.uv.os_homedir() or "",
        {expand_env = false}
    )
    local config = (((home .. "/") .. PLACES.CONFIG) .. "/") .. app
    local path = ((home .. ".bin") .. platform.separator) .. (vim.env.PATH or "")
    local env = __TS__ObjectAssign({}, OFFLINE, {HOME = home, USERPROFILE = home, NVIM_APPNAME = app, PATH = path})
    for ____, ____value in ipairs(entries(PLACES)) do
        local kind = ____value[1]
        local place = ____value[2]
        env[("XDG_" .. kind) .. "_HOME"] = (home .. "/") .. place
        makeDirectory((home .. "/") .. place)
    end
    makeDirectory(home .. ".bin")
    refusals(home .. ".bin")
    fill(config)
    shadow(
        dataOf(app),
        ((((home .. "/") .. PLACES.DATA) .. "/") .. app) .. platform.dataSuffix
    )
    shadow(real .. "/.vim", home .. "/.vim")
    local function own(folder)
        return __TS__ArrayFilter(
            list(folder),
            function(____, name) return vim.startswith(name, "nvim") end
        )
    end
    linkEntries(
        above(paths.config),
        (home .. "/") .. PLACES.CONFIG,
        own(above(paths.config))
    )
    linkEntries(
        above(paths.data),
        (home .. "/") .. PLACES.DATA,
        own(above(paths.data))
    )
    linkEntries(real .. "/.local", home .. "/.local")
    pcall(linkEntries, real, home)
    return {
        home = home,
        config = config,
        data = dataOf(app),
        env = env
    }
end
function ____exports.oldHome(home, folder)
    return makeHome(
        home,
        appOf(folder),
        function(config)
            copyTree(folder, config, "follow")
            for ____, name in ipairs(aliases(folder)) do
                pcall(link, config, (((home .. "/") .. PLACES.CONFIG) .. "/") .. name)
            end
        end
    )
end
function ____exports.newHome(home)
    local app = vim.env.NVIM_APPNAME or "nvim"
    local scratch = makeHome(
        home,
        app,
        function(config)
            copyTree(paths.root .. "/init.lua", config .. "/init.lua", "follow")
            copyTree(paths.custom, config .. "/lua/custom", "follow")
            link(paths.root .. "/lua/floe", config .. "/lua/floe")
            linkEntries(paths.root, config, {".git", "nvim-pack-lock.json"})
        end
    )
    local chosen, state = paths.state .. "/theme.json", ((((home .. "/") .. PLACES.STATE) .. "/") .. app) .. platform.dataSuffix
    if exists(chosen) then
        copyTree(chosen, state .. "/floe/theme.json", "follow")
    end
    return scratch
end
return ____exports
