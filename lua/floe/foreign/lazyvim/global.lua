-- Generated from src/foreign/lazyvim/global.ts. Do not edit.
local ____lualib = require("floe.lualib_bundle")
local __TS__ArrayMap = ____lualib.__TS__ArrayMap
local __TS__SparseArrayNew = ____lualib.__TS__SparseArrayNew
local __TS__SparseArrayPush = ____lualib.__TS__SparseArrayPush
local __TS__SparseArraySpread = ____lualib.__TS__SparseArraySpread
local __TS__ArrayIncludes = ____lualib.__TS__ArrayIncludes
local __TS__ArrayEvery = ____lualib.__TS__ArrayEvery
local __TS__ObjectAssign = ____lualib.__TS__ObjectAssign
local ____exports = {}
local ____events = require("floe.base.events")
local listen = ____events.listen
local paths = require("floe.base.paths")
local ____platform = require("floe.base.platform")
local platform = ____platform.platform
local ____problems = require("floe.base.problems")
local attempt = ____problems.attempt
local noteHere = ____problems.noteHere
local placeHere = ____problems.placeHere
local ____state = require("floe.base.state")
local state = ____state.state
local ____table = require("floe.base.table")
local entries = ____table.entries
local isTable = ____table.isTable
local toList = ____table.toList
local withFallback = ____table.withFallback
local ____spec_files = require("floe.config.spec_files")
local eachUsersSpec = ____spec_files.eachUsersSpec
local specFile = ____spec_files.specFile
local ____symbols = require("floe.core.symbols")
local symbol = ____symbols.symbol
local ____registry = require("floe.manager.registry")
local find = ____registry.find
local isLoaded = ____registry.isLoaded
local onLoad = ____registry.onLoad
local use = ____registry.use
local ____shipped = require("floe.model.shipped")
local declaredBy = ____shipped.declaredBy
local ____spec_names = require("floe.model.spec_names")
local pluginName = ____spec_names.pluginName
local ____spec_values = require("floe.model.spec_values")
local handleOf = ____spec_values.handleOf
local merging = ____spec_values.merging
local pluginOpts = ____spec_values.pluginOpts
local ____extras = require("floe.foreign.lazyvim.extras")
local meaningOf = ____extras.meaningOf
local ____settings = require("floe.foreign.lazyvim.settings")
local asked = ____settings.asked
local globals = _G
--- Neovim and plugins look for other fields in any table.
local function isName(field)
    return type(field) == "string" and not vim.startswith(field, "_")
end
local IDLE
--- It takes any use. A failure would cost a file of specs its whole list; elsewhere, a key's function is the likeliest.
IDLE = setmetatable(
    {},
    {
        __index = function(self, field)
            return isName(field) and IDLE or nil
        end,
        __call = function() return specFile.running and IDLE or (function() return nil end) end,
        __concat = function() return "" end,
        __newindex = function() return nil end
    }
)
local function absent(what)
    noteHere(("Floe has no " .. what) .. ", so this does nothing")
    return IDLE
end
--- A table of these parts, that `call` makes a function too. It answers for every other name.
local function part(name, members, call)
    if members == nil then
        members = {}
    end
    return setmetatable(
        members,
        {
            __index = function(self, field)
                return isName(field) and absent((name .. ".") .. field) or nil
            end,
            __call = function(self, ...)
                local ____call_0
                if call then
                    ____call_0 = call(...)
                else
                    ____call_0 = absent(name .. "()")
                end
                return ____call_0
            end
        }
    )
end
local function named(names, gap)
    local all = {}
    for ____, name in ipairs(vim.split(names, " ")) do
        all[name] = symbol(name) .. gap
    end
    return withFallback(
        all,
        function() return "" end
    )
end
function ____exports.icons()
    local kinds = __TS__ArrayMap(
        entries(Ice.symbols),
        function(____, ____bindingPattern0)
            local name
            name = ____bindingPattern0[1]
            return name
        end
    )
    local own = {
        diagnostics = named("Error Warn Info Hint", " "),
        kinds = named(
            table.concat(kinds, " "),
            " "
        ),
        git = {added = "+", modified = "~", removed = "-"},
        dap = {
            Stopped = "→",
            Breakpoint = "●",
            BreakpointCondition = "?",
            BreakpointRejected = "!",
            LogPoint = "◆"
        },
        misc = {dots = "…"},
        ft = {}
    }
    local ____vim_tbl_deep_extend_2 = vim.tbl_deep_extend
    local ____asked_result_options_icons_1 = asked().options.icons
    if ____asked_result_options_icons_1 == nil then
        ____asked_result_options_icons_1 = {}
    end
    return ____vim_tbl_deep_extend_2("force", own, ____asked_result_options_icons_1)
end
--- There is no plan yet while the user's files first run.
local function planned(name)
    local ____opt_3 = merging.plugin
    if (____opt_3 and ____opt_3.name) == name then
        return merging.plugin
    end
    local ____opt_5 = state.plan
    local plugin = ____opt_5 and ____opt_5.allPlugins[name]
    return plugin and plugin.enabled and plugin or nil
end
local function has(name)
    if state.plan ~= nil then
        return planned(name) ~= nil
    end
    local ____name_11 = name
    local ____opt_9 = require("floe.foreign.lazyvim.pick").picker()
    local on = ____name_11 == (____opt_9 and ____opt_9[2])
    for ____, ____value in ipairs(entries(Ice.plugins)) do
        local spec = ____value[2]
        local module = isTable(spec) and pluginName(spec) == name and Ice.modules[declaredBy[spec] or ""]
        if not on then
            local ____isTable_result_13 = isTable(module)
            if ____isTable_result_13 then
                local ____module_enabled_12 = module.enabled
                if ____module_enabled_12 == nil then
                    ____module_enabled_12 = not module.optional
                end
                ____isTable_result_13 = ____module_enabled_12
            end
            on = ____isTable_result_13 and not (Ice.roles[module.role or ""] ~= nil)
        end
    end
    eachUsersSpec(function(spec)
        local ____temp_14 = pluginName(spec) == name and not spec.optional
        if ____temp_14 then
            on = spec.enabled ~= false
            ____temp_14 = on
        end
        return nil
    end)
    return on
end
local function hasExtra(extra)
    local ____temp_15 = meaningOf(extra) or ({})
    local modules = ____temp_15.modules
    if modules == nil then
        modules = {}
    end
    local roles = ____temp_15.roles
    if roles == nil then
        roles = {}
    end
    local ____array_16 = __TS__SparseArrayNew(unpack(__TS__ArrayMap(
        modules,
        function(____, name) return vim.tbl_get(Ice.modules, name, "enabled") == true end
    )))
    __TS__SparseArrayPush(
        ____array_16,
        unpack(__TS__ArrayMap(
            entries(roles),
            function(____, ____bindingPattern0)
                local provider
                local role
                role = ____bindingPattern0[1]
                provider = ____bindingPattern0[2]
                return Ice.roles[role] == provider
            end
        ))
    )
    local on = {__TS__SparseArraySpread(____array_16)}
    return __TS__ArrayIncludes(
        asked().extras,
        extra
    ) or #on > 0 and __TS__ArrayEvery(
        on,
        function(____, each) return each end
    )
end
local function whenLoaded(name, run)
    if planned(name) and isLoaded(name) then
        run(name)
    else
        onLoad(function(plugin) return plugin.name == name and attempt(
            "LazyVim.on_load",
            function() return run(name) end
        ) end)
    end
end
local function telling(level)
    return function(text, options)
        if options == nil then
            options = {}
        end
        return vim.notify(
            table.concat(
                toList(text),
                "\n"
            ),
            options.level or level,
            {title = options.title}
        )
    end
end
local function extend(root, path, values)
    local list = root
    for ____, field in ipairs(vim.split(path, ".", {plain = true})) do
        local ____list_17, ____field_18 = list, field
        if ____list_17[____field_18] == nil then
            ____list_17[____field_18] = {}
        end
        list = list[field]
    end
    return vim.list_extend(list, values)
end
local function foreground(name)
    local ____vim_api_nvim_get_hl_result_20 = vim.api.nvim_get_hl(0, {name = name, link = false})
    local fg = ____vim_api_nvim_get_hl_result_20.fg
    local ____temp_21
    if fg == nil then
        ____temp_21 = nil
    else
        ____temp_21 = {fg = string.format("#%06x", fg)}
    end
    return ____temp_21
end
local function wrap(command, options)
    return function() return require("floe.foreign.lazyvim.pick").open(command, options) end
end
local function terminal(...)
    return globals.Snacks.terminal(...)
end
local function root(options)
    return require("floe.foreign.lazyvim.pick").root(options)
end
--- Options name these, and Neovim calls them for each line.
local drawing = {
    statuscolumn = function() return has("snacks.nvim") and use("snacks.statuscolumn").get() or "%s%l " end,
    foldexpr = function() return vim.api.nvim_eval("v:lua.vim.treesitter.foldexpr()") end,
    foldtext = function() return vim.fn.getline(vim.api.nvim_get_vvar("foldstart")) end
}
local config = withFallback(
    {get_kind_filter = function() return nil end},
    function(field)
        local ____temp_24
        if field == "icons" then
            ____temp_24 = ____exports.icons()
        else
            local ____temp_23
            if field == "kind_filter" then
                local ____asked_result_options_kind_filter_22 = asked().options.kind_filter
                if ____asked_result_options_kind_filter_22 == nil then
                    ____asked_result_options_kind_filter_22 = {default = true}
                end
                ____temp_23 = ____asked_result_options_kind_filter_22
            else
                ____temp_23 = isName(field) and absent("LazyVim.config." .. field) or nil
            end
            ____temp_24 = ____temp_23
        end
        return ____temp_24
    end
)
local function build()
    local ____vim_log_levels_25 = vim.log.levels
    local INFO = ____vim_log_levels_25.INFO
    local WARN = ____vim_log_levels_25.WARN
    local ERROR = ____vim_log_levels_25.ERROR
    local pick = {
        open = function(command, options) return require("floe.foreign.lazyvim.pick").open(command, options) end,
        wrap = wrap
    }
    local picker = withFallback(
        {},
        function(field)
            local ____temp_28
            if field == "name" then
                local ____opt_26 = require("floe.foreign.lazyvim.pick").picker()
                ____temp_28 = ____opt_26 and ____opt_26[1]
            else
                ____temp_28 = nil
            end
            return ____temp_28
        end
    )
    local members = {
        config = config,
        has = has,
        has_extra = hasExtra,
        opts = function(name) return planned(name) and pluginOpts(planned(name)) or ({}) end,
        get_plugin = function(name) return planned(name) and handleOf(planned(name)) end,
        get_plugin_path = function(name, path)
            if path == nil then
                path = ""
            end
            local ____planned_result_31 = planned(name)
            if ____planned_result_31 then
                local ____opt_29 = find(name)
                ____planned_result_31 = (tostring(____opt_29 and ____opt_29.dir) .. "/") .. path
            end
            return ____planned_result_31
        end,
        get_pkg_path = function(name, path)
            if path == nil then
                path = ""
            end
            return (((paths.masonRoot() .. "/packages/") .. name) .. "/") .. path
        end,
        is_loaded = function(name) return planned(name) ~= nil and isLoaded(name) end,
        is_win = function() return platform.windows end,
        on_load = whenLoaded,
        on_very_lazy = function(run) return listen(
            nil,
            "User",
            function() return run() end,
            {pattern = "VeryLazy"}
        ) end,
        safe_keymap_set = vim.keymap.set,
        create_undo = function() return vim.fn.mode() == "i" and vim.api.nvim_feedkeys(
            vim.keycode("<C-g>u"),
            "n",
            false
        ) end,
        dedup = function(list) return vim.list.unique({unpack(list)}) end,
        extend = extend,
        merge = function(...) return vim.tbl_deep_extend("force", {}, {}, ...) end,
        memoize = function(run) return run end,
        norm = function(path) return vim.fs.normalize(path) end,
        try = function(run) return attempt("LazyVim.try", run) end,
        notify = telling(INFO),
        info = telling(INFO),
        warn = telling(WARN),
        error = telling(ERROR),
        pick = part(
            "LazyVim.pick",
            __TS__ObjectAssign(
                {},
                pick,
                {
                    picker = picker,
                    want = function()
                        local ____opt_32 = require("floe.foreign.lazyvim.pick").picker()
                        return ____opt_32 and ____opt_32[1]
                    end,
                    config_files = function() return function() return require("floe.foreign.lazyvim.pick").configFiles() end end
                }
            ),
            wrap
        ),
        telescope = wrap,
        root = part(
            "LazyVim.root",
            {
                get = root,
                git = function() return require("floe.foreign.lazyvim.pick").gitRoot() end,
                cwd = function() return vim.fn.getcwd() end
            },
            root
        ),
        get_root = root,
        terminal = part(
            "LazyVim.terminal",
            {
                open = terminal,
                setup = function(shell)
                    if shell == nil then
                        shell = vim.o.shell
                    end
                    local ____shell_34 = shell
                    vim.o.shell = ____shell_34
                    return ____shell_34
                end
            },
            terminal
        ),
        lualine = part(
            "LazyVim.lualine",
            __TS__ObjectAssign(
                {},
                require("floe.foreign.lazyvim.statusline").parts
            )
        ),
        ui = part(
            "LazyVim.ui",
            __TS__ObjectAssign(
                {},
                drawing,
                {
                    fg = foreground,
                    bufremove = function(buffer) return require("floe.core.buffers").close(buffer) end
                }
            )
        ),
        lsp = part(
            "LazyVim.lsp",
            __TS__ObjectAssign(
                {},
                require("floe.foreign.lazyvim.language").lsp
            )
        ),
        on_attach = require("floe.foreign.lazyvim.language").lsp.on_attach,
        format = part(
            "LazyVim.format",
            __TS__ObjectAssign(
                {},
                require("floe.foreign.lazyvim.language").format
            ),
            require("floe.foreign.lazyvim.language").format.format
        ),
        cmp = part(
            "LazyVim.cmp",
            __TS__ObjectAssign(
                {},
                require("floe.foreign.lazyvim.language").cmp
            )
        ),
        treesitter = part(
            "LazyVim.treesitter",
            __TS__ObjectAssign({}, drawing)
        ),
        statuscolumn = drawing.statuscolumn
    }
    return part("LazyVim", members)
end
local built
____exports.util = function()
    built = built or build()
    return built
end
--- Until snacks.nvim loads, and sets the global itself.
local function snacksPart(name)
    local ok, there = pcall(use, "snacks")
    if ok then
        return there[name]
    end
    if placeHere().file == nil then
        return nil
    end
    noteHere(("snacks.nvim is not there, so Snacks." .. name) .. " does nothing")
    return IDLE
end
function ____exports.offer()
    if rawget(globals, "LazyVim") == nil then
        globals.LazyVim = withFallback(
            {},
            function(field) return ____exports.util()[field] end
        )
    end
    if rawget(globals, "Snacks") == nil then
        globals.Snacks = withFallback({}, snacksPart)
    end
end
--- What stands in for one of LazyVim's Lua modules.
function ____exports.luaModule(name)
    ____exports.offer()
    local field = string.match(name, "^lazyvim%.util%.([%w_]+)$")
    if field ~= nil then
        return ____exports.util()[field]
    end
    if name == "lazyvim.plugins.lsp.keymaps" then
        return part(
            name,
            {get = require("floe.foreign.lazyvim.language").serverKeys}
        )
    end
    if name == "lazyvim.plugins.lsp.format" then
        return ____exports.util().format
    end
    return name == "lazyvim.util" and ____exports.util() or (name == "lazyvim.config" and config or part(name))
end
return ____exports
