-- Generated from src/language/tools.ts. Do not edit.
local ____exports = {}
local paths = require("floe.core.paths")
local ____state = require("floe.state")
local state = ____state.state
local ____table = require("floe.util.table")
local isTable = ____table.isTable
local VENV_BIN = paths.isWindows and "Scripts" or "bin"
local PROJECT_FOLDERS = {"node_modules/.bin", ".venv/" .. VENV_BIN, "venv/" .. VENV_BIN}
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
local function working(program)
    local path = vim.fn.exepath(program)
    local ____temp_3
    if path == "" or broken[path] ~= nil then
        ____temp_3 = nil
    else
        ____temp_3 = path
    end
    return ____temp_3
end
--- The full path of a program, or nothing. `file` is where the search for a project's own copy starts.
function ____exports.findTool(bin, file)
    if (string.find(bin, "[/\\]")) ~= nil then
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
    local ____temp_4
    if venv == nil then
        ____temp_4 = nil
    else
        ____temp_4 = working((((venv .. "/") .. VENV_BIN) .. "/") .. bin)
    end
    return ____temp_4 or working(bin) or working((____exports.masonRoot() .. "/bin/") .. bin)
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
--- Installs a missing program in the background and calls `arrived`, or says once why it cannot.
function ____exports.request(need, arrived)
    require("floe.language.mason").request(need, arrived)
end
return ____exports
