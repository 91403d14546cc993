-- Generated from src/apply/few_colours.ts. Do not edit.
local ____lualib = require("floe.lualib_bundle")
local __TS__ObjectAssign = ____lualib.__TS__ObjectAssign
local ____exports = {}
local ____deferred = require("floe.base.deferred")
local later = ____deferred.later
local ____events = require("floe.base.events")
local freshGroup = ____events.freshGroup
local listen = ____events.listen
local ____patch = require("floe.base.patch")
local patch = ____patch.patch
local ____problems = require("floe.base.problems")
local always = ____problems.always
local ____registry = require("floe.manager.registry")
local onLoad = ____registry.onLoad
local LEVELS = {
    0,
    95,
    135,
    175,
    215,
    255
}
local function levelOf(value)
    return value < 48 and 0 or (value < 115 and 1 or math.floor((value - 35) / 40))
end
--- The nearest of the 6 by 6 by 6 cube and the greys. The first 16 are left out, as each terminal has its own.
function ____exports.nearest(colour)
    local red, green, blue = math.floor(colour / 65536), math.floor(colour / 256) % 256, colour % 256
    local function distance(r, g, b)
        if r == nil then
            r = 0
        end
        if g == nil then
            g = 0
        end
        if b == nil then
            b = 0
        end
        return (r - red) ^ 2 + (g - green) ^ 2 + (b - blue) ^ 2
    end
    local r, g, b = levelOf(red), levelOf(green), levelOf(blue)
    local step = math.max(
        0,
        math.min(
            23,
            math.floor(((red + green + blue) / 3 - 3) / 10)
        )
    )
    local grey = 8 + 10 * step
    return distance(grey, grey, grey) < distance(LEVELS[r + 1], LEVELS[g + 1], LEVELS[b + 1]) and 232 + step or 16 + 36 * r + 6 * g + b
end
--- Gives each highlight group that has only 24-bit colours the nearest of the 256.
function ____exports.approximate()
    if vim.o.termguicolors then
        return
    end
    for name, style in pairs(vim.api.nvim_get_hl(0, {})) do
        do
            local ____style_0 = style
            local fg = ____style_0.fg
            local bg = ____style_0.bg
            local ctermfg = ____style_0.ctermfg
            local ctermbg = ____style_0.ctermbg
            if (fg == nil or ctermfg ~= nil) and (bg == nil or ctermbg ~= nil) then
                goto __continue7
            end
            local ____style_2, ____ctermfg_3 = style, "ctermfg"
            if ____style_2[____ctermfg_3] == nil then
                local ____temp_1
                if fg == nil then
                    ____temp_1 = nil
                else
                    ____temp_1 = ____exports.nearest(fg)
                end
                ____style_2[____ctermfg_3] = ____temp_1
            end
            local ____style_5, ____ctermbg_6 = style, "ctermbg"
            if ____style_5[____ctermbg_6] == nil then
                local ____temp_4
                if bg == nil then
                    ____temp_4 = nil
                else
                    ____temp_4 = ____exports.nearest(bg)
                end
                ____style_5[____ctermbg_6] = ____temp_4
            end
            vim.api.nvim_set_hl(
                0,
                name,
                __TS__ObjectAssign({}, style, {force = true})
            )
        end
        ::__continue7::
    end
end
--- Runs `load`, which loads a theme, without letting it switch 'termguicolors' on.
function ____exports.keepingDetection(load)
    local undo = patch(
        "Neovim: nvim_set_option_value",
        vim.api,
        "nvim_set_option_value",
        function(set) return function(...)
            if (select(1, ...)) ~= "termguicolors" then
                set(...)
            end
        end end
    )
    always(undo, load)
end
local following = false
--- Keeps up with themes and plugins, which define groups as they come.
function ____exports.follow()
    if following then
        return
    end
    following = true
    local group = freshGroup("few_colours")
    local due, few = false, true
    local function soon()
        if due or vim.o.termguicolors then
            return
        end
        due = true
        later(
            "colours",
            function()
                due = false
                ____exports.approximate()
            end
        )
    end
    listen(
        group,
        "ColorSchemePre",
        function()
            few = not vim.o.termguicolors
            return few
        end
    )
    listen(
        group,
        "ColorScheme",
        function()
            if few and vim.o.termguicolors then
                vim.o.termguicolors = false
            end
            soon()
        end
    )
    listen(group, "VimEnter", ____exports.approximate)
    listen(group, "UIEnter", soon)
    onLoad(soon)
    soon()
end
return ____exports
