-- Generated from src/language/servers/config.ts. Do not edit.
local ____lualib = require("floe.lualib_bundle")
local __TS__ArrayMap = ____lualib.__TS__ArrayMap
local __TS__ArrayFind = ____lualib.__TS__ArrayFind
local __TS__SparseArrayNew = ____lualib.__TS__SparseArrayNew
local __TS__SparseArrayPush = ____lualib.__TS__SparseArrayPush
local __TS__SparseArraySpread = ____lualib.__TS__SparseArraySpread
local __TS__ObjectAssign = ____lualib.__TS__ObjectAssign
local ____exports = {}
local replaced
local ____patch = require("floe.base.patch")
local patch = ____patch.patch
local relyOn = ____patch.relyOn
local ____problems = require("floe.base.problems")
local always = ____problems.always
local ____state = require("floe.base.state")
local state = ____state.state
local ____table = require("floe.base.table")
local isTable = ____table.isTable
local valueOf = ____table.valueOf
local ____text = require("floe.base.text")
local matches = ____text.matches
local ____registry = require("floe.manager.registry")
local load = ____registry.load
local ____find = require("floe.language.tools.find")
local isPath = ____find.isPath
--- What the user gave `vim.lsp.config()` for this name. Neovim offers it only merged with the lsp/ folders.
function ____exports.directConfig(name)
    if _G.package.loaded["vim.lsp"] == nil then
        return {}
    end
    if replaced[name] then
        return replaced[name].direct
    end
    local function given()
        return rawget(vim.lsp.config, "_configs")[name]
    end
    return relyOn("Neovim: vim.lsp.config._configs", given) or ({})
end
--- The server's name in nvim-lspconfig. For a user's own, the likely spellings of its mason name are tried.
function ____exports.configName(____bindingPattern0)
    local entry
    local key
    key = ____bindingPattern0.key
    entry = ____bindingPattern0.entry
    if entry.server ~= nil then
        return entry.server
    end
    local stem = key
    for ____, suffix in ipairs({"%-language%-server$", "%-lsp$", "%-ls$"}) do
        stem = (string.gsub(stem, suffix, ""))
    end
    local guesses = __TS__ArrayMap(
        {key, stem .. "_ls", stem .. "ls", stem},
        function(____, name) return (string.gsub(name, "%-", "_")) end
    )
    return __TS__ArrayFind(
        {
            key,
            unpack(guesses)
        },
        function(____, name) return #vim.api.nvim_get_runtime_file(("lsp/" .. name) .. ".lua", false) > 0 end
    ) or key
end
--- The entry's `setup`, as a table.
function ____exports.ownConfig(____bindingPattern0)
    local entry
    entry = ____bindingPattern0.entry
    local own = valueOf(entry.setup) or ({})
    if not isTable(own) then
        error(
            "setup must be a table, or return one, not a " .. type(own),
            0
        )
    end
    return own
end
replaced = {}
--- Gives Neovim a config with Floe's own `cmd` and `root_dir` in it, and remembers the one that it came from.
function ____exports.register(name, merged, gated)
    replaced[name] = {
        direct = ____exports.directConfig(name),
        merged = merged
    }
    vim.lsp.config[name] = gated
end
____exports.isRegistered = function(name) return replaced[name] ~= nil end
--- Puts back what stood there before `register`.
function ____exports.unregister(name)
    vim.lsp.config[name] = ____exports.directConfig(name)
    replaced[name] = nil
end
--- What the language knows that its server cannot do without. It is kept apart so that replacing `setup` keeps it.
local function essentials(____bindingPattern0)
    local module
    local key
    key = ____bindingPattern0.key
    module = ____bindingPattern0.module
    local ____opt_0 = state.plan.allModules[module or ""]
    local exported = ____opt_0 and ____opt_0.module.exports
    local ____valueOf_6 = valueOf
    local ____opt_2 = exported and exported.essentials
    return ____valueOf_6(____opt_2 and ____opt_2[key]) or ({})
end
--- The user's `setup`, over the language's essentials, over nvim-lspconfig's config, over the entry's fallbacks.
function ____exports.mergedConfig(server, name)
    if replaced[name] then
        return replaced[name].merged
    end
    local ____server_7 = server
    local entry = ____server_7.entry
    local own = vim.tbl_deep_extend(
        "force",
        {},
        ____exports.directConfig(name),
        ____exports.ownConfig(server)
    )
    local capabilities = {workspace = {fileOperations = {willRename = true, didRename = true}}}
    local ____entry_cmd_9 = entry.cmd
    local ____array_8 = __TS__SparseArrayNew(unpack(entry.roots or ({})))
    __TS__SparseArrayPush(____array_8, ".git")
    local fallback = {
        cmd = ____entry_cmd_9,
        root_markers = {__TS__SparseArraySpread(____array_8)},
        capabilities = capabilities
    }
    local ____server_10 = server
    local filetypes = ____server_10.filetypes
    local base, essential = vim.lsp.config[name] or ({}), essentials(server)
    local config = vim.tbl_deep_extend(
        "force",
        fallback,
        base,
        essential,
        {filetypes = filetypes},
        own
    )
    if type(essential.before_init) == "function" and type(own.before_init) == "function" then
        local first, second = unpack({essential.before_init, own.before_init}, 1, 2)
        config.before_init = function(...)
            local ____ = first and first(...)
            return second and second(...)
        end
    end
    if own.root_markers and own.root_dir == nil then
        config.root_dir = nil
    end
    if config.cmd == nil then
        error("it has no cmd; give setup one, or set `server` to its name in nvim-lspconfig", 0)
    end
    if type(config.cmd) ~= "function" and type(isTable(config.cmd) and config.cmd[1]) ~= "string" then
        error("cmd must be a list of a program and its arguments, or a function", 0)
    end
    return config
end
--- Runs a `cmd` function with `spawn` in the place of Neovim's own way to start a process.
function ____exports.intercepted(body, spawn)
    return always(
        patch(
            "Neovim: vim.lsp.rpc.start",
            vim.lsp.rpc,
            "start",
            function() return spawn end
        ),
        body
    )
end
--- The command that a config runs. A function of the user's own may do anything, and so has none.
function ____exports.commandOf(config)
    local ____config_15 = config
    local cmd = ____config_15.cmd
    if type(cmd) ~= "function" then
        return isTable(cmd) and type(cmd[1]) == "string" and ({argv = cmd}) or nil
    end
    local ____matches_18 = matches
    local ____opt_16 = debug.getinfo(cmd, "S")
    if not ____matches_18(____opt_16 and ____opt_16.source or "", "lspconfig[/\\]lsp[/\\][^/\\]+$") then
        return nil
    end
    local command
    local function record(argv, _, options)
        command = {argv = argv, cwd = options and options.cwd}
        return {}
    end
    pcall(
        ____exports.intercepted,
        function() return cmd({}, config) end,
        record
    )
    return command
end
--- Its program, as it would be outside any project.
function ____exports.programOf(config)
    local ____opt_21 = ____exports.commandOf(__TS__ObjectAssign(
        {},
        config,
        {root_dir = vim.fn.tempname()}
    ))
    return ____opt_21 and ____opt_21.argv[1]
end
--- What it takes to run `program` as this server.
function ____exports.needFor(____bindingPattern0, program)
    local entry
    local key
    key = ____bindingPattern0.key
    entry = ____bindingPattern0.entry
    local ____opt_23 = entry.cmd
    local usual = ____opt_23 and ____opt_23[1] or program
    local another = isPath(program) or string.lower(usual) ~= string.lower(program)
    local ____entry_package_25 = entry.package
    if ____entry_package_25 == nil then
        ____entry_package_25 = key
    end
    local source = ____entry_package_25
    local ____program_27 = program
    local ____temp_26
    if source == false or another then
        ____temp_26 = nil
    else
        ____temp_26 = source
    end
    return {bin = ____program_27, package = ____temp_26, cost = key .. " cannot start"}
end
--- Whether the entry alone tells which program it runs, so that neither vim.lsp nor nvim-lspconfig need load.
function ____exports.plainProgram(____bindingPattern0)
    local entry
    local key
    key = ____bindingPattern0.key
    entry = ____bindingPattern0.entry
    if type(entry.setup) == "function" or ____exports.directConfig(entry.server or key).cmd ~= nil then
        return nil
    end
    local ____isTable_result_28
    if isTable(entry.setup) then
        ____isTable_result_28 = entry.setup.cmd
    else
        ____isTable_result_28 = nil
    end
    local cmd = ____isTable_result_28 or entry.cmd
    return type(cmd) ~= "function" and isTable(cmd) and type(cmd[1]) == "string" and cmd[1] or nil
end
--- The program that a server needs, if it can be told. A config with a mistake in it is reported when it starts.
function ____exports.serverNeed(server)
    local program = ____exports.plainProgram(server)
    if program == nil then
        load("lspconfig", "server " .. server.key)
        local ok, found = pcall(function() return ____exports.programOf(____exports.mergedConfig(
            server,
            ____exports.configName(server)
        )) end)
        local ____ok_29
        if ok then
            ____ok_29 = found
        else
            ____ok_29 = nil
        end
        program = ____ok_29
    end
    local ____temp_30
    if program == nil then
        ____temp_30 = nil
    else
        ____temp_30 = ____exports.needFor(server, program)
    end
    return ____temp_30
end
return ____exports
