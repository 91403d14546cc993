-- Generated from modules/features/transparency.ts. Do not edit.
local ____lualib = require("floe.lualib_bundle")
local __TS__SparseArrayNew = ____lualib.__TS__SparseArrayNew
local __TS__SparseArrayPush = ____lualib.__TS__SparseArrayPush
local __TS__SparseArraySpread = ____lualib.__TS__SparseArraySpread
local __TS__ArrayMap = ____lualib.__TS__ArrayMap
local __TS__ObjectAssign = ____lualib.__TS__ObjectAssign
local ____exports = {}
local clear, taken, styleOf, module
local ____api = require("floe.api")
local autocmd = ____api.autocmd
local bind = ____api.bind
local defineModule = ____api.defineModule
local role = ____api.role
local themeInUse = ____api.themeInUse
function clear()
    local backgrounds = {}
    local ____array_4 = __TS__SparseArrayNew(unpack(module.settings.groups))
    local ____opt_2 = role("tree")
    __TS__SparseArrayPush(
        ____array_4,
        unpack(____opt_2 and ____opt_2.backgrounds or ({}))
    )
    local groups = {__TS__SparseArraySpread(____array_4)}
    local styles = __TS__ArrayMap(
        groups,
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
                goto __continue8
            end
            local ____temp_5 = {style.bg, nil}
            backgrounds[name] = ____temp_5[1]
            style.bg = ____temp_5[2]
            vim.api.nvim_set_hl(
                0,
                name,
                __TS__ObjectAssign({}, style, {default = false})
            )
        end
        ::__continue8::
    end
    taken = backgrounds
end
local on = true
local function follow()
    if module.settings.by_theme then
        local ____opt_0 = themeInUse()
        on = (____opt_0 and ____opt_0.transparent) == true
    end
    if on then
        clear()
    end
end
styleOf = function(name) return vim.api.nvim_get_hl(0, {name = name, link = false}) end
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
    settings = {by_theme = false, groups = {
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
        "MsgArea"
    }},
    binds = bind(
        "<leader>ub",
        toggle,
        "Toggle transparency",
        {state = function() return on end}
    ),
    autocmds = {autocmd("ColorScheme", follow)},
    config = function() return taken or follow() end
})
____exports.default = module
return ____exports
