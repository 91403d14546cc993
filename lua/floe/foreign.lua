-- Generated from src/foreign/index.ts. Do not edit.
local ____lualib = require("floe.lualib_bundle")
local __TS__ArraySome = ____lualib.__TS__ArraySome
local ____exports = {}
local followMason
local ____events = require("floe.base.events")
local emit = ____events.emit
local freshGroup = ____events.freshGroup
local listen = ____events.listen
local ____fs = require("floe.base.fs")
local exists = ____fs.exists
local paths = require("floe.base.paths")
local ____patch = require("floe.base.patch")
local afterRequire = ____patch.afterRequire
local ____problems = require("floe.base.problems")
local attempt = ____problems.attempt
local ____state = require("floe.base.state")
local hasMovedIn = ____state.hasMovedIn
local ____table = require("floe.base.table")
local addOnce = ____table.addOnce
local entries = ____table.entries
local isTable = ____table.isTable
local withFallback = ____table.withFallback
local ____text = require("floe.base.text")
local matches = ____text.matches
local ____mentions = require("floe.config.mentions")
local mentions = ____mentions.mentions
local ____sources = require("floe.config.sources")
local ran = ____sources.ran
local ____spec_files = require("floe.config.spec_files")
local expandImports = ____spec_files.expandImports
local ____events = require("floe.manager.events")
local past = ____events.past
local ____registry = require("floe.manager.registry")
local load = ____registry.load
local onLoad = ____registry.onLoad
local use = ____registry.use
local ____shipped = require("floe.model.shipped")
local isShipped = ____shipped.isShipped
local shippedModules = ____shipped.shippedModules
local deprecations = require("floe.foreign.deprecations")
local loaded = _G.package.loaded
local active = false
____exports.isRunningFile = function() return active end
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
local PACK_CALL = "vim[.%[][\"']?pack%f[^%w_]"
local PACK = {
    add = function(specs, options) return require("floe.foreign.pack").add(active, specs, options) end,
    get = function(names, options) return require("floe.foreign.pack.manage").get(names, options) end,
    update = function(names, options) return require("floe.foreign.pack.manage").update(names, options) end,
    del = function(names, options) return require("floe.foreign.pack.manage").del(names, options) end
}
local function servePack()
    return rawset(vim, "pack", PACK)
end
--- The run of the user's files that has begun.
local begun
local function begin()
    if begun == nil then
        deprecations.watch()
        afterRequire(
            "mason-registry",
            function() return require("floe.foreign.mason").restrainRefresh() end
        )
        afterRequire(
            "blink.cmp.fuzzy.download",
            function() return require("floe.foreign.blink").chooseMatcher() end
        )
        onLoad(function(plugin)
            if vim.startswith(plugin.name, "mason-") then
                require("floe.foreign.mason").restrainInstaller(plugin)
            end
            if matches(plugin.name, "^n[ou][nl][el]%-ls") then
                require("floe.foreign.null_ls").mend(plugin.dir)
            end
            followMason()
        end)
    end
    begun = ran.sources
    deprecations.noteDuringStart()
    if mentions(PACK_CALL) then
        servePack()
    end
end
followMason = function() return loaded["mason-lspconfig.api.command"] ~= nil and require("floe.foreign.mason").startServers() end
local lending = false
--- Files that were written for nvim-treesitter's `master` branch call functions of its table of grammars.
local function lendParsers()
    if not lending then
        afterRequire(
            "nvim-treesitter.parsers",
            function() return require("floe.foreign.treesitter").lendParserFunctions() end
        )
    end
    lending = true
end
function ____exports.runFile(text, run)
    if begun ~= ran.sources then
        begin()
    end
    if matches(text, PACK_CALL) then
        servePack()
    end
    local preload = _G.package.preload
    if preload["nvim-treesitter"] == nil and matches(text, "require") then
        require("floe.foreign.treesitter").watchInstalls()
    end
    addOnce(_G.package.loaders, lastLoader)
    if matches(text, "%f[%w_]doom%.") then
        require("floe.foreign.doom").offerGlobal()
    end
    if matches(text, "LazyVim%.%l") or matches(text, "[\"']LazyVim/LazyVim") then
        require("floe.foreign.lazyvim.global").offer()
    end
    if matches(text, "get_parser_configs") then
        lendParsers()
    end
    if matches(text, "table%.find") then
        require("floe.foreign.icenvim.tables").offerFind()
    end
    local hooked = (matches(text, "Ice") or matches(text, "require")) and hookIce() or ({})
    local lazy = loaded.lazy
    local ____temp_3
    if lazy == nil then
        ____temp_3 = nil
    else
        ____temp_3 = LAZY
    end
    local ____temp_4 = {
        ____temp_3,
        function() return LAZY end,
        true
    }
    loaded.lazy = ____temp_4[1]
    preload.lazy = ____temp_4[2]
    active = ____temp_4[3]
    local autoformat, onSave = vim.g.autoformat, Ice.format_on_save
    run()
    if vim.g.autoformat ~= nil and isTable(Ice) then
        if Ice.format_on_save ~= onSave and vim.g.autoformat == autoformat then
            vim.g.autoformat = Ice.format_on_save
        else
            Ice.format_on_save = vim.g.autoformat ~= false and vim.g.autoformat ~= 0
        end
    end
    local ____temp_5 = {lazy, false}
    loaded.lazy = ____temp_5[1]
    active = ____temp_5[2]
    preload.lazy = nil
    for ____, each in ipairs(hooked) do
        if getmetatable(each) == HOOKS then
            setmetatable(each, nil)
        end
    end
end
--- Whether `Ice` has anything that only IceNvim would know.
local function hasIceNames()
    local ____Ice_6 = Ice
    local lsp = ____Ice_6.lsp
    local keymap = ____Ice_6.keymap
    local colorscheme = ____Ice_6.colorscheme
    local colorschemes = ____Ice_6.colorschemes
    local function get(holder, ...)
        local ____isTable_result_7
        if isTable(holder) then
            ____isTable_result_7 = vim.tbl_get(holder, ...)
        else
            ____isTable_result_7 = nil
        end
        return ____isTable_result_7
    end
    local ____get_result_8 = get(lsp, "servers")
    if ____get_result_8 == nil then
        ____get_result_8 = get(lsp, "ensure_installed")
    end
    local ____get_result_8_9 = ____get_result_8
    if ____get_result_8_9 == nil then
        ____get_result_8_9 = get(lsp, "keymap", "enabled")
    end
    local ____get_result_8_9_10 = ____get_result_8_9
    if ____get_result_8_9_10 == nil then
        ____get_result_8_9_10 = get(keymap, "prefix")
    end
    local stray = ____get_result_8_9_10
    local function themed(scheme)
        local ____get_result_11 = get(scheme, "transparent")
        if ____get_result_11 == nil then
            ____get_result_11 = get(scheme, "lualine_theme")
        end
        return ____get_result_11 ~= nil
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
--- By `Ice`: what supplies the specs of the distribution that the files were written for.
local distributions = setmetatable({}, {__mode = "k"})
local function takeDistribution(spec)
    local source = string.lower(tostring(spec.import or spec[1] or spec.url))
    local function isOwn(name)
        return matches(source, ("^" .. name) .. "%.") or matches(source, ((name .. "/") .. name) .. "%f[^%w_-]")
    end
    if isOwn("nvchad") then
        require("floe.foreign.nvchad").take(spec)
    end
    if isOwn("astronvim") or distributions[Ice] ~= nil and isOwn("astrocommunity") then
        require("floe.foreign.astronvim.specs").take(spec)
    end
    if isOwn("nvchad") or isOwn("astronvim") then
        distributions[Ice] = isOwn("nvchad") and require("floe.foreign.nvchad").settle or require("floe.foreign.astronvim.specs").settle
    end
end
--- `settings.engine` is from before there were roles.
local function followEngine()
    local ____isTable_result_12
    if isTable(Ice.modules) then
        ____isTable_result_12 = Ice.modules.completion
    else
        ____isTable_result_12 = nil
    end
    local completion = ____isTable_result_12
    local native = isTable(completion) and vim.tbl_get(completion, "modules", "native")
    if isTable(native) and vim.tbl_get(completion, "settings", "engine") == "native" then
        if native.enabled == nil then
            native.enabled = true
        end
    end
end
local recalled
--- Turns what the files have written for another distribution into Floe's own terms.
function ____exports.settle()
    followEngine()
    if hasMovedIn() then
        lendParsers()
    end
    if hasMovedIn() then
        require("floe.foreign.free_keys").watch()
    end
    if recalled ~= ran.sources and exists(paths.state .. "/added-later.json") then
        for ____, ____value in ipairs(require("floe.foreign.pack.late").remembered()) do
            local spec = ____value.spec
            local file = ____value.file
            require("floe.foreign.pack").declare(spec, true, file)
        end
    end
    recalled = ran.sources
    if hasIceNames() then
        attempt(
            "IceNvim's names",
            function() return require("floe.foreign.icenvim.settings").settle() end
        )
    end
    for ____, module in pairs(isTable(Ice.modules) and Ice.modules or ({})) do
        local theirs = isTable(module) and not (shippedModules[module] ~= nil)
        local ____theirs_14 = theirs
        if ____theirs_14 then
            local ____temp_13 = module.packages or module.requires_modules
            if ____temp_13 == nil then
                ____temp_13 = _G.doom
            end
            ____theirs_14 = ____temp_13 ~= nil
        end
        if ____theirs_14 then
            attempt(
                "Doom Nvim's names",
                function() return require("floe.foreign.doom").settle(module) end
            )
        end
    end
    expandImports(function(spec, path)
        takeDistribution(spec)
        local source = spec.import or spec[1]
        if type(source) == "string" and matches(
            string.lower(source),
            "^lazyvim%f[%W]"
        ) then
            require("floe.foreign.lazyvim").take(spec, path)
        end
    end)
    if loaded["floe.foreign.lazyvim"] ~= nil then
        attempt(
            "LazyVim's specs",
            function() return require("floe.foreign.lazyvim").settle() end
        )
    end
    local ____opt_15 = distributions[Ice]
    if ____opt_15 ~= nil then
        ____opt_15()
    end
    if vim.tbl_get(Ice, "lazy", "pkg", "enabled") == true then
        require("floe.foreign.packaged").addPackaged()
    end
end
local function emitOnce(name)
    past[name] = true
    emit(name)
end
--- The events that specs for other distributions wait for, once the theme is up.
function ____exports.announce()
    followMason()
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
    local ____opt_17 = stats and stats._stats
    if (____opt_17 and ____opt_17.startuptime or 0) == 0 then
        emitOnce("LazyVimStarted")
    end
    local function showsFile()
        return not (past.IceLoad ~= nil) and vim.fn.bufname() ~= "" and emitOnce("IceLoad")
    end
    listen(group, "BufEnter", showsFile, {nested = true})
    showsFile()
end
return ____exports
