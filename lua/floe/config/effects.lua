-- Generated from src/config/effects.ts. Do not edit.
local ____lualib = require("floe.lualib_bundle")
local __TS__ArraySplice = ____lualib.__TS__ArraySplice
local ____exports = {}
local ____patch = require("floe.base.patch")
local patch = ____patch.patch
local ____paths = require("floe.base.paths")
local isUsers = ____paths.isUsers
____exports.effects = {}
local CALLS = {nvim_set_keymap = "key", nvim_create_autocmd = "autocmd", nvim_create_user_command = "command"}
local GROUP = "floe.custom"
--- Runs `body`, and notes what the user's own lines in it make. What a plugin makes meanwhile is not theirs.
function ____exports.recording(body)
    local api = vim.api
    local undos = {}
    local active = true
    for name, kind in pairs(CALLS) do
        local function wrap(original)
            return function(first, second, third, fourth)
                local ____temp_1
                if kind == "key" then
                    ____temp_1 = original(first, second, third, fourth)
                else
                    local ____temp_0
                    if kind == "command" then
                        ____temp_0 = original(first, second, third)
                    else
                        ____temp_0 = original(first, second)
                    end
                    ____temp_1 = ____temp_0
                end
                local result = ____temp_1
                do
                    local level = 2
                    while active and level <= (kind == "key" and 3 or 2) do
                        do
                            local frame = debug.getinfo(level, "Sl")
                            if not frame or not isUsers(frame.source) then
                                goto __continue7
                            end
                            local target = kind == "autocmd" and ({result}) or ({first, second})
                            local ____exports_effects_2 = ____exports.effects
                            ____exports_effects_2[#____exports_effects_2 + 1] = {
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
        undos[#undos + 1] = patch("Neovim: nvim_set_keymap", api, name, wrap)
    end
    vim.cmd("augroup " .. GROUP)
    local ok, message = pcall(body)
    vim.cmd("augroup END")
    active = false
    for ____, undo in ipairs(undos) do
        undo()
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
