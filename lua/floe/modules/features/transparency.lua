-- Generated from modules/features/transparency.ts. Do not edit.
local ____lualib = require("floe.lualib_bundle")
local __TS__ArrayMap = ____lualib.__TS__ArrayMap
local __TS__ObjectAssign = ____lualib.__TS__ObjectAssign
local ____exports = {}
local module
local ____api = require("floe.api")
local bind = ____api.bind
local defineModule = ____api.defineModule
local on = true
--- The backgrounds that were taken away from the current theme.
local taken
local function styleOf(name)
    return vim.api.nvim_get_hl(0, {name = name, link = false})
end
local function clear()
    local backgrounds = {}
    local styles = __TS__ArrayMap(
        module.settings.groups,
        function(____, name) return {
            name = name,
            style = styleOf(name)
        } end
    )
    for ____, ____value in ipairs(styles) do
        local name = ____value.name
        local style = ____value.style
        do
            if style.bg == nil or vim.tbl_get(Ice.highlights, name, "bg") ~= nil then
                goto __continue5
            end
            local ____temp_0 = {style.bg, nil}
            backgrounds[name] = ____temp_0[1]
            style.bg = ____temp_0[2]
            vim.api.nvim_set_hl(
                0,
                name,
                __TS__ObjectAssign({}, style, {default = false})
            )
        end
        ::__continue5::
    end
    taken = backgrounds
end
local function toggle()
    on = not on
    if on then
        return clear()
    end
    for name, bg in pairs(taken or ({})) do
        vim.api.nvim_set_hl(
            0,
            name,
            __TS__ObjectAssign(
                {},
                styleOf(name),
                {bg = bg}
            )
        )
    end
end
module = defineModule({
    description = "Lets the terminal's background show through any theme",
    optional = true,
    settings = {groups = {
        "Normal",
        "NormalNC",
        "EndOfBuffer",
        "NonText",
        "SignColumn",
        "FoldColumn",
        "LineNr",
        "LineNrAbove",
        "LineNrBelow",
        "WinSeparator",
        "MsgArea",
        "NvimTreeNormal",
        "NvimTreeNormalNC",
        "NvimTreeEndOfBuffer",
        "NvimTreeWinSeparator"
    }},
    binds = bind(
        "<leader>ub",
        toggle,
        "Toggle transparency",
        {state = function() return on end}
    ),
    autocmds = {{
        [1] = "ColorScheme",
        [3] = function() return on and clear() end
    }},
    config = function() return taken or clear() end
})
____exports.default = module
return ____exports
