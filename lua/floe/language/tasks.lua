-- Generated from src/language/tasks.ts. Do not edit.
local ____lualib = require("floe.lualib_bundle")
local __TS__ArraySlice = ____lualib.__TS__ArraySlice
local __TS__ObjectAssign = ____lualib.__TS__ObjectAssign
local __TS__ArrayReverse = ____lualib.__TS__ArrayReverse
local __TS__ArrayIncludes = ____lualib.__TS__ArrayIncludes
local __TS__SparseArrayNew = ____lualib.__TS__SparseArrayNew
local __TS__SparseArrayPush = ____lualib.__TS__SparseArrayPush
local __TS__SparseArraySpread = ____lualib.__TS__SparseArraySpread
local __TS__ArrayFind = ____lualib.__TS__ArrayFind
local ____exports = {}
local ____fs = require("floe.base.fs")
local exists = ____fs.exists
local onFile = ____fs.onFile
local ____notice = require("floe.base.notice")
local notice = ____notice.notice
local ____platform = require("floe.base.platform")
local inBuffer = ____platform.inBuffer
local ____state = require("floe.base.state")
local state = ____state.state
local ____table = require("floe.base.table")
local isTable = ____table.isTable
local toList = ____table.toList
local ____terminal = require("floe.core.terminal")
local terminal = ____terminal.terminal
local ____registry = require("floe.manager.registry")
local load = ____registry.load
local use = ____registry.use
local ____grant = require("floe.trust.grant")
local askForTrust = ____grant.askForTrust
local ____project = require("floe.trust.project")
local projectOf = ____project.projectOf
local ____choice = require("floe.language.choice")
local toolsFor = ____choice.toolsFor
local ____find = require("floe.language.tools.find")
local findTool = ____find.findTool
local latest
local failed
--- The last run, if it has failed and its output is still there.
____exports.lastFailure = function() return failed and vim.api.nvim_buf_is_valid(failed.buffer) and failed or nil end
--- One window at the bottom, which each run takes over. The cursor stays in the file.
local function takeWindow()
    local earlier = latest ~= nil and vim.api.nvim_buf_is_valid(latest) and latest or nil
    latest = vim.api.nvim_create_buf(false, true)
    local buffer = latest
    local shown = earlier == nil and -1 or vim.fn.bufwinid(earlier)
    local height = math.max(
        5,
        math.floor(vim.o.lines / 3)
    )
    if shown >= 0 then
        vim.api.nvim_win_set_buf(shown, buffer)
    else
        vim.api.nvim_open_win(buffer, false, {split = "below", win = -1, height = height})
    end
    if earlier ~= nil then
        vim.api.nvim_buf_delete(earlier, {force = true})
    end
    vim.keymap.set(
        "n",
        "q",
        "<Cmd>close<CR>",
        inBuffer(buffer, {desc = "Close this window"})
    )
    return buffer
end
local function runCommands(file, folder, commands)
    local ____commands_0 = commands
    local wanted = ____commands_0[1][1]
    local args = __TS__ArraySlice(____commands_0[1], 1)
    local rest = __TS__ArraySlice(____commands_0, 1)
    local program = findTool(wanted, file)
    if program == nil then
        return notice(wanted .. " is missing, so this cannot run", "warn")
    end
    local buffer = takeWindow()
    local function ended(code)
        if latest ~= buffer then
            return
        end
        local ____temp_1
        if code == 0 then
            ____temp_1 = nil
        else
            ____temp_1 = {
                file = file,
                buffer = buffer,
                command = table.concat(
                    {
                        vim.fs.basename(wanted),
                        unpack(args)
                    },
                    " "
                )
            }
        end
        failed = ____temp_1
        if code == 0 and #rest > 0 then
            return runCommands(file, folder, rest)
        end
        notice(
            (vim.fs.basename(wanted) .. " ") .. (code == 0 and "has passed" or "has failed, with exit code " .. tostring(code)),
            code == 0 and "info" or "warn"
        )
    end
    terminal(
        buffer,
        {
            program,
            unpack(args)
        },
        {cwd = folder, stays = true, onExit = ended}
    )
end
local function debugWith(buffer, configuration)
    local debugging = state.plan.allModules.debug
    if not (debugging and debugging.enabled) then
        return notice("debug is off. Try :Floe enable debug")
    end
    local tool = unpack(
        toolsFor("debuggers", buffer),
        1,
        1
    )
    if not tool or not load("dap", "a task") then
        return notice("there is no debugger here; see :Floe why", "warn")
    end
    local ____debugging_module_exports_4 = debugging.module.exports
    local typeOf = ____debugging_module_exports_4.typeOf
    use("dap").run(__TS__ObjectAssign(
        {
            request = "launch",
            type = typeOf(tool.name)
        },
        configuration
    ))
end
--- What a language's task would be given in a buffer.
function ____exports.contextFor(buffer)
    local file = vim.api.nvim_buf_get_name(buffer)
    local function save()
        return vim.api.nvim_buf_call(
            buffer,
            function() return vim.cmd("silent update") end
        )
    end
    return {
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
            if not askForTrust("This", file) then
                return
            end
            save()
            runCommands(file, folder, commands)
        end,
        debug = function(configuration)
            save()
            debugWith(buffer, configuration)
        end
    }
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
function ____exports.performTask(name)
    local task = ____exports.tasksHere()[name] or error(("no language that is on has the task " .. name) .. " for this file", 0)
    local context = ____exports.contextFor(vim.api.nvim_get_current_buf())
    local file = context.file
    if file == "" then
        error("this buffer has no file yet", 0)
    end
    local ____temp_8
    if type(task) == "function" then
        ____temp_8 = task(context)
    else
        local ____context_run_7 = context.run
        local ____projectOf_result_root_6 = projectOf(file).root
        local ____array_5 = __TS__SparseArrayNew(unpack(task))
        __TS__SparseArrayPush(____array_5, file)
        ____temp_8 = ____context_run_7(
            ____projectOf_result_root_6,
            {__TS__SparseArraySpread(____array_5)}
        )
    end
    local refusal = ____temp_8
    if type(refusal) == "string" then
        notice(refusal)
    end
end
--- Opens the first of these files that is there.
function ____exports.switchTo(files, what)
    local file = __TS__ArrayFind(
        files,
        function(____, each) return exists(each) end
    )
    if file == nil then
        return "this file has no " .. what
    end
    onFile("edit", file)
    return nil
end
return ____exports
