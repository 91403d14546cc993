-- Generated from modules/features/tasks.ts. Do not edit.
local ____exports = {}
local ____api = require("floe.api")
local bind = ____api.bind
local defineModule = ____api.defineModule
local tasks = ____api.tasks
local function task(lhs, name, description)
    return bind(lhs, ("<Cmd>Floe task " .. name) .. "<CR>", description)
end
--- While the debug module is on, its own keys are there instead.
local function debugging(lhs, call, name)
    local function proceed()
        return vim.cmd(("lua require(\"dap\")." .. call) .. "()")
    end
    return bind(
        lhs,
        function() return tasks.withDebugger(proceed) end,
        name,
        {yields = true, within = "file"}
    )
end
local function group(lhs, name, rows)
    return bind(lhs, rows, name, {yields = true, within = "main"})
end
____exports.default = defineModule({
    description = "Builds, tests and a project's own tasks, with every failure in the quickfix list",
    binds = function() return {
        group(
            "<leader>k",
            "+tasks",
            {
                task("k", "pick", "The project's tasks"),
                task("b", "build", "Build"),
                task("l", "again", "The last task again"),
                task("x", "stop", "Stop the task"),
                task("o", "output", "Show or hide its output")
            }
        ),
        group(
            "<leader>t",
            "+test",
            {
                task("t", "test", "Nearest test"),
                task("f", "test_file", "Tests of this file"),
                task("a", "test_all", "All tests"),
                task("l", "test_again", "The last run again"),
                task("F", "test_failed", "The failed tests again"),
                task("d", "debug", "Debug the nearest test"),
                task("x", "stop", "Stop"),
                task("s", "test_results", "Summary"),
                task("o", "output", "Output")
            }
        ),
        bind("<localleader>b", "<Cmd>Floe task build<CR>", "Build", {ft = {"make", "cmake", "just"}, yields = true}),
        bind(
            "]q",
            function() return tasks.nextEntry() end,
            "Next entry of the quickfix list",
            {yields = true, within = "main"}
        ),
        bind(
            "[q",
            function() return tasks.previousEntry() end,
            "Previous entry of the quickfix list",
            {yields = true, within = "main"}
        ),
        debugging("<leader>db", "toggle_breakpoint", "Turn debugging on, and set a breakpoint"),
        debugging("<leader>dc", "continue", "Turn debugging on, and start")
    } end
})
return ____exports
