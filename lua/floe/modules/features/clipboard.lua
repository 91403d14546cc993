-- Generated from modules/features/clipboard/index.ts. Do not edit.
local ____exports = {}
local ____api = require("floe.api")
local defineModule = ____api.defineModule
local function has(program)
    return vim.fn.executable(program) == 1
end
____exports.default = defineModule({
    description = "The system clipboard over SSH and in WSL",
    setup = function()
        local ____vim_env_0 = vim.env
        local SSH_TTY = ____vim_env_0.SSH_TTY
        local SSH_CONNECTION = ____vim_env_0.SSH_CONNECTION
        local DISPLAY = ____vim_env_0.DISPLAY
        local WAYLAND_DISPLAY = ____vim_env_0.WAYLAND_DISPLAY
        local WSL_DISTRO_NAME = ____vim_env_0.WSL_DISTRO_NAME
        if vim.g.clipboard ~= nil then
            return
        end
        if (SSH_TTY or SSH_CONNECTION) ~= nil then
            local x11 = DISPLAY ~= nil and (has("xclip") or has("xsel"))
            local wayland = WAYLAND_DISPLAY ~= nil and (has("wl-copy") or has("waycopy"))
            if not x11 and not wayland then
                vim.g.clipboard = require("floe.modules.features.clipboard.providers").terminal()
            end
        elseif WSL_DISTRO_NAME ~= nil then
            vim.g.clipboard = require("floe.modules.features.clipboard.providers").windows()
        end
    end
})
return ____exports
