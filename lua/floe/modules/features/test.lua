-- Generated from modules/features/test/index.ts. Do not edit.
local ____exports = {}
local module
local ____api = require("floe.api")
local bind = ____api.bind
local defineModule = ____api.defineModule
local plugin = ____api.plugin
local function call(lhs, code, name, needs)
    return bind(lhs, ("<Cmd>lua require(\"neotest\")." .. code) .. "<CR>", name, {needs = needs})
end
local function wanted(adapter)
    return function() return type(module.settings.adapters[adapter]) == "table" end
end
module = defineModule({
    description = "Runs tests with neotest: pytest, unittest and Vitest",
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
            call("t", "run.run()", "Nearest test"),
            call("f", "run.run(vim.api.nvim_buf_get_name(0))", "Tests of this file"),
            call("a", "run.run(vim.fn.getcwd())", "All tests"),
            call("l", "run.run_last()", "The last run again"),
            call("d", "run.run({ strategy = \"dap\" })", "Debug the nearest test", "dap"),
            call("x", "run.stop()", "Stop"),
            call("s", "summary.toggle()", "Summary"),
            call("o", "output.open({ enter = true, auto_close = true })", "Output")
        },
        "+test",
        {needs = "neotest"}
    ) end
})
____exports.default = module
return ____exports
