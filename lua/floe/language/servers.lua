-- Generated from src/language/servers.ts. Do not edit.
local ____lualib = require("floe.lualib_bundle")
local __TS__ArrayMap = ____lualib.__TS__ArrayMap
local __TS__ArrayFind = ____lualib.__TS__ArrayFind
local __TS__SparseArrayNew = ____lualib.__TS__SparseArrayNew
local __TS__SparseArrayPush = ____lualib.__TS__SparseArrayPush
local __TS__SparseArraySpread = ____lualib.__TS__SparseArraySpread
local __TS__ArraySlice = ____lualib.__TS__ArraySlice
local __TS__ObjectAssign = ____lualib.__TS__ObjectAssign
local __TS__ArrayIncludes = ____lualib.__TS__ArrayIncludes
local ____exports = {}
local watchExit, STILLBORN
local ____problems = require("floe.config.problems")
local attempt = ____problems.attempt
local ____big_files = require("floe.core.big_files")
local isBig = ____big_files.isBig
local ____registry = require("floe.manager.registry")
local load = ____registry.load
local ____upkeep = require("floe.manager.upkeep")
local afterInstalls = ____upkeep.afterInstalls
local ____state = require("floe.state")
local state = ____state.state
local ____table = require("floe.util.table")
local isTable = ____table.isTable
local valueOf = ____table.valueOf
local ____tools = require("floe.language.tools")
local findTool = ____tools.findTool
local markBroken = ____tools.markBroken
local request = ____tools.request
function watchExit(dispatchers, failed)
    local start = vim.uv.hrtime()
    return __TS__ObjectAssign(
        {},
        dispatchers,
        {on_exit = function(code, signal)
            dispatchers.on_exit(code, signal)
            if code ~= 0 and signal == 0 and (vim.uv.hrtime() - start) / 1000000 < STILLBORN then
                vim.defer_fn(failed, 50)
            end
        end}
    )
end
local enabled = {}
--- The server's name in nvim-lspconfig. For a user's own, the likely spellings of its mason name are tried.
function ____exports.configName(____bindingPattern0)
    local entry
    local key
    key = ____bindingPattern0.key
    entry = ____bindingPattern0.entry
    if entry.server ~= nil then
        return entry.server
    end
    local stem = (string.gsub(key, "%-language%-server$", ""))
    local guesses = __TS__ArrayMap(
        {
            key,
            key,
            stem .. "_ls",
            stem .. "ls",
            stem
        },
        function(____, name, index) return index == 0 and name or (string.gsub(name, "%-", "_")) end
    )
    return __TS__ArrayFind(
        guesses,
        function(____, name) return #vim.api.nvim_get_runtime_file(("lsp/" .. name) .. ".lua", false) > 0 end
    ) or key
end
--- The program that a server needs, as far as the plan knows it.
function ____exports.serverNeed(____bindingPattern0, program)
    local entry
    local key
    key = ____bindingPattern0.key
    entry = ____bindingPattern0.entry
    local ____program_2 = program
    if ____program_2 == nil then
        local ____opt_0 = entry.cmd
        ____program_2 = ____opt_0 and ____opt_0[1]
    end
    local bin = ____program_2
    local ____entry_package_3 = entry.package
    if ____entry_package_3 == nil then
        ____entry_package_3 = key
    end
    local source = ____entry_package_3
    local ____temp_6
    if bin == nil then
        ____temp_6 = nil
    else
        local ____bin_5 = bin
        local ____temp_4
        if source == false then
            ____temp_4 = nil
        else
            ____temp_4 = source
        end
        ____temp_6 = {bin = ____bin_5, package = ____temp_4, cost = key .. " cannot start"}
    end
    return ____temp_6
end
--- The user's `setup` over nvim-lspconfig's config over what the language itself says.
local function mergedConfig(server, name)
    local ____server_7 = server
    local entry = ____server_7.entry
    local own = valueOf(entry.setup) or ({})
    if not isTable(own) then
        error(
            "setup must be a table, or return one, not a " .. type(own),
            0
        )
    end
    local ____entry_cmd_9 = entry.cmd
    local ____server_filetypes_10 = server.filetypes
    local ____array_8 = __TS__SparseArrayNew(unpack(entry.roots or ({})))
    __TS__SparseArrayPush(____array_8, ".git")
    local fallback = {
        cmd = ____entry_cmd_9,
        filetypes = ____server_filetypes_10,
        root_markers = {__TS__SparseArraySpread(____array_8)}
    }
    local config = vim.tbl_deep_extend("force", fallback, vim.lsp.config[name] or ({}), own)
    if own.root_markers and own.root_dir == nil then
        config.root_dir = nil
    end
    if config.cmd == nil then
        error("it has no cmd; give setup one, or set `server` to its name in nvim-lspconfig", 0)
    end
    return config
end
local function enable(server)
    local name = ____exports.configName(server)
    local config = mergedConfig(server, name)
    local cmd = config.cmd
    local root = config.root_dir
    local ____temp_14 = type(cmd) == "function"
    if ____temp_14 then
        local ____cmd_13 = cmd
        local ____opt_11 = vim.lsp.config[name]
        ____temp_14 = ____cmd_13 ~= (____opt_11 and ____opt_11.cmd)
    end
    local ownStarter = ____temp_14
    local ____temp_16
    if type(cmd) == "function" then
        local ____ownStarter_15
        if ownStarter then
            ____ownStarter_15 = nil
        else
            ____ownStarter_15 = server.entry.cmd
        end
        ____temp_16 = ____ownStarter_15
    else
        ____temp_16 = cmd
    end
    local argv = ____temp_16
    local need = argv and ____exports.serverNeed(server, argv[1])
    local function retry()
        return vim.lsp.enable(name)
    end
    local found = {}
    config.root_dir = function(buffer, proceed)
        if isBig(buffer) then
            return
        end
        local path = need and findTool(
            need.bin,
            vim.api.nvim_buf_get_name(buffer)
        )
        if need and path == nil then
            return request(need, retry)
        end
        local function start(folder)
            local ____temp_17 = folder or ""
            found[""] = path
            found[____temp_17] = path
            proceed(folder)
        end
        if type(root) == "function" then
            root(buffer, start)
        else
            start(root)
        end
    end
    if argv and need then
        config.cmd = function(dispatchers, settings)
            local path = found[tostring(settings.root_dir)] or found[""]
            local watched = watchExit(
                dispatchers,
                function()
                    markBroken(path)
                    retry()
                end
            )
            if type(cmd) == "function" and path == vim.fn.exepath(need.bin) then
                return cmd(watched, settings)
            end
            return vim.lsp.rpc.start(
                {
                    path,
                    unpack(__TS__ArraySlice(argv, 1))
                },
                watched,
                {cwd = settings.cmd_cwd, env = settings.cmd_env}
            )
        end
    end
    vim.lsp.config[name] = config
    vim.lsp.enable(name)
end
STILLBORN = 2000
--- Whether it is worth loading vim.lsp for this server: its program is there, or only its config can tell.
local function mayStart(server, file, again)
    local need = ____exports.serverNeed(server)
    local custom = server.entry.setup ~= nil and (type(server.entry.setup) == "function" or server.entry.setup.cmd ~= nil)
    if not need or custom or _G.package.loaded["vim.lsp"] ~= nil or findTool(need.bin, file) ~= nil then
        return true
    end
    request(need, again)
    return false
end
--- Enables the servers for a buffer's filetype. Neovim then attaches them to it, and to every later one.
function ____exports.serve(buffer)
    if not vim.api.nvim_buf_is_loaded(buffer) or isBig(buffer) then
        return
    end
    local ____vim_bo_buffer_18 = vim.bo[buffer]
    local filetype = ____vim_bo_buffer_18.filetype
    local buftype = ____vim_bo_buffer_18.buftype
    if buftype ~= "" then
        return
    end
    for ____, server in ipairs(state.plan.servers) do
        do
            local wanted = server.filetypes == nil or __TS__ArrayIncludes(server.filetypes, filetype) or type(server.entry.setup) == "function"
            if not server.enabled or not wanted or server.entry.managed_by_plugin or enabled[server.key] ~= nil then
                goto __continue31
            end
            afterInstalls(function()
                if not vim.api.nvim_buf_is_loaded(buffer) or enabled[server.key] ~= nil then
                    return
                end
                if not mayStart(
                    server,
                    vim.api.nvim_buf_get_name(buffer),
                    function() return ____exports.serve(buffer) end
                ) then
                    return
                end
                enabled[server.key] = true
                load("lspconfig", "server " .. server.key)
                attempt(
                    "Ice.lsp." .. server.key,
                    function() return enable(server) end
                )
            end)
        end
        ::__continue31::
    end
end
return ____exports
