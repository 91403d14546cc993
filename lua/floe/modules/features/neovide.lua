-- Generated from modules/features/neovide.ts. Do not edit.
local ____exports = {}
local ____api = require("floe.api")
local bind = ____api.bind
local defineModule = ____api.defineModule
local platform = ____api.platform
local STEP = 1.1
local function zoom(factor)
    return function()
        local scale = factor == nil and 1 or (vim.g.neovide_scale_factor or 1) * factor
        vim.g.neovide_scale_factor = math.min(
            5,
            math.max(0.3, scale)
        )
    end
end
local function paste()
    return vim.api.nvim_paste(
        vim.fn.getreg("+"),
        true,
        -1
    )
end
local function binds()
    local held, more = platform.mac and "D" or "C", function() return {mode = {
        "n",
        "i",
        "x",
        "c",
        "t"
    }, yields = true} end
    return {
        bind(
            ("<" .. held) .. "-=>",
            zoom(STEP),
            "Zoom in",
            more()
        ),
        bind(
            ("<" .. held) .. "-->",
            zoom(1 / STEP),
            "Zoom out",
            more()
        ),
        bind(
            ("<" .. held) .. "-0>",
            zoom(),
            "Reset the zoom",
            more()
        ),
        bind(
            platform.mac and "<D-v>" or "<C-S-v>",
            paste,
            "Paste from the system",
            more()
        )
    }
end
local module
module = defineModule({
    description = "In Neovide: the font, zoom keys and paste from the system",
    hosts = {"neovide"},
    settings = {font = ""},
    binds = binds,
    setup = function()
        local ____temp_1 = module.settings.font ~= ""
        if ____temp_1 then
            local ____module_settings_font_0 = module.settings.font
            vim.o.guifont = ____module_settings_font_0
            ____temp_1 = ____module_settings_font_0
        end
        return ____temp_1
    end
})
____exports.default = module
return ____exports
