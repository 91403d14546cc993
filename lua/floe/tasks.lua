-- Generated from src/tasks/index.ts. Do not edit.
local ____lualib = require("floe.lualib_bundle")
local __TS__ArrayReverse = ____lualib.__TS__ArrayReverse
local __TS__ArrayIncludes = ____lualib.__TS__ArrayIncludes
local __TS__ObjectAssign = ____lualib.__TS__ObjectAssign
local __TS__ArrayFind = ____lualib.__TS__ArrayFind
local __TS__ArrayFilter = ____lualib.__TS__ArrayFilter
local __TS__SparseArrayNew = ____lualib.__TS__SparseArrayNew
local __TS__SparseArrayPush = ____lualib.__TS__SparseArrayPush
local __TS__SparseArraySpread = ____lualib.__TS__SparseArraySpread
local ____exports = {}
local ____notice = require("floe.base.notice")
local notice = ____notice.notice
local ____state = require("floe.base.state")
local state = ____state.state
local ____table = require("floe.base.table")
local entries = ____table.entries
local isTable = ____table.isTable
local sortedKeys = ____table.sortedKeys
local toList = ____table.toList
local ____places = require("floe.core.places")
local showPlaces = ____places.showPlaces
local ____project = require("floe.trust.project")
local projectOf = ____project.projectOf
local ____debugging = require("floe.tasks.debugging")
local debugWith = ____debugging.debugWith
local withDebugger = ____debugging.withDebugger
local ____pane = require("floe.tasks.pane")
local hidePane = ____pane.hidePane
local paneWindow = ____pane.paneWindow
local ____run = require("floe.tasks.run")
local latest = ____run.latest
local running = ____run.running
local showOutput = ____run.showOutput
local start = ____run.start
local stop = ____run.stop
local ____saving = require("floe.tasks.saving")
local saveFor = ____saving.saveFor
do
    local ____run = require("floe.tasks.run")
    ____exports.lastFailure = ____run.lastFailure
end
do
    local ____search = require("floe.tasks.search")
    ____exports.switchTo = ____search.switchTo
end
--- What a language's task would be given in a buffer. Unless `saves` is false, what it starts saves that buffer unasked.
function ____exports.contextFor(buffer, saves)
    if saves == nil then
        saves = true
    end
    local file, own = vim.api.nvim_buf_get_name(buffer), saves and buffer or nil
    local started = false
    local context
    context = {
        buffer = buffer,
        file = file,
        above = __TS__ArrayReverse(vim.api.nvim_buf_get_lines(
            buffer,
            0,
            vim.fn.line("."),
            false
        )),
        run = function(folder, ...)
            local commands = {...}
            return context.start({folder = folder, commands = commands})
        end,
        start = function(job)
            started = true
            start(job, file, own)
        end,
        debug = function(configuration) return withDebugger(function() return (started or saveFor(file, own)) and debugWith(buffer, configuration) end) end
    }
    return context
end
--- The tasks of the current buffer's languages. The user's modules come later, and win.
function ____exports.tasksHere()
    local tasks = {}
    for ____, ____value in ipairs(state.plan.modules) do
        local module = ____value.module
        if isTable(module.tasks) and __TS__ArrayIncludes(
            toList(module.filetypes),
            vim.bo.filetype
        ) then
            __TS__ObjectAssign(tasks, module.tasks)
        end
    end
    return tasks
end
--- These are about no one file. A language's own `build` or `test_all` comes before the project's.
local GENERAL = {
    build = function(context) return require("floe.tasks.project").runUsual(context, "build") end,
    test_all = function(context) return require("floe.tasks.project").runUsual(context, "test") end,
    test_again = function() return require("floe.tasks.testing").testAgain() end,
    test_failed = function() return require("floe.tasks.testing").testFailed() end,
    test_results = function()
        local places = require("floe.tasks.marks").markedPlaces()
        return #places == 0 and "no test has run yet" or showPlaces("Tests", places)
    end,
    pick = function(context) return require("floe.tasks.project").pick(context) end,
    again = function()
        local run = latest()
        local ____run_0
        if run then
            ____run_0 = start(run.job, run.file)
        else
            ____run_0 = "no task has run yet"
        end
        return ____run_0
    end,
    stop = function()
        local all = running()
        local shown = __TS__ArrayFind(
            all,
            function(____, ____bindingPattern0)
                local buffer
                buffer = ____bindingPattern0.buffer
                if buffer == nil then
                    buffer = -1
                end
                return vim.fn.bufwinid(buffer) >= 0
            end
        ) or all[#all]
        if shown then
            stop(shown)
        end
        return shown and shown.command .. " is stopped" or "no task is running"
    end,
    output = function()
        if paneWindow() ~= nil then
            hidePane()
            return nil
        end
        local ____showOutput_result_1
        if showOutput() then
            ____showOutput_result_1 = nil
        else
            ____showOutput_result_1 = "no task has run yet"
        end
        return ____showOutput_result_1
    end
}
____exports.taskNames = function() return sortedKeys(__TS__ObjectAssign(
    {},
    GENERAL,
    ____exports.tasksHere()
)) end
local function whyAbsent(name)
    local off = unpack(
        __TS__ArrayFilter(
            entries(state.plan.allModules),
            function(____, ____bindingPattern0)
                local module
                local enabled
                enabled = ____bindingPattern0[2].enabled
                module = ____bindingPattern0[2].module
                return not enabled and __TS__ArrayIncludes(
                    toList(module.filetypes),
                    vim.bo.filetype
                ) and vim.tbl_get(module, "tasks", name) ~= nil
            end
        ),
        1,
        1
    )
    return off and (off[1] .. " is off. Try :Floe enable ") .. off[1] or ("no language that is on has the task " .. name) .. " for this file"
end
function ____exports.performTask(name)
    local own, general = ____exports.tasksHere()[name], GENERAL[name]
    local context = ____exports.contextFor(
        vim.api.nvim_get_current_buf(),
        not general
    )
    local file = context.file
    local byProject = general and (not own or file == "" or name == "build" and require("floe.tasks.project").hasChosenBuild(file))
    local task = byProject and general or own or error(
        whyAbsent(name),
        0
    )
    if file == "" and not general then
        error("this buffer has no file yet", 0)
    end
    local function perform()
        local ____temp_5
        if type(task) == "function" then
            ____temp_5 = task(context)
        else
            local ____context_run_4 = context.run
            local ____projectOf_result_root_3 = projectOf(file).root
            local ____array_2 = __TS__SparseArrayNew(unpack(task))
            __TS__SparseArrayPush(____array_2, file)
            ____temp_5 = ____context_run_4(
                ____projectOf_result_root_3,
                {__TS__SparseArraySpread(____array_2)}
            )
        end
        local refusal = ____temp_5
        if type(refusal) == "string" then
            notice(refusal)
        end
    end
    if name == "debug" and type(task) == "function" and state.plan.debuggers[vim.bo.filetype] then
        withDebugger(perform)
    else
        perform()
    end
end
return ____exports
