-- Generated from modules/features/debug/index.ts. Do not edit.
local ____lualib = require("floe.lualib_bundle")
local __TS__ObjectAssign = ____lualib.__TS__ObjectAssign
local ____exports = {}
local ____api = require("floe.api")
local bind = ____api.bind
local defineModule = ____api.defineModule
local plugin = ____api.plugin
local ____telescope_dap = require("floe.modules.features.debug.telescope_dap")
local addPickers = ____telescope_dap.addPickers
local spec = ____telescope_dap.spec
local function call(lhs, plugin, action, name, mode)
    if mode == nil then
        mode = {"n"}
    end
    return bind(lhs, ((("<Cmd>lua require(\"" .. plugin) .. "\").") .. action) .. "()<CR>", name, {needs = plugin == "dap" and "dap" or "dap-ui", mode = mode})
end
local function listKeys(more)
    local function key(lhs, list, name)
        return bind(
            lhs,
            function() return require("floe.modules.features.debug.lists").open(list) end,
            name
        )
    end
    local keys = {
        key("b", "breakpoints", "Breakpoints"),
        key("c", "configurations", "Configurations"),
        key("f", "frames", "Frames"),
        key("v", "variables", "Variables")
    }
    return bind("<leader>df", keys, "+find", more)
end
local module
module = defineModule({
    description = "Debugging with nvim-dap, for the languages that are on",
    optional = true,
    settings = {panels = true, values = true},
    plugins = {
        dap = plugin("mfussenegger/nvim-dap", {reads = {".vscode/launch.json"}, evidence = "Floe parses it as JSON. dap.lua starts what it names only after `on_config`, which asks for trust.", cmd = {"DapContinue", "DapNew", "DapToggleBreakpoint", "DapToggleRepl"}}),
        ["dap-ui"] = plugin("rcarriga/nvim-dap-ui", {
            reads = {},
            evidence = "lua/: it shows nvim-dap's session, and starts no program.",
            dependencies = {"mfussenegger/nvim-dap", "nvim-neotest/nvim-nio"},
            lazy = true,
            opts = {}
        }),
        ["telescope-dap"] = spec
    },
    configs = {
        dap = function() return require("floe.modules.features.debug.sessions").setup(module.settings) end,
        ["dap-ui"] = function(_, opts) return require("floe.modules.features.debug.panels").configure(opts) end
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
            bind(
                "u",
                function() return require("floe.modules.features.debug.panels").toggle() end,
                "Panels",
                {needs = "dap-ui"}
            ),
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
                require("floe.modules.features.debug.sessions").setup(module.settings)
                return require("floe.modules.features.debug.sessions").guard()
            end
        },
        pickers = {
            plugins = {"dap", "telescope"},
            action = addPickers,
            binds = function() return listKeys({needs = "telescope-dap"}) end
        },
        lists = {
            plugins = "dap",
            binds = function() return listKeys({needs = "role:picker", yields = true}) end
        }
    }
})
____exports.default = module
return ____exports
