-- Generated from src/language/tools.ts. Do not edit.
local ____exports = {}
local paths = require("floe.core.paths")
local ____state = require("floe.state")
local state = ____state.state
local ____table = require("floe.util.table")
local isTable = ____table.isTable
local VENV_BIN = paths.isWindows and "Scripts" or "bin"
local PROJECT_FOLDERS = {"node_modules/.bin", ".venv/" .. VENV_BIN, "venv/" .. VENV_BIN, "vendor/bin"}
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
local function onPath(bin)
    local first = working(bin)
    if first ~= nil or vim.fn.executable(bin) == 0 then
        return first
    end
    for ____, folder in ipairs(vim.split(vim.env.PATH or "", paths.isWindows and ";" or ":", {plain = true})) do
        local ____temp_8
        if folder == "" then
            ____temp_8 = nil
        else
            ____temp_8 = working((folder .. "/") .. bin)
        end
        local path = ____temp_8
        if path ~= nil then
            return path
        end
    end
end
function ____exports.isPath(bin)
    return (string.find(bin, "[/\\]")) ~= nil
end
--- The full path of a program, or nothing. `file` is where the search for a project's own copy starts.
function ____exports.findTool(bin, file)
    if ____exports.isPath(bin) then
        return working(bin)
    end
    local start = (file == nil or file == "") and vim.fn.getcwd() .. "/file" or file
    for folder in vim.fs.parents(start) do
        for ____, place in ipairs(PROJECT_FOLDERS) do
            local path = vim.uv.fs_stat((folder .. "/") .. place) and working((((folder .. "/") .. place) .. "/") .. bin)
            if path ~= nil then
                return path
            end
        end
    end
    local venv = vim.env.VIRTUAL_ENV
    local ____temp_9
    if venv == nil then
        ____temp_9 = nil
    else
        ____temp_9 = working((((venv .. "/") .. VENV_BIN) .. "/") .. bin)
    end
    return ____temp_9 or onPath(bin) or working((____exports.masonRoot() .. "/bin/") .. bin)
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
    mason().request(need, arrived)
end
function ____exports.watchInstalls()
    mason().watchInstalls()
end
return ____exports
