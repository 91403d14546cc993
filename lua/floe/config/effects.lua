-- Generated from src/config/effects.ts. Do not edit.
local ____lualib = require("floe.lualib_bundle")
local __TS__ArraySplice = ____lualib.__TS__ArraySplice
local ____exports = {}
local ____patch = require("floe.base.patch")
local patch = ____patch.patch
local ____paths = require("floe.base.paths")
local isUsers = ____paths.isUsers
local ____text = require("floe.base.text")
local matches = ____text.matches
local ____key_names = require("floe.model.key_names")
local keyId = ____key_names.keyId
local singleModes = ____key_names.singleModes
____exports.effects = {}
--- Where the user's code has called `vim.keymap.del`, by mode and key. Defaults are set later, and stay off these.
____exports.unmapped = {}
local CALLS = {nvim_set_keymap = "key", nvim_create_autocmd = "autocmd", nvim_create_user_command = "command"}
local GROUP = "floe.custom"
--- Who called one of Neovim's functions, from `level` up. `vim.keymap` may stand between.
function ____exports.callerOf(level)
    local frame = debug.getinfo(level + 1, "Sl")
    local between = frame ~= nil and (frame.source == "?" or frame.source == "=?" or matches(frame.source, "vim[/\\]keymap%.?l?u?a?$"))
    local ____between_0
    if between then
        ____between_0 = debug.getinfo(level + 2, "Sl")
    else
        ____between_0 = frame
    end
    return ____between_0
end
local function noteDeletion(original)
    return function(...)
        local mode, lhs = select(1, ...)
        local frame = ____exports.callerOf(2)
        if not frame or not isUsers(frame.source) then
            return original(...)
        end
        local place = {
            file = string.sub(frame.source, 2),
            line = frame.currentline
        }
        for ____, single in ipairs(singleModes(mode)) do
            ____exports.unmapped[(single .. " ") .. keyId(lhs)] = place
        end
        return (pcall(original, mode, lhs))
    end
end
--- Runs `body`, and notes what the user's own lines in it make. What a plugin makes meanwhile is not theirs.
function ____exports.recording(body)
    local api = vim.api
    local undos = {patch("Neovim: nvim_set_keymap", api, "nvim_del_keymap", noteDeletion)}
    local active = true
    for name, kind in pairs(CALLS) do
        local function wrap(original)
            return function(...)
                local result = original(...)
                local first, second = select(1, ...)
                local ____active_1
                if active then
                    ____active_1 = ____exports.callerOf(2)
                else
                    ____active_1 = nil
                end
                local frame = ____active_1
                if frame and isUsers(frame.source) then
                    local target = kind == "autocmd" and ({result}) or ({first, second})
                    local ____exports_effects_2 = ____exports.effects
                    ____exports_effects_2[#____exports_effects_2 + 1] = {
                        kind = kind,
                        target = target,
                        file = string.sub(frame.source, 2),
                        line = frame.currentline
                    }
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
    for slot in pairs(____exports.unmapped) do
        ____exports.unmapped[slot] = nil
    end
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
