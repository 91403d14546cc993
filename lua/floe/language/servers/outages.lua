-- Generated from src/language/servers/outages.ts. Do not edit.
local ____lualib = require("floe.lualib_bundle")
local __TS__ArrayMap = ____lualib.__TS__ArrayMap
local __TS__ArrayUnshift = ____lualib.__TS__ArrayUnshift
local __TS__ArrayFind = ____lualib.__TS__ArrayFind
local __TS__ObjectAssign = ____lualib.__TS__ObjectAssign
local __TS__ArraySlice = ____lualib.__TS__ArraySlice
local __TS__ArrayIncludes = ____lualib.__TS__ArrayIncludes
local __TS__ArrayFilter = ____lualib.__TS__ArrayFilter
local __TS__ArraySome = ____lualib.__TS__ArraySome
local __TS__ArrayForEach = ____lualib.__TS__ArrayForEach
local ____exports = {}
local ____events = require("floe.base.events")
local freshGroup = ____events.freshGroup
local listen = ____events.listen
local ____fs = require("floe.base.fs")
local isInside = ____fs.isInside
local ____notice = require("floe.base.notice")
local notice = ____notice.notice
local paths = require("floe.base.paths")
local ____problems = require("floe.base.problems")
local attempt = ____problems.attempt
local ____table = require("floe.base.table")
local entries = ____table.entries
local ____text = require("floe.base.text")
local count = ____text.count
local ____project = require("floe.trust.project")
local isDependency = ____project.isDependency
local ____launch = require("floe.language.servers.launch")
local setting = ____launch.setting
local trials = ____launch.trials
local FIRST_PAUSE, LONGEST_PAUSE, HEALTHY = 200, 30000, 180000
--- How often a program that has never answered is started again.
local TRIES = 3
local outages = {}
local function keyOf(____bindingPattern0)
    local root
    local name
    name = ____bindingPattern0.name
    root = ____bindingPattern0.root_dir
    return (name .. " ") .. tostring(root)
end
local function all()
    return __TS__ArrayMap(
        entries(outages),
        function(____, ____bindingPattern0)
            local outage
            outage = ____bindingPattern0[2]
            return outage
        end
    )
end
local function isDown(____bindingPattern0)
    local status
    status = ____bindingPattern0.status
    return status == "waiting" or status == "off"
end
--- The language keys stay while a buffer has this, and say it.
local function mark(buffer, name, text)
    if not vim.api.nvim_buf_is_valid(buffer) then
        return
    end
    local variables = vim.b[buffer]
    local ____variables_floe_outages_0 = variables.floe_outages
    if ____variables_floe_outages_0 == nil then
        ____variables_floe_outages_0 = {}
    end
    local marks = ____variables_floe_outages_0
    marks[name] = text
    local ____temp_1
    if (next(marks)) == nil then
        ____temp_1 = nil
    else
        ____temp_1 = marks
    end
    variables.floe_outages = ____temp_1
end
local function become(outage, status)
    local ____opt_2 = outage.timer
    if (____opt_2 and ____opt_2:is_closing()) == false then
        outage.timer:close()
    end
    local ____temp_4 = {status, nil}
    outage.status = ____temp_4[1]
    outage.timer = ____temp_4[2]
end
--- Lets its buffers go, and returns those that still want it. The first is no library's, which would start nothing.
local function release(outage)
    local wanting = {}
    for buffer, filetype in pairs(outage.orphans) do
        do
            mark(buffer, outage.name)
            local ____temp_7 = not vim.api.nvim_buf_is_loaded(buffer)
            if not ____temp_7 then
                local ____opt_5 = vim.bo[buffer]
                ____temp_7 = (____opt_5 and ____opt_5.filetype) ~= filetype
            end
            if ____temp_7 then
                goto __continue11
            end
            if isDependency(vim.api.nvim_buf_get_name(buffer)) then
                wanting[#wanting + 1] = buffer
            else
                __TS__ArrayUnshift(wanting, buffer)
            end
        end
        ::__continue11::
    end
    outage.orphans = {}
    return wanting
end
local function clientOf(buffer, name)
    return __TS__ArrayFind(
        vim.lsp.get_clients({bufnr = buffer, name = name, _uninitialized = true}),
        function(____, client) return not client:is_stopped() end
    )
end
--- Each buffer goes through `vim.lsp.start`, and so through the trust gate.
local function revive(outage, running)
    local ____outage_8 = outage
    local name = ____outage_8.name
    local launch = ____outage_8.launch
    local ____launch_9 = launch
    local given = ____launch_9.given
    local options = ____launch_9.options
    local enabled = ____launch_9.enabled
    local buffers = release(outage)
    become(outage, running == nil and "stopped" or "started")
    if enabled and not vim.lsp.is_enabled(name) then
        return
    end
    local own = given.floe_restart
    for ____, bufnr in ipairs(buffers) do
        local ____options_reuse_client_11 = options.reuse_client
        if ____options_reuse_client_11 == nil then
            local ____temp_10
            if running == nil then
                ____temp_10 = nil
            else
                ____temp_10 = function(____bindingPattern0)
                    local id
                    id = ____bindingPattern0.id
                    return id == running
                end
            end
            ____options_reuse_client_11 = ____temp_10
        end
        local reuse = ____options_reuse_client_11
        local function again()
            local ____own_12
            if own then
                ____own_12 = own(bufnr)
            else
                ____own_12 = vim.lsp.start(
                    given,
                    __TS__ObjectAssign({}, options, {bufnr = bufnr, attach = true, reuse_client = reuse})
                )
            end
            return ____own_12
        end
        if not clientOf(bufnr, name) then
            attempt("server " .. name, again)
        end
        local client = clientOf(bufnr, name)
        if running == nil then
            running = client and client.id
        end
        if client and not client.initialized then
            mark(bufnr, name, name .. " is starting again")
        end
    end
end
local function retry(outage)
    local ____opt_15 = outage.forgive
    if ____opt_15 ~= nil then
        ____opt_15()
    end
    local ____temp_17 = {0, nil}
    outage.deaths = ____temp_17[1]
    outage.forgive = ____temp_17[2]
    revive(outage)
end
--- Neovim's `:lsp` knows only the clients that are running.
local function commandTyped()
    local ____, command = pcall(function() return vim.api.nvim_parse_cmd(
        vim.fn.getcmdline(),
        {}
    ) end)
    local ____temp_18
    if type(command) == "table" then
        ____temp_18 = command
    else
        ____temp_18 = {}
    end
    local cmd = ____temp_18.cmd
    local args = ____temp_18.args
    if args == nil then
        args = {}
    end
    if cmd ~= "lsp" or vim.api.nvim_get_vvar("event").abort then
        return
    end
    local ____vim_split_result_19 = vim.split(
        table.concat(args, " "),
        "%s+",
        {trimempty = true}
    )
    local verb = ____vim_split_result_19[1]
    if verb == nil then
        verb = ""
    end
    local names = __TS__ArraySlice(____vim_split_result_19, 1)
    local buffer = vim.api.nvim_get_current_buf()
    local meant = __TS__ArrayFilter(
        all(),
        function(____, each)
            local ____isDown_result_21 = isDown(each)
            if ____isDown_result_21 then
                local ____temp_20
                if #names > 0 then
                    ____temp_20 = __TS__ArrayIncludes(names, each.name)
                else
                    ____temp_20 = each.orphans[buffer] ~= nil
                end
                ____isDown_result_21 = ____temp_20
            end
            return ____isDown_result_21
        end
    )
    if #meant == 0 or not __TS__ArrayIncludes({"restart", "stop"}, verb) then
        return
    end
    local alive = __TS__ArrayFilter(
        vim.lsp.get_clients(#names > 0 and ({}) or ({bufnr = buffer})),
        function(____, ____bindingPattern0)
            local name
            name = ____bindingPattern0.name
            return #names == 0 or __TS__ArrayIncludes(names, name)
        end
    )
    if #alive == 0 then
        vim.cmd("let v:event.abort = v:true")
    end
    for ____, outage in ipairs(meant) do
        if verb == "restart" then
            vim.schedule(function() return retry(outage) end)
        else
            release(outage)
            become(outage, "stopped")
        end
    end
end
local function reopened(____bindingPattern0)
    local buf
    buf = ____bindingPattern0.buf
    for ____, outage in ipairs(all()) do
        if outage.status == "off" and outage.orphans[buf] ~= nil then
            vim.schedule(function() return retry(outage) end)
        end
    end
end
local function attached(____bindingPattern0)
    local data
    local buf
    buf = ____bindingPattern0.buf
    data = ____bindingPattern0.data
    local client = vim.lsp.get_client_by_id(data.client_id)
    local ____temp_24 = not client
    if not ____temp_24 then
        local ____opt_22 = vim.b[buf]
        ____temp_24 = (____opt_22 and ____opt_22.floe_outages) == nil
    end
    if ____temp_24 then
        return
    end
    mark(buf, client.name)
    local context = {client_id = client.id, method = "workspace/diagnostic/refresh", params = {}}
    local waiting = __TS__ArraySome(
        vim.tbl_keys(client.attached_buffers),
        function(____, each) return vim.tbl_get(vim.b[each] or ({}), "floe_outages", client.name) ~= nil end
    )
    if not waiting then
        vim.schedule(function()
            local ____opt_25 = vim.lsp.handlers[context.method]
            return ____opt_25 and ____opt_25(nil, nil, context)
        end)
    end
end
local function listenOnce()
    if (next(outages)) ~= nil then
        return
    end
    local group = freshGroup("outages")
    listen(group, "CmdlineLeave", commandTyped, {pattern = ":"})
    listen(group, "BufReadPost", reopened)
    listen(group, "LspAttach", attached)
    listen(
        group,
        "BufWipeout",
        function(____bindingPattern0)
            local buf
            buf = ____bindingPattern0.buf
            return __TS__ArrayForEach(
                all(),
                function(____, ____bindingPattern0)
                    local orphans
                    orphans = ____bindingPattern0.orphans
                    orphans[buf] = nil
                    return true
                end
            )
        end
    )
end
local function tell(outage, text)
    if not outage.told[outage.status] then
        notice(text, "warn")
    end
    outage.told[outage.status] = true
end
function ____exports.died(client, launch, buffers, ____bindingPattern0)
    local signal
    local code
    code = ____bindingPattern0.code
    signal = ____bindingPattern0.signal
    listenOnce()
    local ____client_27 = client
    local name = ____client_27.name
    local root = ____client_27.root_dir
    local ____outages_28, ____keyOf_result_29 = outages, keyOf(client)
    if ____outages_28[____keyOf_result_29] == nil then
        ____outages_28[____keyOf_result_29] = {
            name = name,
            root = root,
            deaths = 0,
            told = {},
            orphans = {}
        }
    end
    local outage = outages[keyOf(client)]
    if vim.uv.now() - launch.at > HEALTHY then
        local ____temp_31 = {0, {}}
        outage.deaths = ____temp_31[1]
        outage.told = ____temp_31[2]
    end
    local how = signal == nil and "ended with exit code " .. tostring(code) or "was ended by signal " .. tostring(signal)
    local ____temp_32
    if signal == 9 or signal == 15 then
        ____temp_32 = nil
    else
        ____temp_32 = require("floe.language.servers.last_words").of(launch.program)
    end
    local words = ____temp_32
    local ____temp_33 = {
        launch,
        words == nil and how or (how .. ": ") .. words,
        os.date("%X")
    }
    outage.launch = ____temp_33[1]
    outage.cause = ____temp_33[2]
    outage.time = ____temp_33[3]
    local ____temp_34 = {outage.deaths + 1, outage.answered == true or client.initialized == true}
    outage.deaths = ____temp_34[1]
    outage.answered = ____temp_34[2]
    local loaded = __TS__ArrayFilter(
        buffers,
        function(____, buffer) return vim.api.nvim_buf_is_loaded(buffer) end
    )
    for ____, buffer in ipairs(loaded) do
        local ____outage_orphans_37 = outage.orphans
        local ____opt_35 = vim.bo[buffer]
        ____outage_orphans_37[buffer] = ____opt_35 and ____opt_35.filetype or ""
    end
    if loaded[1] == nil then
        release(outage)
        become(outage, "stopped")
        return nil
    end
    local ____outage_answered_38
    if outage.answered then
        ____outage_answered_38 = nil
    else
        ____outage_answered_38 = trials[client.config]
    end
    local trial = ____outage_answered_38
    local last = outage.deaths > math.min(
        setting("restarts"),
        trial and TRIES or math.huge
    )
    outage.forgive = trial and trial.passOver(
        vim.api.nvim_buf_get_name(loaded[1]),
        signal == nil and code or 128 + signal,
        last
    )
    become(outage, (last or outage.forgive) and "off" or "waiting")
    local text = outage.status == "off" and ((name .. " ") .. outage.cause) .. ". It stays off until :lsp restart or :edit" or ((name .. " ") .. outage.cause) .. ". It is starting again"
    for buffer in pairs(outage.orphans) do
        mark(buffer, name, text)
    end
    if not trial then
        tell(outage, text)
    end
    if outage.status == "off" then
        return
    end
    local pause = math.min(FIRST_PAUSE * 2 ^ (outage.deaths - 1), LONGEST_PAUSE)
    outage.timer = vim.defer_fn(
        function() return outage.status == "waiting" and revive(outage) end,
        pause
    )
end
--- A new client, such as one for the next file, takes the buffers that wait for it.
function ____exports.started(client)
    local outage = outages[keyOf(client)]
    if not outage then
        return
    end
    if outage.status == "off" then
        local ____temp_41 = {0, nil}
        outage.deaths = ____temp_41[1]
        outage.forgive = ____temp_41[2]
    end
    become(outage, "started")
    vim.schedule(function() return outage.status == "started" and not client:is_stopped() and revive(outage, client.id) end)
end
--- For a client that someone has stopped.
function ____exports.dismiss(client)
    local outage = outages[keyOf(client)]
    if (outage and outage.status) ~= "started" then
        return
    end
    for buffer in pairs(client.attached_buffers) do
        mark(buffer, client.name)
    end
    become(outage, "stopped")
end
local FATES = {waiting = "it is about to start again", off = "it stays off until :lsp restart or :edit", started = "it has been started again", stopped = "it is not running now"}
--- For `:Floe why`: the deaths of the servers with these names, or of those around a file.
function ____exports.outageLines(____bindingPattern0)
    local file
    local names
    names = ____bindingPattern0.names
    if names == nil then
        names = {}
    end
    file = ____bindingPattern0.file
    local function serves(____bindingPattern0)
        local launch
        local root
        root = ____bindingPattern0.root
        launch = ____bindingPattern0.launch
        local ____temp_47 = file ~= nil and (root == nil or isInside(root, file))
        if ____temp_47 then
            local ____opt_44 = launch.given.filetypes
            local ____temp_46 = ____opt_44 and __TS__ArrayIncludes(
                launch.given.filetypes,
                vim.filetype.match({filename = file}) or ""
            )
            if ____temp_46 == nil then
                ____temp_46 = true
            end
            ____temp_47 = ____temp_46
        end
        return ____temp_47
    end
    return __TS__ArrayMap(
        __TS__ArrayFilter(
            all(),
            function(____, outage) return __TS__ArrayIncludes(names, outage.name) or serves(outage) end
        ),
        function(____, ____bindingPattern0)
            local status
            local deaths
            local time
            local cause
            local root
            local name
            name = ____bindingPattern0.name
            root = ____bindingPattern0.root
            cause = ____bindingPattern0.cause
            time = ____bindingPattern0.time
            deaths = ____bindingPattern0.deaths
            status = ____bindingPattern0.status
            local where = root == nil and "" or " in " .. paths.short(root)
            local often = deaths > 1 and (", " .. count(deaths, "time")) .. " in a row" or ""
            return (((((((("server " .. name) .. where) .. " ") .. cause) .. " (at ") .. time) .. often) .. "); ") .. FATES[status]
        end
    )
end
return ____exports
