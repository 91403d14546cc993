-- Generated from modules/features/picker/fzf_lua/program.ts. Do not edit.
local ____lualib = require("floe.lualib_bundle")
local __TS__SparseArrayNew = ____lualib.__TS__SparseArrayNew
local __TS__SparseArrayPush = ____lualib.__TS__SparseArrayPush
local __TS__SparseArraySpread = ____lualib.__TS__SparseArraySpread
local __TS__ArrayFind = ____lualib.__TS__ArrayFind
local ____exports = {}
local ____api = require("floe.api")
local tools = ____api.tools
local ____parts = require("floe.modules.features.picker.fzf_lua.parts")
local fzf = ____parts.fzf
local OLDEST = "0.36"
--- In fzf-lua's order: its option, PATH, and the folder of fzf's own Vim plugin.
local function find()
    local loaded, chosen = pcall(function() return fzf().config.globals.fzf_bin end)
    local names = {
        loaded and chosen ~= nil and vim.fs.normalize(chosen) or "fzf",
        "fzf"
    }
    local ____array_0 = __TS__SparseArrayNew(unpack(names))
    __TS__SparseArrayPush(
        ____array_0,
        unpack(vim.api.nvim_get_runtime_file("bin/fzf", false))
    )
    return __TS__ArrayFind(
        {__TS__SparseArraySpread(____array_0)},
        function(____, name) return vim.fn.executable(name) == 1 end
    )
end
local sound
--- A fault is looked at anew each time, so that an install counts without a restart.
function ____exports.program()
    local name = sound and sound.name or find()
    if name == nil then
        return {name = "fzf", fault = "fzf is missing"}
    end
    if sound or vim.endswith(name, "sk") then
        return sound or ({name = name})
    end
    local trial = tools.tryRunning(vim.fn.exepath(name))
    local version = string.match(trial.version, "%d+%.%d+")
    if trial.cause ~= nil then
        return {name = name, fault = ("fzf does not run (" .. trial.cause) .. ")"}
    end
    if version ~= nil and vim.version.lt(version, OLDEST) then
        return {name = name, fault = (("fzf is " .. version) .. ", and fzf-lua needs ") .. OLDEST}
    end
    sound = {name = name, version = version}
    return sound
end
____exports.COST = "Neovim's own commands stand in for the picker"
function ____exports.health()
    local ____exports_program_result_3 = ____exports.program()
    local name = ____exports_program_result_3.name
    local version = ____exports_program_result_3.version
    if version == nil then
        version = ""
    end
    local fault = ____exports_program_result_3.fault
    if fault == nil then
        return {{
            level = "ok",
            message = vim.trim((("fzf: " .. vim.fn.exepath(name)) .. " ") .. version)
        }}
    end
    local advice = ("Install fzf " .. OLDEST) .. " or later with your system's package manager."
    return {{level = "warn", message = (fault .. ", so ") .. ____exports.COST, advice = advice}}
end
return ____exports
