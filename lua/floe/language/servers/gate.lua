-- Generated from src/language/servers/gate.ts. Do not edit.
local ____lualib = require("floe.lualib_bundle")
local __TS__ArrayFilter = ____lualib.__TS__ArrayFilter
local __TS__ArrayFind = ____lualib.__TS__ArrayFind
local __TS__ObjectAssign = ____lualib.__TS__ObjectAssign
local __TS__ArraySlice = ____lualib.__TS__ArraySlice
local __TS__ArraySome = ____lualib.__TS__ArraySome
local ____exports = {}
local ____events = require("floe.base.events")
local listen = ____events.listen
local ____patch = require("floe.base.patch")
local patch = ____patch.patch
local ____state = require("floe.base.state")
local state = ____state.state
local ____gate = require("floe.trust.gate")
local judge = ____gate.judge
local ____held = require("floe.trust.held")
local hold = ____held.hold
local ____project = require("floe.trust.project")
local isDependency = ____project.isDependency
local isTrusted = ____project.isTrusted
local projectOf = ____project.projectOf
local ____find = require("floe.language.tools.find")
local admitTool = ____find.admitTool
local isPath = ____find.isPath
local ____config = require("floe.language.servers.config")
local commandOf = ____config.commandOf
local function plain(name)
    return (string.gsub(name or "", "-", "_"))
end
--- What the languages, on or off, say of the server with this name or program.
local function rulesFor(name, program)
    local bin = vim.fs.basename(program or "")
    local told = __TS__ArrayFilter(
        state.plan.servers,
        function(____, ____bindingPattern0)
            local entry
            entry = ____bindingPattern0.entry
            return entry.runs ~= nil
        end
    )
    local server = __TS__ArrayFind(
        told,
        function(____, ____bindingPattern0)
            local entry
            local key
            key = ____bindingPattern0.key
            entry = ____bindingPattern0.entry
            return plain(entry.server or key) == plain(name)
        end
    ) or __TS__ArrayFind(
        told,
        function(____, ____bindingPattern0)
            local entry
            entry = ____bindingPattern0.entry
            local ____opt_0 = entry.cmd
            return (____opt_0 and ____opt_0[1]) == bin
        end
    )
    local ____temp_6 = server and server.entry
    if ____temp_6 == nil then
        local ____opt_4 = state.plan.tools[name or ""] or state.plan.tools[bin]
        ____temp_6 = {runs = ____opt_4 and ____opt_4.runs}
    end
    return ____temp_6
end
--- A server reads its whole root, which nvim-lspconfig may have found outside the file's project.
function ____exports.judgeServer(____bindingPattern0)
    local cwd
    local root
    local command
    local file
    local name
    name = ____bindingPattern0.name
    file = ____bindingPattern0.file
    command = ____bindingPattern0.command
    root = ____bindingPattern0.root
    cwd = ____bindingPattern0.cwd
    local rules = rulesFor(name, command and command[1])
    local safe = type(rules.safe) == "function" and rules.safe(command and command[1]) or rules.safe
    local launch = {
        tool = name or "a server",
        runs = rules.runs,
        hasSafeMode = safe ~= nil,
        command = command,
        cwd = cwd
    }
    local own = judge(__TS__ObjectAssign({}, launch, {file = file}))
    local apart = root ~= nil and own.mode ~= "wait" and projectOf(root).root ~= projectOf(file).root
    local other = apart and judge(__TS__ObjectAssign({}, launch, {file = root})) or own
    return __TS__ObjectAssign({}, other.mode == "free" and own or other, {safe = safe})
end
--- A library's source is no project of the user's. The server that led there may read it, and nothing new starts.
local function joinRunning(name, buffer)
    if not isDependency(vim.api.nvim_buf_get_name(buffer)) then
        return nil
    end
    local client = __TS__ArrayFind(
        vim.lsp.get_clients(),
        function(____, each) return plain(each.name) == plain(name) and not each:is_stopped() end
    )
    return client and vim.lsp.buf_attach_client(buffer, client.id) and client.id or nil
end
--- Asked before the search for a root, which may itself run the project's build tool.
function ____exports.mustWait(name, buffer, program)
    local ____temp_11
    if program == nil then
        ____temp_11 = nil
    else
        ____temp_11 = {program}
    end
    local command = ____temp_11
    local ____exports_judgeServer_result_12 = ____exports.judgeServer({
        name = name,
        file = vim.api.nvim_buf_get_name(buffer),
        command = command
    })
    local mode = ____exports_judgeServer_result_12.mode
    local holds = ____exports_judgeServer_result_12.holds
    if mode ~= "wait" then
        return false
    end
    if joinRunning(name, buffer) == nil then
        for ____, entry in ipairs(holds) do
            hold(entry)
        end
    end
    return true
end
--- For a `cmd` function of Floe's, what it will run.
____exports.commands = setmetatable({}, {__mode = "k"})
--- By buffer and name: how to start each again when trust changes.
local starts = {}
local function gated(neovims, given, options)
    local buffer = options.bufnr
    local file, name = vim.api.nvim_buf_get_name(buffer), given.name
    local root = given.root_dir or options._root_markers and vim.fs.root(buffer, options._root_markers)
    local config = __TS__ObjectAssign({}, given, {root_dir = root})
    local ____temp_13
    if type(given.cmd) == "function" then
        ____temp_13 = ____exports.commands[given.cmd]
    else
        ____temp_13 = nil
    end
    local locate = ____temp_13
    local ____locate_14
    if locate then
        ____locate_14 = nil
    else
        ____locate_14 = commandOf(config)
    end
    local found = ____locate_14
    local command = locate and locate(config) or found and found.argv
    local function start(admitted, running)
        if running == nil then
            running = command and command[1]
        end
        return require("floe.language.servers.life").follow(neovims, admitted, options, {given = given, program = running})
    end
    if not command and rulesFor(name, nil).runs == nil then
        return start(given)
    end
    local ____starts_19, ____buffer_20 = starts, buffer
    if ____starts_19[____buffer_20] == nil then
        ____starts_19[____buffer_20] = {}
    end
    starts[buffer][name or ""] = function() return vim.lsp.start(given, options) end
    local program = command and (admitTool(command[1], file) or false)
    if locate and program ~= (command and command[1]) then
        return nil
    end
    if program == false then
        local bin = unpack(command, 1, 1)
        if vim.fn.executable(bin) == 1 then
            return nil
        end
        if vim.tbl_get(given, "cmd_env", "PATH") ~= nil or given.cmd_cwd ~= nil and isPath(bin) then
            return start(given)
        end
        local function again()
            local ____vim_api_nvim_buf_is_loaded_result_24
            if vim.api.nvim_buf_is_loaded(buffer) then
                ____vim_api_nvim_buf_is_loaded_result_24 = vim.lsp.start(given, options)
            else
                ____vim_api_nvim_buf_is_loaded_result_24 = nil
            end
            return ____vim_api_nvim_buf_is_loaded_result_24
        end
        require("floe.language.servers.direct").requestProgram(name or bin, bin, again)
        return nil
    end
    local ____temp_25
    if command == nil then
        ____temp_25 = nil
    else
        ____temp_25 = {
            program,
            unpack(__TS__ArraySlice(command, 1))
        }
    end
    local argv = ____temp_25
    local verdict = ____exports.judgeServer({
        name = name,
        file = file,
        command = argv,
        root = root,
        cwd = found and found.cwd or given.cmd_cwd
    })
    if verdict.mode == "free" and isTrusted(file) and (command == nil or program == vim.fn.exepath(command[1])) then
        return start(__TS__ObjectAssign({}, given, {cmd_cwd = verdict.cwd}))
    end
    local ____temp_28
    if verdict.mode == "free" then
        ____temp_28 = nil
    else
        ____temp_28 = joinRunning(name, buffer)
    end
    local joined = ____temp_28
    if joined ~= nil then
        return joined
    end
    for ____, entry in ipairs(verdict.holds) do
        hold(entry)
    end
    if verdict.mode == "wait" then
        return nil
    end
    local limits = {cmd_cwd = verdict.cwd, cmd_env = verdict.env}
    local limited = vim.tbl_deep_extend("force", config, limits, verdict.mode == "safe" and (verdict.safe or ({})) or ({}))
    local ____found_29
    if found then
        ____found_29 = start(
            __TS__ObjectAssign({}, limited, {cmd = argv}),
            program
        )
    else
        ____found_29 = start(limited)
    end
    return ____found_29
end
--- Each server of a project starts afresh, since its program, its mode and its environment depend on trust.
local function restart(root)
    local buffers = __TS__ArrayFilter(
        vim.api.nvim_list_bufs(),
        function(____, buffer)
            local ____vim_api_nvim_buf_is_loaded_result_32 = vim.api.nvim_buf_is_loaded(buffer)
            if ____vim_api_nvim_buf_is_loaded_result_32 then
                local ____opt_30 = vim.bo[buffer]
                ____vim_api_nvim_buf_is_loaded_result_32 = (____opt_30 and ____opt_30.buftype) == ""
            end
            return ____vim_api_nvim_buf_is_loaded_result_32
        end
    )
    local again = {}
    for ____, buffer in ipairs(__TS__ArrayFilter(
        buffers,
        function(____, each) return projectOf(vim.api.nvim_buf_get_name(each)).root == root end
    )) do
        for name, start in pairs(starts[buffer] or ({})) do
            local filter = {bufnr = buffer, name = name, _uninitialized = true}
            for ____, client in ipairs(vim.lsp.get_clients(filter)) do
                client:stop(3000)
            end
            again[#again + 1] = {name, start}
        end
    end
    local function managed(name)
        return __TS__ArraySome(
            state.plan.servers,
            function(____, ____bindingPattern0)
                local entry
                local key
                key = ____bindingPattern0.key
                entry = ____bindingPattern0.entry
                return entry.managed_by_plugin and plain(entry.server or key) == plain(name)
            end
        )
    end
    for ____, ____value in ipairs(again) do
        local name = ____value[1]
        local start = ____value[2]
        if not vim.lsp.is_enabled(name) and not managed(name) then
            start()
        end
    end
    if vim.fn.exists("#nvim.lsp.enable#FileType") == 1 then
        vim.cmd("doautoall <nomodeline> nvim.lsp.enable FileType")
    end
end
function ____exports.install()
    patch(
        "Neovim: vim.lsp.start",
        vim.lsp,
        "start",
        function(start) return function(config, options)
            local bufnr = (options and options.bufnr or 0) == 0 and vim.api.nvim_get_current_buf() or options and options.bufnr
            local sound = type(config) == "table" and type(bufnr) == "number" and vim.api.nvim_buf_is_valid(bufnr)
            local ____sound_37
            if sound then
                ____sound_37 = gated(
                    start,
                    config,
                    __TS__ObjectAssign({}, options, {bufnr = bufnr})
                )
            else
                ____sound_37 = start(config, options)
            end
            return ____sound_37
        end end
    )
    local function changed(____bindingPattern0)
        local data
        data = ____bindingPattern0.data
        local ____data_38 = data
        local root = ____data_38.root
        local trusted = ____data_38.trusted
        local waited = ____data_38.waited
        if waited or not trusted then
            restart(root)
        end
    end
    vim.schedule(function()
        listen(nil, "User", changed, {pattern = "FloeTrustChanged"})
        listen(
            nil,
            {"BufDelete", "BufWipeout"},
            function(____bindingPattern0)
                local buf
                buf = ____bindingPattern0.buf
                starts[buf] = nil
                return nil
            end
        )
    end)
end
return ____exports
