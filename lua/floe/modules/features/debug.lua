-- Generated from modules/features/debug/index.ts. Do not edit.
local ____lualib = require("floe.lualib_bundle")
local __TS__ObjectAssign = ____lualib.__TS__ObjectAssign
local ____exports = {}
local ____api = require("floe.api")
local bind = ____api.bind
local defineModule = ____api.defineModule
local load = ____api.load
local plugin = ____api.plugin
local use = ____api.use
local function call(lhs, plugin, action, name, mode)
    if mode == nil then
        mode = {"n"}
    end
    return bind(lhs, ((("<Cmd>lua require(\"" .. plugin) .. "\").") .. action) .. "()<CR>", name, {needs = plugin == "dap" and "dap" or "dap-ui", mode = mode})
end
local function pick(lhs, picker, name)
    return bind(lhs, ("<Cmd>Telescope dap " .. picker) .. "<CR>", name)
end
local function addPickers()
    if load("telescope-dap", "debug") then
        use("telescope").load_extension("dap")
    end
end
local module
module = defineModule({
    description = "Debugging with nvim-dap, for the languages that are on",
    optional = true,
    settings = {panels = true},
    plugins = {
        dap = plugin("mfussenegger/nvim-dap", {reads = {".vscode/launch.json"}, evidence = "ext/vscode.lua parses it as JSON. dap.lua starts what it names only after `on_config`, which asks for trust.", cmd = {"DapContinue", "DapNew", "DapToggleBreakpoint", "DapToggleRepl"}}),
        ["dap-ui"] = plugin("rcarriga/nvim-dap-ui", {
            reads = {},
            evidence = "lua/: it shows nvim-dap's session, and starts no program.",
            dependencies = {"mfussenegger/nvim-dap", "nvim-neotest/nvim-nio"},
            lazy = true,
            opts = {}
        }),
        ["telescope-dap"] = plugin("nvim-telescope/telescope-dap.nvim", {reads = {}, evidence = "lua/: it starts no program but through nvim-dap.", lazy = true})
    },
    configs = {
        dap = function() return require("floe.modules.features.debug.sessions").setup(module.settings.panels) end,
        ["dap-ui"] = function(_, opts) return require("floe.modules.features.debug.sessions").setupPanels(opts) end
    },
    exports = {typeOf = function(name) return require("floe.modules.features.debug.sessions").typeOf(name) end},
    binds = function() return bind(
        "<leader>d",
        {
            __TS__ObjectAssign(
                {},
                call("b", "dap", "toggle_breakpoint", "Toggle breakpoint"),
                {within = "file"}
            ),
            bind(
                "B",
                function() return require("floe.modules.features.debug.sessions").askForCondition() end,
                "Conditional breakpoint",
                {needs = "dap", within = "file"}
            ),
            call("c", "dap", "continue", "Start or continue"),
            __TS__ObjectAssign(
                {},
                call("h", "dap", "run_to_cursor", "Run to here"),
                {within = "file"}
            ),
            call("n", "dap", "step_over", "Step over"),
            call("i", "dap", "step_into", "Step into"),
            call("o", "dap", "step_out", "Step out"),
            call("l", "dap", "run_last", "Run the last again"),
            call("r", "dap", "repl.toggle", "REPL"),
            call("x", "dap", "terminate", "Stop"),
            call("u", "dapui", "toggle", "Panels"),
            call(
                "e",
                "dapui",
                "eval",
                "Evaluate",
                {"n", "x"}
            )
        },
        "+debug"
    ) end,
    actions = {
        guard = {
            plugins = "dap",
            action = function()
                require("floe.modules.features.debug.sessions").setup(module.settings.panels)
                return require("floe.modules.features.debug.sessions").guard()
            end
        },
        pickers = {
            plugins = {"dap", "telescope"},
            action = addPickers,
            binds = function() return bind(
                "<leader>df",
                {
                    pick("b", "list_breakpoints", "Breakpoints"),
                    pick("c", "configurations", "Configurations"),
                    pick("f", "frames", "Frames"),
                    pick("v", "variables", "Variables")
                },
                "+find",
                {needs = "telescope-dap"}
            ) end
        }
    }
})
____exports.default = module
return ____exports
