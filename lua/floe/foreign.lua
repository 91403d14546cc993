-- Generated from src/foreign/index.ts. Do not edit.
local ____lualib = require("floe.lualib_bundle")
local __TS__ArraySome = ____lualib.__TS__ArraySome
local ____exports = {}
local ____events = require("floe.base.events")
local emit = ____events.emit
local freshGroup = ____events.freshGroup
local listen = ____events.listen
local ____problems = require("floe.base.problems")
local attempt = ____problems.attempt
local ____table = require("floe.base.table")
local addOnce = ____table.addOnce
local entries = ____table.entries
local isTable = ____table.isTable
local withFallback = ____table.withFallback
local ____text = require("floe.base.text")
local matches = ____text.matches
local ____spec_files = require("floe.config.spec_files")
local expandImports = ____spec_files.expandImports
local ____events = require("floe.manager.events")
local past = ____events.past
local ____registry = require("floe.manager.registry")
local load = ____registry.load
local use = ____registry.use
local ____shipped = require("floe.model.shipped")
local isShipped = ____shipped.isShipped
local shippedModules = ____shipped.shippedModules
local loaded = _G.package.loaded
local active = false
--- While a file runs, this sees it reach for a part of `Ice` that is not there, or remove one.
local HOOKS = {
    __index = function(self, field)
        local ____active_0
        if active then
            ____active_0 = require("floe.foreign.icenvim.tables").missing(self, field)
        else
            ____active_0 = nil
        end
        return ____active_0
    end,
    __newindex = function(self, field, value)
        local removes = active and (value == nil or value == false)
        if not removes or not require("floe.foreign.icenvim.tables").remove(self, field) then
            rawset(self, field, value)
        end
    end
}
local function hook(value, depth, hooked)
    if not isTable(value) or getmetatable(value) ~= nil then
        return
    end
    hooked[#hooked + 1] = setmetatable(value, HOOKS)
    if depth > 0 then
        for ____, item in pairs(value) do
            hook(item, depth - 1, hooked)
        end
    end
end
local function hookIce()
    local hooked = {}
    for ____, field in ipairs({
        "plugins",
        "lsp",
        "colorschemes",
        "keymap",
        "symbols",
        "lazy"
    }) do
        hook(Ice[field], 0, hooked)
    end
    hook(
        vim.tbl_get(Ice, "keymap", "general"),
        0,
        hooked
    )
    for ____, parts in ipairs({Ice.plugins, Ice.lsp, Ice.colorschemes}) do
        for ____, part in pairs(isTable(parts) and parts or ({})) do
            if isShipped(part) then
                hook(part, 4, hooked)
            end
        end
    end
    return hooked
end
--- `require("lazy")` in a file: its `setup` hands the specs to Floe, and all else is for the manager, later.
local LAZY = withFallback(
    {setup = function(specs, options) return require("floe.foreign.lazy_setup").setup(specs, options) end},
    function(name) return function(...)
        local ____opt_1 = use("lazy")[name]
        return ____opt_1 and ____opt_1(...)
    end end
)
--- It comes last, so it is asked only for a Lua module that is nowhere else.
local function lastLoader(name)
    return require("floe.foreign.lua_modules").findLuaModule(name)
end
function ____exports.runFile(text, run)
    addOnce(_G.package.loaders, lastLoader)
    if matches(text, "%f[%w_]doom%.") then
        require("floe.foreign.doom").offerGlobal()
    end
    if matches(text, "table%.find") then
        require("floe.foreign.icenvim.tables").offerFind()
    end
    local hooked = (matches(text, "Ice") or matches(text, "require")) and hookIce() or ({})
    local lazy = loaded.lazy
    local ____temp_3 = {LAZY, true}
    loaded.lazy = ____temp_3[1]
    active = ____temp_3[2]
    run()
    local ____temp_4 = {lazy, false}
    loaded.lazy = ____temp_4[1]
    active = ____temp_4[2]
    for ____, each in ipairs(hooked) do
        if getmetatable(each) == HOOKS then
            setmetatable(each, nil)
        end
    end
end
--- Whether `Ice` has anything that only IceNvim would know.
local function hasIceNames()
    local ____Ice_5 = Ice
    local lsp = ____Ice_5.lsp
    local keymap = ____Ice_5.keymap
    local colorscheme = ____Ice_5.colorscheme
    local colorschemes = ____Ice_5.colorschemes
    local function get(holder, ...)
        local ____isTable_result_6
        if isTable(holder) then
            ____isTable_result_6 = vim.tbl_get(holder, ...)
        else
            ____isTable_result_6 = nil
        end
        return ____isTable_result_6
    end
    local ____get_result_7 = get(lsp, "servers")
    if ____get_result_7 == nil then
        ____get_result_7 = get(lsp, "ensure_installed")
    end
    local ____get_result_7_8 = ____get_result_7
    if ____get_result_7_8 == nil then
        ____get_result_7_8 = get(lsp, "keymap", "enabled")
    end
    local ____get_result_7_8_9 = ____get_result_7_8
    if ____get_result_7_8_9 == nil then
        ____get_result_7_8_9 = get(keymap, "prefix")
    end
    local stray = ____get_result_7_8_9
    local function themed(scheme)
        local ____get_result_10 = get(scheme, "transparent")
        if ____get_result_10 == nil then
            ____get_result_10 = get(scheme, "lualine_theme")
        end
        return ____get_result_10 ~= nil
    end
    return stray ~= nil or loaded["floe.foreign.icenvim.tables"] ~= nil or get(Ice.plugins, "dashboard", "opts", "config") ~= nil or type(colorscheme) == "string" and get(colorschemes, colorscheme) == nil or __TS__ArraySome(
        entries(isTable(colorschemes) and colorschemes or ({})),
        function(____, ____bindingPattern0)
            local scheme
            scheme = ____bindingPattern0[2]
            return themed(scheme)
        end
    )
end
--- Turns what the files have written for another distribution into Floe's own terms.
function ____exports.settle()
    if hasIceNames() then
        attempt(
            "IceNvim's names",
            function() return require("floe.foreign.icenvim.settings").settle() end
        )
    end
    for ____, module in pairs(isTable(Ice.modules) and Ice.modules or ({})) do
        local theirs = isTable(module) and not (shippedModules[module] ~= nil)
        local ____theirs_12 = theirs
        if ____theirs_12 then
            local ____temp_11 = module.packages or module.requires_modules
            if ____temp_11 == nil then
                ____temp_11 = _G.doom
            end
            ____theirs_12 = ____temp_11 ~= nil
        end
        if ____theirs_12 then
            attempt(
                "Doom Nvim's names",
                function() return require("floe.foreign.doom").settle(module) end
            )
        end
    end
    expandImports(function(spec, path)
        local source = spec.import or spec[1]
        if type(source) == "string" and matches(
            string.lower(source),
            "^lazyvim%f[%W]"
        ) then
            require("floe.foreign.lazyvim").take(spec, path)
        end
    end)
end
local function emitOnce(name)
    past[name] = true
    emit(name)
end
--- The events that specs for other distributions wait for, once the theme is up.
function ____exports.announce()
    local group = freshGroup("foreign")
    local function awaited(pattern)
        return #vim.api.nvim_get_autocmds({event = "User", pattern = pattern}) > 0
    end
    if awaited("IceAfter nvim-treesitter") then
        load("nvim-treesitter", "User IceAfter nvim-treesitter")
    end
    for ____, name in ipairs({"transparent", "colorscheme", "nvim-treesitter"}) do
        emitOnce("IceAfter " .. name)
    end
    listen(
        group,
        "ColorScheme",
        function() return emit("IceAfter colorscheme") end,
        {nested = true}
    )
    local stats = loaded["lazy.stats"]
    local ____opt_13 = stats and stats._stats
    if (____opt_13 and ____opt_13.startuptime or 0) == 0 then
        emitOnce("LazyVimStarted")
    end
    local function showsFile()
        return not (past.IceLoad ~= nil) and vim.fn.bufname() ~= "" and emitOnce("IceLoad")
    end
    listen(group, "BufEnter", showsFile, {nested = true})
    showsFile()
end
return ____exports
