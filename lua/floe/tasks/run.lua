-- Generated from src/tasks/run.ts. Do not edit.
local ____lualib = require("floe.lualib_bundle")
local __TS__ArrayFilter = ____lualib.__TS__ArrayFilter
local __TS__ArrayMap = ____lualib.__TS__ArrayMap
local __TS__ArraySlice = ____lualib.__TS__ArraySlice
local __TS__ArrayIncludes = ____lualib.__TS__ArrayIncludes
local __TS__ObjectAssign = ____lualib.__TS__ObjectAssign
local __TS__ArrayFlatMap = ____lualib.__TS__ArrayFlatMap
local ____exports = {}
local ____job = require("floe.base.job")
local spawn = ____job.spawn
local wait = ____job.wait
local ____notice = require("floe.base.notice")
local notice = ____notice.notice
local ____problems = require("floe.base.problems")
local always = ____problems.always
local ____state = require("floe.base.state")
local isOffline = ____state.isOffline
local ____table = require("floe.base.table")
local findLast = ____table.findLast
local ____text = require("floe.base.text")
local matches = ____text.matches
local ____terminal = require("floe.core.terminal")
local terminal = ____terminal.terminal
local ____find = require("floe.language.tools.find")
local findTool = ____find.findTool
local ____grant = require("floe.trust.grant")
local askForTrust = ____grant.askForTrust
local ____output = require("floe.tasks.output")
local plainLines = ____output.plainLines
local ____pane = require("floe.tasks.pane")
local head = ____pane.head
local hidePane = ____pane.hidePane
local outputBuffer = ____pane.outputBuffer
local paneWindow = ____pane.paneWindow
local show = ____pane.show
local ____saving = require("floe.tasks.saving")
local saveFor = ____saving.saveFor
local ____verdict = require("floe.tasks.verdict")
local judge = ____verdict.judge
--- Of longer output, half of this is read from its start and half from its end.
local MOST_BYTES = 4 * 1024 * 1024
local OFFLINE = {GOPROXY = "off", GOTOOLCHAIN = "local", CARGO_NET_OFFLINE = "true"}
local GROUPS = {running = "DiagnosticInfo", passed = "DiagnosticOk", failed = "DiagnosticError", stopped = "DiagnosticWarn"}
--- Those that still run, and then the latest.
local runs = {}
____exports.latest = function() return runs[#runs] end
____exports.running = function() return __TS__ArrayFilter(
    runs,
    function(____, ____bindingPattern0)
        local state
        state = ____bindingPattern0.state
        return state == "running"
    end
) end
local function outputOf(____bindingPattern0)
    local buffer
    buffer = ____bindingPattern0.buffer
    return buffer ~= nil and vim.api.nvim_buf_is_valid(buffer) and buffer or nil
end
--- The last run, if it has failed and its output is still there.
function ____exports.lastFailure()
    local run = ____exports.latest()
    local ____temp_2
    if (run and run.state) == "failed" then
        ____temp_2 = outputOf(run)
    else
        ____temp_2 = nil
    end
    local buffer = ____temp_2
    return run and buffer ~= nil and ({file = run.file, buffer = buffer, command = run.command}) or nil
end
local function spell(____bindingPattern0, folder)
    local args
    local program
    program = ____bindingPattern0[1]
    if program == nil then
        program = ""
    end
    args = __TS__ArraySlice(____bindingPattern0, 1)
    local words = __TS__ArrayMap(
        {
            vim.fs.basename(program),
            unpack(args)
        },
        function(____, word) return (string.gsub(
            word,
            ("^" .. vim.pesc(folder)) .. "/",
            ""
        )) end
    )
    return table.concat(
        __TS__ArrayMap(
            words,
            function(____, word) return matches(word, "[%s|;]") and ("'" .. word) .. "'" or word end
        ),
        " "
    )
end
local function showState(run, code)
    local buffer, seconds = outputOf(run), (vim.uv.hrtime() - run.began) / 1000000000
    local status = run.state == "running" and string.format("running for %d s", seconds) or string.format(
        "%s after %.1f s%s",
        run.state,
        seconds,
        run.state == "failed" and ", exit code " .. tostring(code) or ""
    )
    if buffer ~= nil then
        head(buffer, GROUPS[run.state], status, run.command)
    end
end
local function dropOutput(buffer)
    if buffer ~= nil and vim.api.nvim_buf_is_valid(buffer) then
        vim.api.nvim_buf_delete(buffer, {force = true})
    end
end
--- Runs one command to its end. The first of a job opens the pane, and the others take the place of the one before.
local function execute(run, command, folder, env)
    local earlier, buffer = outputOf(run), outputBuffer(folder)
    local others = __TS__ArrayFilter(
        runs,
        function(____, each) return each ~= run and each.state ~= "running" and each ~= ____exports.latest() end
    )
    local ____temp_3 = {
        buffer,
        spell(command, folder)
    }
    run.buffer = ____temp_3[1]
    run.command = ____temp_3[2]
    if earlier == nil or vim.fn.bufwinid(earlier) >= 0 then
        show(buffer)
    end
    dropOutput(earlier)
    for ____, other in ipairs(others) do
        dropOutput(other.buffer)
    end
    runs = __TS__ArrayFilter(
        runs,
        function(____, each) return not __TS__ArrayIncludes(others, each) end
    )
    showState(run)
    local start, ____end = {}, {}
    local bytes = 0
    local function onOutput(text)
        bytes = bytes + #text
        local ____temp_4 = bytes < MOST_BYTES / 2 and start or ____end
        ____temp_4[#____temp_4 + 1] = text
        while bytes > MOST_BYTES and #____end > 1 do
            bytes = bytes - #(table.remove(____end, 1) or "")
        end
    end
    local timer = vim.uv.new_timer()
    timer:start(
        1000,
        1000,
        function() return vim.schedule(function() return run.state == "running" and showState(run) end) end
    )
    local all = __TS__ObjectAssign(
        {},
        isOffline() and OFFLINE or ({}),
        env
    )
    local ____folder_6 = folder
    local ____temp_5
    if (next(all)) == nil then
        ____temp_5 = nil
    else
        ____temp_5 = all
    end
    local options = {cwd = ____folder_6, env = ____temp_5, stays = true, onOutput = onOutput}
    local code = wait(function(onExit)
        local started, channel = pcall(
            terminal,
            buffer,
            command,
            __TS__ObjectAssign({}, options, {onExit = onExit})
        )
        if started then
            local ____channel_7 = channel
            run.channel = ____channel_7
            return nil
        end
        onOutput("it cannot be started in " .. folder)
        onExit(126)
    end)
    timer:close()
    if vim.api.nvim_get_current_buf() == buffer then
        vim.cmd("stopinsert")
    end
    return {
        code,
        plainLines(table.concat(start) .. table.concat(____end))
    }
end
--- Returns how the job has ended, or why it could not go on.
local function perform(run)
    local ____run_8 = run
    local job = ____run_8.job
    local file = ____run_8.file
    local ending = {
        job = job,
        command = "",
        name = "",
        code = 0,
        outputs = {}
    }
    for turn, given in ipairs(job.commands) do
        do
            local ____temp_9
            if type(given) == "function" then
                ____temp_9 = given()
            else
                ____temp_9 = given
            end
            local made = ____temp_9
            if made == "" or run.state == "stopped" then
                return nil
            end
            if type(made) == "string" then
                return made
            end
            if made == nil then
                goto __continue28
            end
            local ____made_10 = made
            local command = ____made_10.command
            if command == nil then
                command = made
            end
            local folder = ____made_10.folder
            if folder == nil then
                folder = job.folder
            end
            local env = ____made_10.env
            local ____command_11 = command
            local wanted = ____command_11[1]
            if wanted == nil then
                wanted = ""
            end
            local args = __TS__ArraySlice(____command_11, 1)
            local program = findTool(wanted, file)
            if program == nil then
                return wanted .. " is missing, so this cannot run"
            end
            local code, lines = unpack(
                execute(
                    run,
                    {
                        program,
                        unpack(args)
                    },
                    folder,
                    env
                ),
                1,
                2
            )
            local last = turn == #job.commands
            local ____ending_outputs_12 = ending.outputs
            ____ending_outputs_12[#____ending_outputs_12 + 1] = {folder = folder, lines = lines}
            local ____temp_13 = {code, run.command}
            ending.code = ____temp_13[1]
            ending.command = ____temp_13[2]
            ending.name = last and (job.name or vim.fs.basename(wanted)) or "the build"
            if outputOf(run) == nil then
                run.state = "stopped"
            end
            if code ~= 0 or last or run.state ~= "running" then
                return {ending, last}
            end
        end
        ::__continue28::
    end
    return {ending, false}
end
local function carryOut(run)
    local hadPane = paneWindow() ~= nil
    local outcome = perform(run)
    if type(outcome) ~= "table" or run.state == "stopped" then
        if type(outcome) == "string" and run.state ~= "stopped" then
            notice(outcome, "warn")
        end
        run.state = "stopped"
        return showState(run)
    end
    local ending, whole = unpack(outcome, 1, 2)
    run.state = ending.code == 0 and "passed" or "failed"
    showState(run, ending.code)
    judge(ending, whole)
    local ____run_job_14 = run.job
    local after = ____run_job_14.after
    if not after or ending.code ~= 0 then
        return
    end
    if not hadPane then
        hidePane()
    end
    vim.schedule(function() return after() end)
end
function ____exports.stop(run)
    run.state = "stopped"
    if run.channel ~= nil then
        vim.fn.jobstop(run.channel)
    end
end
--- A server keeps running beside other jobs. A job only ends an earlier run of itself, and tests end earlier tests.
local function replaces(job, ____bindingPattern0)
    local other
    other = ____bindingPattern0.job
    local function known(____bindingPattern0)
        local commands
        local folder
        folder = ____bindingPattern0.folder
        commands = ____bindingPattern0.commands
        return {
            folder,
            __TS__ArrayFilter(
                commands,
                function(____, each) return type(each) ~= "function" end
            )
        }
    end
    return job.results ~= nil and other.results ~= nil or vim.deep_equal(
        known(job),
        known(other)
    )
end
--- Starts a job for a file. It asks for trust, saves the buffer `own`, and offers to save the others.
function ____exports.start(job, file, own)
    if not askForTrust("This", job.folder) or not askForTrust("This", file) or not saveFor(job.folder, own) then
        return
    end
    local earlier = __TS__ArrayFilter(
        ____exports.running(),
        function(____, each) return replaces(job, each) end
    )
    for ____, each in ipairs(earlier) do
        ____exports.stop(each)
    end
    vim.fn.jobwait(
        __TS__ArrayFlatMap(
            earlier,
            function(____, ____bindingPattern0)
                local channel
                channel = ____bindingPattern0.channel
                return channel == nil and ({}) or ({channel})
            end
        ),
        1000
    )
    local run = {
        job = job,
        file = file,
        began = vim.uv.hrtime(),
        command = job.name or "",
        state = "running"
    }
    runs[#runs + 1] = run
    local function settle()
        local ____temp_15 = run.state == "running"
        if ____temp_15 then
            run.state = "stopped"
            local ____ = "stopped"
            ____temp_15 = showState(run)
        end
        return ____temp_15
    end
    spawn(function() return always(settle, carryOut, run) end)
end
--- Shows a run's output, by default the latest that is there. Returns whether there was any.
function ____exports.showOutput(run)
    if run == nil then
        run = findLast(
            runs,
            function(each) return outputOf(each) ~= nil end
        )
    end
    local buffer = run and outputOf(run)
    if buffer ~= nil then
        show(buffer)
    end
    return buffer ~= nil
end
return ____exports
