-- Generated from modules/langs/cpp/builds.ts. Do not edit.
local ____lualib = require("floe.lualib_bundle")
local __TS__ObjectAssign = ____lualib.__TS__ObjectAssign
local __TS__ArraySome = ____lualib.__TS__ArraySome
local __TS__SparseArrayNew = ____lualib.__TS__SparseArrayNew
local __TS__SparseArrayPush = ____lualib.__TS__SparseArrayPush
local __TS__SparseArraySpread = ____lualib.__TS__SparseArraySpread
local __TS__ArrayFind = ____lualib.__TS__ArrayFind
local ____exports = {}
local ____api = require("floe.api")
local files = ____api.files
local isTrusted = ____api.isTrusted
local paths = ____api.paths
local projects = ____api.project
local tasks = ____api.tasks
local DATABASE = "compile_commands.json"
--- The one with the newest database, in a build folder or two below it, nearest to the file.
local function buildFor(file)
    for ____, project in ipairs(projects.configFolders(file)) do
        if files.exists((project .. "/") .. DATABASE) then
            return {
                project = project,
                folder = vim.fs.dirname(files.realPath((project .. "/") .. DATABASE))
            }
        end
        local folder = tasks.buildFolder(project, DATABASE)
        if folder ~= nil then
            return {project = project, folder = folder}
        end
    end
    return nil
end
function ____exports.describe(file)
    local build = buildFor(file)
    return build and (DATABASE .. " is in ") .. paths.short(build.folder) or ("no " .. DATABASE) .. " was found, so clangd guesses the flags"
end
function ____exports.essentials()
    local function root(buffer, found)
        local ____found_2 = found
        local ____opt_0 = buildFor(vim.api.nvim_buf_get_name(buffer))
        return ____found_2(____opt_0 and ____opt_0.project)
    end
    local function begin(parameters, config)
        local ____temp_3
        if type(config.root_dir) == "string" then
            ____temp_3 = buildFor(config.root_dir .. "/file.c")
        else
            ____temp_3 = nil
        end
        local build = ____temp_3
        local usual = not build or build.folder == build.project .. "/build" or files.exists((build.project .. "/") .. DATABASE)
        if not usual and (isTrusted(build.project) or require("floe.modules.langs.cpp.flags").isPlainFolder(build.folder)) then
            parameters.initializationOptions = __TS__ObjectAssign({compilationDatabasePath = build.folder}, config.init_options)
        end
    end
    return {root_dir = root, before_init = begin}
end
local MAKEFILES = {"GNUmakefile", "makefile", "Makefile"}
--- How a file's project is built, by the files that its generator has left, or would leave.
function ____exports.buildableFor(file)
    local known, cmake = buildFor(file), tasks.cmakeBuild(file)
    local function has(name)
        return known ~= nil and files.exists((known.folder .. "/") .. name)
    end
    if known and has("CMakeCache.txt") then
        local build = (cmake and cmake.folder) == known.folder and cmake or __TS__ObjectAssign({}, known, {project = cmake and cmake.project or known.project})
        return __TS__ObjectAssign(
            {},
            build,
            {
                system = "cmake",
                commands = tasks.cmakeCommands(build)
            }
        )
    end
    if known and has("build.ninja") then
        return __TS__ObjectAssign(
            {},
            known,
            {
                system = has("meson-info") and "meson" or "ninja",
                commands = {{"ninja", "-C", known.folder}}
            }
        )
    end
    local ____array_8 = __TS__SparseArrayNew(unpack(known and ({known.folder}) or ({})))
    __TS__SparseArrayPush(
        ____array_8,
        unpack(projects.configFolders(file))
    )
    local made = __TS__ArrayFind(
        {__TS__SparseArraySpread(____array_8)},
        function(____, folder) return __TS__ArraySome(
            MAKEFILES,
            function(____, name) return files.exists((folder .. "/") .. name) end
        ) end
    )
    if cmake and not (known and made ~= nil) then
        return __TS__ObjectAssign(
            {},
            cmake,
            {
                system = "cmake",
                commands = tasks.cmakeCommands(cmake)
            }
        )
    end
    if made == nil or not files.isInside(
        projects.root(file) or made,
        made
    ) then
        return nil
    end
    local project = known and known.project or made
    return {project = project, folder = known and known.folder or made, system = "make", commands = {{command = {"make"}, folder = made}}}
end
return ____exports
