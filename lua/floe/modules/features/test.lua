-- Generated from modules/features/test/index.ts. Do not edit.
local ____exports = {}
local module
local ____api = require("floe.api")
local bind = ____api.bind
local defineModule = ____api.defineModule
local plugin = ____api.plugin
--- The key does the `task` of the tasks module, unless neotest is the one to test here.
local function call(lhs, task, code, name, needs)
    local function press()
        local theirs = require("floe.modules.features.test.neotest").takesOver(task, module.settings.adapters)
        vim.cmd(theirs and "lua require(\"neotest\")." .. code or "Floe task " .. task)
    end
    return bind(lhs, press, name, {needs = needs})
end
local function wanted(adapter)
    return function() return type(module.settings.adapters[adapter]) == "table" end
end
module = defineModule({
    description = "neotest, which takes the test keys where a language has no tests of its own, or you have given it adapters",
    optional = true,
    settings = {adapters = {["neotest-python"] = {}, ["neotest-vitest"] = {}}},
    plugins = {
        neotest = plugin(
            "nvim-neotest/neotest",
            {
                reads = {},
                evidence = "client/init.lua: it reaches a project through its adapters, which wait for trust.",
                dependencies = {
                    plugin("nvim-neotest/nvim-nio", {reads = {}, evidence = "A library. process.lua starts only what its caller names."}),
                    "nvim-lua/plenary.nvim"
                },
                cmd = "Neotest",
                opts = {}
            }
        ),
        ["neotest-python"] = plugin(
            "nvim-neotest/neotest-python",
            {
                reads = {},
                evidence = "base.lua: to find tests it runs Python, Poetry or uv in the working directory, so that waits for trust too.",
                lazy = true,
                enabled = wanted("neotest-python")
            }
        ),
        ["neotest-vitest"] = plugin(
            "marilari88/neotest-vitest",
            {
                reads = {"package.json"},
                evidence = "init.lua: it only looks for Vitest among the dependencies. Running a test asks for trust.",
                lazy = true,
                enabled = wanted("neotest-vitest")
            }
        )
    },
    configs = {neotest = function(_, opts) return require("floe.modules.features.test.neotest").setup(opts, module.settings.adapters) end},
    actions = {guard = {
        plugins = "neotest",
        action = function() return require("floe.modules.features.test.neotest").guard() end
    }},
    binds = function() return bind(
        "<leader>t",
        {
            call("t", "test", "run.run()", "Nearest test"),
            call("f", "test_file", "run.run(vim.api.nvim_buf_get_name(0))", "Tests of this file"),
            call("a", "test_all", "run.run(vim.fn.getcwd())", "All tests"),
            call("l", "test_again", "run.run_last()", "The last run again"),
            call(
                "d",
                "debug",
                "run.run({ strategy = \"dap\" })",
                "Debug the nearest test",
                "dap"
            ),
            call("x", "stop", "run.stop()", "Stop"),
            call("s", "test_results", "summary.toggle()", "Summary"),
            call("o", "output", "output.open({ enter = true, auto_close = true })", "Output")
        },
        "+test"
    ) end
})
____exports.default = module
return ____exports
