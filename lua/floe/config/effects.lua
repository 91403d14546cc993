-- Generated from src/config/effects.ts. Do not edit.
local ____lualib = require("floe.lualib_bundle")
local __TS__ArraySplice = ____lualib.__TS__ArraySplice
local ____exports = {}
local paths = require("floe.core.paths")
____exports.effects = {}
local CALLS = {nvim_set_keymap = "key", nvim_create_autocmd = "autocmd", nvim_create_user_command = "command"}
local GROUP = "floe.custom"
function ____exports.isUsers(source)
    return vim.startswith(source, ("@" .. paths.custom) .. "/") or vim.endswith(source, "/.floe.lua")
end
--- Runs `body`, and notes what the user's own lines in it make. What a plugin makes meanwhile is not theirs.
function ____exports.recording(body)
    local api = vim.api
    local originals = {}
    local active = true
    for name, kind in pairs(CALLS) do
        local ____api_name_0 = api[name]
        originals[name] = ____api_name_0
        local original = ____api_name_0
        api[name] = function(first, second, third, fourth)
            local ____temp_2
            if kind == "key" then
                ____temp_2 = original(first, second, third, fourth)
            else
                local ____temp_1
                if kind == "command" then
                    ____temp_1 = original(first, second, third)
                else
                    ____temp_1 = original(first, second)
                end
                ____temp_2 = ____temp_1
            end
            local result = ____temp_2
            do
                local level = 2
                while active and level <= (kind == "key" and 3 or 2) do
                    do
                        local frame = debug.getinfo(level, "Sl")
                        if not frame or not ____exports.isUsers(frame.source) then
                            goto __continue7
                        end
                        local target = kind == "autocmd" and ({result}) or ({first, second})
                        local ____exports_effects_3 = ____exports.effects
                        ____exports_effects_3[#____exports_effects_3 + 1] = {
                            kind = kind,
                            target = target,
                            file = string.sub(frame.source, 2),
                            line = frame.currentline
                        }
                        break
                    end
                    ::__continue7::
                    level = level + 1
                end
            end
            return result
        end
    end
    vim.cmd("augroup " .. GROUP)
    local ok, message = pcall(body)
    vim.cmd("augroup END")
    active = false
    for name, original in pairs(originals) do
        api[name] = original
    end
    if not ok then
        error(message, 0)
    end
end
function ____exports.undoEffects()
    vim.api.nvim_create_augroup(GROUP, {clear = true})
    for ____, ____value in ipairs(__TS__ArraySplice(____exports.effects, 0)) do
        local kind = ____value.kind
        local target = ____value.target
        local first, second = unpack(target, 1, 2)
        if kind == "key" then
            pcall(vim.api.nvim_del_keymap, first, second)
        elseif kind == "command" then
            pcall(vim.api.nvim_del_user_command, first)
        else
            pcall(vim.api.nvim_del_autocmd, target[1])
        end
    end
end
return ____exports
