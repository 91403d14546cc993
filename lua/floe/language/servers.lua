-- Generated from src/language/servers/index.ts. Do not edit.
local ____lualib = require("floe.lualib_bundle")
local __TS__ArraySome = ____lualib.__TS__ArraySome
local __TS__ObjectAssign = ____lualib.__TS__ObjectAssign
local __TS__ArrayFind = ____lualib.__TS__ArrayFind
local __TS__StringIncludes = ____lualib.__TS__StringIncludes
local __TS__ArrayIncludes = ____lualib.__TS__ArrayIncludes
local __TS__ArrayFilter = ____lualib.__TS__ArrayFilter
local __TS__ArrayFlatMap = ____lualib.__TS__ArrayFlatMap
local ____exports = {}
local isServable, hasClient, reattach, enable, start, isWanted, enabled, fileOf, isQuiet, tried
local ____problems = require("floe.base.problems")
local attempt = ____problems.attempt
local failureOf = ____problems.failureOf
local report = ____problems.report
local ____state = require("floe.base.state")
local hasMovedIn = ____state.hasMovedIn
local state = ____state.state
local ____table = require("floe.base.table")
local sortedKeys = ____table.sortedKeys
local ____sources = require("floe.config.sources")
local ran = ____sources.ran
local ____big_files = require("floe.core.big_files")
local isBig = ____big_files.isBig
local ____registry = require("floe.manager.registry")
local load = ____registry.load
local ____missing = require("floe.manager.missing")
local afterInstalls = ____missing.afterInstalls
local ____languages = require("floe.resolve.languages")
local offerServerFormatter = ____languages.offerServerFormatter
local ____choice = require("floe.language.choice")
local judgeChoice = ____choice.judgeChoice
local ____find = require("floe.language.tools.find")
local findTool = ____find.findTool
local hasOtherCopy = ____find.hasOtherCopy
local ____index = require("floe.language.tools")
local request = ____index.request
local ____probes = require("floe.trust.probes")
local probing = ____probes.probing
local ____basis = require("floe.language.servers.basis")
local basisOf = ____basis.basisOf
local isSame = ____basis.isSame
local ____config = require("floe.language.servers.config")
local configName = ____config.configName
local directConfig = ____config.directConfig
local mergedConfig = ____config.mergedConfig
local needFor = ____config.needFor
local ownConfig = ____config.ownConfig
local plainProgram = ____config.plainProgram
local programOf = ____config.programOf
local register = ____config.register
local unregister = ____config.unregister
function isServable(buffer)
    local ____vim_api_nvim_buf_is_loaded_result_2 = vim.api.nvim_buf_is_loaded(buffer)
    if ____vim_api_nvim_buf_is_loaded_result_2 then
        local ____opt_0 = vim.bo[buffer]
        ____vim_api_nvim_buf_is_loaded_result_2 = (____opt_0 and ____opt_0.buftype) == ""
    end
    return ____vim_api_nvim_buf_is_loaded_result_2 and fileOf(buffer) ~= "" and not isBig(buffer)
end
function hasClient(buffer, name)
    local filter = {bufnr = buffer, name = name, _uninitialized = true}
    return __TS__ArraySome(
        vim.lsp.get_clients(filter),
        function(____, client) return not client:is_stopped() end
    )
end
function reattach(name)
    if vim.lsp.is_enabled(name) then
        vim.lsp.enable(name)
    end
end
function enable(server)
    local name = configName(server)
    local merged = mergedConfig(server, name)
    local handlers = __TS__ObjectAssign(
        {},
        require("floe.language.servers.pulled_diagnostics").handlers,
        require("floe.language.servers.messages").handlers,
        merged.handlers
    )
    local config = __TS__ObjectAssign({}, merged, {handlers = handlers})
    local cmd = config.cmd
    local root = config.root_dir
    local program = programOf(config)
    local ____opt_4 = server.entry.cmd
    local usual = ____opt_4 and ____opt_4[1]
    local ____temp_6
    if program == nil then
        ____temp_6 = nil
    else
        ____temp_6 = needFor(server, program)
    end
    local need = ____temp_6
    local function retry()
        return reattach(name)
    end
    --- The copy for each root. Neovim tells `cmd` the root, but not the buffer.
    local found = {}
    local function locate(bin, file)
        local ____findTool_result_10 = findTool(bin, file)
        if ____findTool_result_10 == nil then
            local ____temp_9
            if usual ~= nil and (need and need.package) ~= nil then
                ____temp_9 = findTool(usual, file)
            else
                ____temp_9 = nil
            end
            ____findTool_result_10 = ____temp_9
        end
        return ____findTool_result_10
    end
    config.root_dir = function(buffer, proceed)
        if not isServable(buffer) or hasClient(buffer, name) then
            return
        end
        local ____judgeChoice_result_11 = judgeChoice(
            __TS__ArrayFind(
                state.plan.servers,
                function(____, ____bindingPattern0)
                    local key
                    key = ____bindingPattern0.key
                    return key == server.key
                end
            ) or server,
            fileOf(buffer)
        )
        local runs = ____judgeChoice_result_11.runs
        local asked = ____judgeChoice_result_11.asked
        if not runs then
            return
        end
        local path = need and locate(
            need.bin,
            fileOf(buffer)
        )
        if require("floe.language.servers.gate").mustWait(name, buffer, path or program) then
            return
        end
        if need and path == nil then
            return request(
                __TS__ObjectAssign(
                    {},
                    need,
                    {
                        bin = need.package == nil and need.bin or (usual or need.bin),
                        quiet = isQuiet(server, asked)
                    }
                ),
                retry
            )
        end
        local function start(given)
            local ____given_13 = given
            if ____given_13 == nil then
                local ____vim_in_fast_event_result_12
                if vim.in_fast_event() then
                    ____vim_in_fast_event_result_12 = nil
                else
                    ____vim_in_fast_event_result_12 = vim.fs.root(buffer, config.root_markers or ({}))
                end
                ____given_13 = ____vim_in_fast_event_result_12
            end
            local folder = ____given_13
            local ____temp_14 = folder or ""
            found[""] = path
            found[____temp_14] = path
            proceed(folder)
        end
        attempt(
            "Ice.lsp." .. server.key,
            function()
                local ____temp_15
                if type(root) == "function" then
                    ____temp_15 = probing(
                        fileOf(buffer),
                        function() return root(buffer, start) end
                    )
                else
                    ____temp_15 = start(root)
                end
                return ____temp_15
            end
        )
    end
    if need and cmd then
        local function copyFor(____bindingPattern0)
            local folder
            folder = ____bindingPattern0.root_dir
            return found[tostring(folder)] or found[""] or locate(
                need.bin,
                fileOf(0)
            ) or need.bin
        end
        local ____temp_16
        if ownConfig(server).cmd == nil then
            ____temp_16 = server.entry.arguments
        else
            ____temp_16 = nil
        end
        local more = ____temp_16
        local function hasOther(path, file)
            return hasOtherCopy(
                path,
                function() return locate(need.bin, file) end
            )
        end
        config.cmd = require("floe.language.servers.process").starter(cmd, copyFor, {retry = retry, hasOther = hasOther}, more)
    end
    if server.filetypes == nil then
        offerServerFormatter(state.plan, server, config.filetypes)
    end
    enabled[name] = {
        key = server.key,
        basis = vim.deepcopy(basisOf(server))
    }
    register(name, merged, config)
    vim.lsp.enable(name)
end
function start(server, buffer, again)
    local ____temp_17 = tried[server.key] ~= nil and ({runs = false, asked = false}) or judgeChoice(
        server,
        fileOf(buffer)
    )
    local runs = ____temp_17.runs
    local asked = ____temp_17.asked
    if not runs then
        return
    end
    local program = plainProgram(server)
    if program ~= nil and (not ran.code or _G.package.loaded["vim.lsp"] == nil) and findTool(
        program,
        fileOf(buffer)
    ) == nil then
        return request(
            __TS__ObjectAssign(
                {},
                needFor(server, program),
                {quiet = isQuiet(server, asked)}
            ),
            again
        )
    end
    tried[server.key] = true
    load("lspconfig", "server " .. server.key)
    if ran.code then
        require("floe.language.servers.peers").yieldToPeers()
    end
    if not server.enabled then
        tried[server.key] = nil
        return nil
    end
    local problem = failureOf(
        "Ice.lsp." .. server.key,
        function() return enable(server) end
    )
    local ____temp_22 = server.offered and hasMovedIn()
    if ____temp_22 then
        local ____opt_18 = problem
        ____temp_22 = ____opt_18 and __TS__StringIncludes(problem and problem.message, "it has no cmd")
    end
    local unknown = ____temp_22
    if problem then
        report(__TS__ObjectAssign({}, problem, {note = unknown or nil}))
    end
end
function isWanted(server, filetype)
    local ____server_23 = server
    local key = ____server_23.key
    local entry = ____server_23.entry
    local filetypes = ____server_23.filetypes
    if not server.enabled then
        return false
    end
    if filetypes == nil or type(entry.setup) == "function" and not entry.managed_by_plugin then
        return true
    end
    local ____TS__ArrayIncludes_result_26 = __TS__ArrayIncludes(filetypes, filetype)
    if not ____TS__ArrayIncludes_result_26 then
        local ____opt_24 = directConfig(entry.server or key).filetypes
        ____TS__ArrayIncludes_result_26 = (____opt_24 and __TS__ArrayIncludes(
            directConfig(entry.server or key).filetypes,
            filetype
        )) == true
    end
    return ____TS__ArrayIncludes_result_26
end
--- Enables the servers for a buffer's filetype. Neovim then attaches them to it, and to every later one.
function ____exports.serve(buffer)
    if not vim.api.nvim_buf_is_loaded(buffer) then
        return
    end
    if ran.code then
        require("floe.language.servers.peers").yieldToPeers()
    end
    local ____vim_bo_buffer_27 = vim.bo[buffer]
    local filetype = ____vim_bo_buffer_27.filetype
    local buftype = ____vim_bo_buffer_27.buftype
    local wanted = buftype == "" and __TS__ArrayFilter(
        state.plan.servers,
        function(____, server) return isWanted(server, filetype) end
    ) or ({})
    if #wanted == 0 then
        return
    end
    local function again()
        return ____exports.serve(buffer)
    end
    local function begin()
        if not isServable(buffer) then
            return
        end
        for ____, server in ipairs(wanted) do
            local function own()
                return start(server, buffer, again)
            end
            if server.entry.managed_by_plugin and not (tried[server.key] ~= nil) then
                require("floe.language.servers.managed").handOver(server, buffer, {own = own, again = again})
            else
                own()
            end
        end
    end
    local owners = __TS__ArrayFilter(
        state.plan.modules,
        function(____, ____bindingPattern0)
            local module
            module = ____bindingPattern0.module
            return __TS__ArraySome(
                wanted,
                function(____, ____bindingPattern0)
                    local key
                    key = ____bindingPattern0.key
                    local ____opt_28 = module.lsp
                    return (____opt_28 and ____opt_28[key]) ~= nil
                end
            )
        end
    )
    afterInstalls(
        begin,
        {
            "lspconfig",
            unpack(__TS__ArrayFlatMap(
                owners,
                function(____, ____bindingPattern0)
                    local module
                    module = ____bindingPattern0.module
                    return sortedKeys(module.plugins)
                end
            ))
        }
    )
end
--- Looks at every buffer again, as when a project has been trusted.
function ____exports.serveAll()
    for ____, buffer in ipairs(vim.api.nvim_list_bufs()) do
        ____exports.serve(buffer)
    end
end
enabled = {}
fileOf = function(buffer) return vim.api.nvim_buf_get_name(buffer) end
isQuiet = function(____bindingPattern0, asked)
    local entry
    entry = ____bindingPattern0.entry
    local ____temp_3
    if entry.extra and not asked then
        ____temp_3 = true
    else
        ____temp_3 = nil
    end
    return ____temp_3
end
tried = {}
--- Serves a buffer that has been written. One with no name gets no server, and some servers wait for the file to exist.
function ____exports.serveWritten(buffer)
    for name in pairs(enabled) do
        reattach(name)
    end
    ____exports.serve(buffer)
end
--- Makes the running servers match a new plan: one that is off now stops, and one whose entry changed starts afresh.
function ____exports.refresh()
    local ____opt_30 = state.plan.allModules.lsp
    local on = (____opt_30 and ____opt_30.enabled) == true
    tried = {}
    for name, ____temp_34 in pairs(enabled) do
        local basis
        local key
        key = ____temp_34.key
        basis = ____temp_34.basis
        local now = __TS__ArrayFind(
            state.plan.servers,
            function(____, server) return server.key == key end
        )
        if on and (now and now.enabled) and isSame(
            basis,
            basisOf(now)
        ) then
            tried[key] = true
        else
            vim.lsp.enable(name, false)
            unregister(name)
            enabled[name] = nil
        end
    end
    if on then
        ____exports.serveAll()
    end
end
return ____exports
