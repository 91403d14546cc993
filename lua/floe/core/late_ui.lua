-- Generated from src/core/late_ui.ts. Do not edit.
local ____lualib = require("floe.lualib_bundle")
local __TS__ArrayEvery = ____lualib.__TS__ArrayEvery
local ____exports = {}
local ____events = require("floe.base.events")
local listen = ____events.listen
function ____exports.followTerminals()
    local ours
    local function set(on)
        if ours == on then
            return
        end
        local ____vim_o_0 = vim.o
        ours = on
        ____vim_o_0.termguicolors = ours
    end
    local function entered()
        local ____vim_api_nvim_get_option_info2_result_1 = vim.api.nvim_get_option_info2("termguicolors", {})
        local chosen = ____vim_api_nvim_get_option_info2_result_1.was_set
        if chosen and ours ~= vim.o.termguicolors then
            return
        end
        local uis = vim.api.nvim_list_uis()
        set(__TS__ArrayEvery(
            uis,
            function(____, ____bindingPattern0)
                local rgb
                rgb = ____bindingPattern0.rgb
                return rgb
            end
        ))
        if ours then
            return
        end
        local load = require
        local tty = load("vim.tty")
        tty.query(
            {"Tc", "RGB", "setrgbf"},
            function(_, has)
                local ____ = has and set(true)
                return nil
            end
        )
    end
    listen(nil, "UIEnter", entered, {nested = true})
end
return ____exports
