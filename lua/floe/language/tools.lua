-- Generated from src/language/tools.ts. Do not edit.
local ____lualib = require("floe.lualib_bundle")
local __TS__ArrayUnshift = ____lualib.__TS__ArrayUnshift
local __TS__ArrayFilter = ____lualib.__TS__ArrayFilter
local __TS__SparseArrayNew = ____lualib.__TS__SparseArrayNew
local __TS__SparseArrayPush = ____lualib.__TS__SparseArrayPush
local __TS__SparseArraySpread = ____lualib.__TS__SparseArraySpread
local __TS__ArrayMap = ____lualib.__TS__ArrayMap
local __TS__ArrayFlatMap = ____lualib.__TS__ArrayFlatMap
local __TS__ArrayIncludes = ____lualib.__TS__ArrayIncludes
local __TS__ArraySome = ____lualib.__TS__ArraySome
local __TS__ObjectAssign = ____lualib.__TS__ObjectAssign
local ____exports = {}
local paths = require("floe.core.paths")
local ____state = require("floe.state")
local state = ____state.state
local ____fs = require("floe.util.fs")
local isInside = ____fs.isInside
local ____table = require("floe.util.table")
local isTable = ____table.isTable
local function gate()
    return require("floe.trust.gate")
end
local function held()
    return require("floe.trust.held")
end
local function projects()
    return require("floe.trust.project")
end
--- Copies that were found but did not run, such as a version manager's shim with nothing behind it.
local broken = {}
function ____exports.markBroken(path)
    broken[path] = true
end
function ____exports.masonRoot()
    local ____opt_0 = state.plan.allPlugins.mason
    local opts = ____opt_0 and ____opt_0.spec.opts
    local ____isTable_result_2
    if isTable(opts) then
        ____isTable_result_2 = opts.install_root_dir
    else
        ____isTable_result_2 = nil
    end
    local chosen = ____isTable_result_2
    return chosen or paths.data .. "/mason"
end
--- Gives mason's copy another chance, once it has been installed afresh.
function ____exports.forgiveMason(bin)
    broken[vim.fn.exepath((____exports.masonRoot() .. "/bin/") .. bin)] = nil
end
--- A script whose interpreter is gone, as in a virtualenv that was moved, is executable and yet cannot run.
local function lacksInterpreter(path)
    local file = io.open(path, "rb")
    local head = file and file:read(256) or ""
    if file ~= nil then
        file:close()
    end
    local first, second = string.match(head, "^#![ \t]*(%S+)[ \t]*(%S*)")
    if first == nil or paths.isWindows then
        return false
    end
    local named = vim.endswith(first, "/env") and (string.find(second or "", "^%w[%w_.-]*$")) ~= nil
    return vim.fn.executable(named and second or first) == 0
end
local function working(program)
    local path = vim.fn.exepath(program)
    local ____temp_7
    if path == "" or broken[path] ~= nil or lacksInterpreter(path) then
        ____temp_7 = nil
    else
        ____temp_7 = path
    end
    return ____temp_7
end
function ____exports.isPath(bin)
    return (string.find(bin, "[/\\]")) ~= nil
end
--- Whether the gate lets a program through. If it does not, the user hears of it.
local function admits(refusal)
    if refusal then
        held().hold(refusal)
    end
    return refusal == nil
end
--- The folders in which the user keeps programs, in order.
local function userFolders()
    local folders = vim.split(vim.env.PATH or "", paths.isWindows and ";" or ":", {plain = true})
    local venv = vim.env.VIRTUAL_ENV
    if venv ~= nil then
        __TS__ArrayUnshift(
            folders,
            (venv .. "/") .. gate().VENV_BIN
        )
    end
    local ____array_8 = __TS__SparseArrayNew(unpack(__TS__ArrayFilter(
        folders,
        function(____, folder) return folder ~= "" end
    )))
    __TS__SparseArrayPush(
        ____array_8,
        ____exports.masonRoot() .. "/bin"
    )
    return {__TS__SparseArraySpread(____array_8)}
end
local function firstCopy(bin, folders, accept)
    for ____, folder in ipairs(folders) do
        local path = working((folder .. "/") .. bin)
        if path ~= nil and accept(path) then
            return path
        end
    end
    return nil
end
--- The user's copy of a program, even in a trusted project. It is for what Floe builds for all projects.
function ____exports.ownTool(bin)
    return firstCopy(
        bin,
        userFolders(),
        function(path) return not gate().isProjects(path) end
    )
end
--- The full path of a program that may run for `file`, or nothing. The search for a project's own copy starts there.
function ____exports.findTool(bin, file)
    local ____gate_result_9 = gate()
    local refuseFound = ____gate_result_9.refuseFound
    local refuseProgram = ____gate_result_9.refuseProgram
    local TOOL_FOLDERS = ____gate_result_9.TOOL_FOLDERS
    local function usersCopy(name)
        return firstCopy(
            name,
            userFolders(),
            function(path) return admits(refuseFound(path, file)) end
        )
    end
    if ____exports.isPath(bin) then
        local path = working(bin)
        local ____temp_10
        if path == nil or admits(refuseProgram(bin, file)) then
            ____temp_10 = path
        else
            ____temp_10 = usersCopy(vim.fs.basename(bin))
        end
        return ____temp_10
    end
    local ____projects_result_11 = projects()
    local folderOf = ____projects_result_11.folderOf
    local projectOf = ____projects_result_11.projectOf
    local upwards = ____projects_result_11.upwards
    local ____projectOf_result_12 = projectOf(file)
    local root = ____projectOf_result_12.root
    local folders = __TS__ArrayFilter(
        __TS__ArrayFlatMap(
            __TS__ArrayFilter(
                upwards(folderOf(file)),
                function(____, folder) return isInside(root, folder) end
            ),
            function(____, folder) return __TS__ArrayMap(
                TOOL_FOLDERS,
                function(____, place) return (folder .. "/") .. place end
            ) end
        ),
        function(____, folder) return vim.uv.fs_stat(folder) ~= nil end
    )
    return firstCopy(
        bin,
        folders,
        function(path) return admits(refuseProgram(path, file)) end
    ) or usersCopy(bin)
end
--- The same for a program that a plugin has chosen: it is not looked for in the project unless the plugin did so.
function ____exports.admitTool(program, file)
    local ____gate_result_13 = gate()
    local refuseFound = ____gate_result_13.refuseFound
    local onPath = __TS__ArrayIncludes(
        userFolders(),
        vim.fs.dirname(program)
    )
    if ____exports.isPath(program) and not onPath then
        return ____exports.findTool(program, file)
    end
    local folders = onPath and ({
        vim.fs.dirname(program),
        unpack(userFolders())
    }) or userFolders()
    return firstCopy(
        vim.fs.basename(program),
        folders,
        function(path) return admits(refuseFound(path, file)) end
    )
end
--- The folder of an npm package, as Node would find it from a folder or from beside a program.
function ____exports.nodePackage(name, from)
    if from == nil then
        return nil
    end
    for folder in vim.fs.parents((vim.uv.fs_realpath(from) or from) .. "/file") do
        if vim.uv.fs_stat((folder .. "/node_modules/") .. name) then
            return (folder .. "/node_modules/") .. name
        end
    end
end
function ____exports.formatterNeed(____bindingPattern0)
    local source
    local bin
    local name
    name = ____bindingPattern0.name
    bin = ____bindingPattern0.bin
    source = ____bindingPattern0.package
    return {bin = bin, package = source, cost = "nothing is formatted with " .. name, quiet = true}
end
local function mason()
    return require("floe.language.mason")
end
--- Installs a missing program in the background and calls `arrived`, or says once why it cannot.
function ____exports.request(need, arrived)
    local waits = __TS__ArraySome(
        held().allHeld(),
        function(____, ____bindingPattern0)
            local tool
            tool = ____bindingPattern0.tool
            return tool == need.bin
        end
    )
    mason().request(
        waits and __TS__ObjectAssign({}, need, {quiet = true}) or need,
        arrived
    )
end
function ____exports.watchInstalls()
    mason().watchInstalls()
end
return ____exports
