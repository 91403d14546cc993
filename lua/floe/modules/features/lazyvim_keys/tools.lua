-- Generated from modules/features/lazyvim_keys/tools.ts. Do not edit.
local ____lualib = require("floe.lualib_bundle")
local __TS__ArrayPush = ____lualib.__TS__ArrayPush
local __TS__SparseArrayNew = ____lualib.__TS__SparseArrayNew
local __TS__SparseArrayPush = ____lualib.__TS__SparseArrayPush
local __TS__SparseArraySpread = ____lualib.__TS__SparseArraySpread
local __TS__ArrayMap = ____lualib.__TS__ArrayMap
local ____exports = {}
local ____api = require("floe.api")
local askForTrust = ____api.askForTrust
local bind = ____api.bind
local isOffline = ____api.isOffline
local notice = ____api.notice
local plan = ____api.plan
local project = ____api.project
local use = ____api.use
local ____rows = require("floe.modules.features.lazyvim_keys.rows")
local calls = ____rows.calls
local command = ____rows.command
local group = ____rows.group
local root = ____rows.root
local snacks = ____rows.snacks
local function terminals()
    local rows = {}
    --- A terminal has no project of its own, and must be found again to be hidden.
    local last
    local function inProject()
        last = vim.bo.buftype == "terminal" and (last or root()) or root()
        return last
    end
    for ____, lhs in ipairs({"<leader>ft", "<leader>fT", "<C-/>", "<C-_>"}) do
        local folder = lhs == "<leader>fT" and (function() return vim.fn.getcwd() end) or inProject
        local name = "Terminal in the " .. (lhs == "<leader>fT" and "working directory" or "project")
        local mode = vim.startswith(lhs, "<C") and ({"n", "t"}) or "n"
        local function toggleterm()
            return use("toggleterm")
        end
        __TS__ArrayPush(
            rows,
            bind(
                lhs,
                function() return use("snacks").terminal.toggle(
                    nil,
                    {cwd = folder()}
                ) end,
                name,
                {needs = "snacks.nvim", mode = mode}
            ),
            bind(
                lhs,
                function() return toggleterm().toggle(
                    vim.v.count,
                    nil,
                    folder()
                ) end,
                name,
                {needs = "toggleterm", mode = mode}
            )
        )
    end
    return rows
end
local function github(lhs, list, state, name)
    local function open()
        local cwd = vim.fn.getcwd()
        if isOffline() then
            return notice("this list needs the network, and Floe is offline")
        end
        if vim.fn.executable("gh") == 0 then
            return notice("this list needs gh, which is not installed or not on PATH")
        end
        if not project.gitNeedsTrust(cwd) or askForTrust("Running gh", cwd) then
            use("snacks").picker[list]({state = state})
        end
    end
    return bind("<leader>g" .. lhs, open, name, {needs = "snacks.nvim"})
end
local function git()
    local function lazygit()
        local ____opt_2 = plan().allModules.lazygit
        local ____opt_0 = ____opt_2 and ____opt_2.module.exports
        return ____opt_0 and ____opt_0.open(project.repository(root()) or root())
    end
    local ____array_4 = __TS__SparseArrayNew(unpack(vim.fn.executable("lazygit") == 1 and ({bind("<leader>gg", lazygit, "lazygit, in this file's repository")}) or ({})))
    __TS__SparseArrayPush(
        ____array_4,
        github("i", "gh_issue", "open", "Open issues, on GitHub"),
        github("I", "gh_issue", "all", "All issues, on GitHub"),
        github("p", "gh_pr", "open", "Open pull requests, on GitHub"),
        github("P", "gh_pr", "all", "All pull requests, on GitHub")
    )
    return {__TS__SparseArraySpread(____array_4)}
end
local function debugging()
    local function dap(lhs, call, name)
        return calls("dap", "dap")("<leader>d" .. lhs, call, name)
    end
    local asking = "function(given) return vim.tbl_extend(\"force\", given, { args = vim.split(vim.fn.input(\"Arguments: \"), \" +\", { trimempty = true }) }) end"
    return {
        dap("a", ("continue({ before = " .. asking) .. " })", "Start with arguments"),
        dap("C", "run_to_cursor()", "Run to here"),
        dap("g", "goto_()", "Skip to here"),
        dap("j", "down()", "The frame below"),
        dap("k", "up()", "The frame above"),
        dap("O", "step_over()", "Step over"),
        dap("P", "pause()", "Pause"),
        dap("t", "terminate()", "Stop"),
        calls("dap-ui", "dapui")("<leader>du", "toggle()", "Panels of dap-ui"),
        calls("dap-ui", "dapui")("<leader>de", "eval()", "Eval", {mode = {"n", "x"}}),
        calls("dap", "dap.ui.widgets")("<leader>dw", "hover()", "The value here")
    }
end
local function tests()
    local function test(lhs, call, name)
        return calls("neotest", "neotest")("<leader>t" .. lhs, call, name)
    end
    local own = {
        t = "test_file",
        T = "test_all",
        r = "test",
        O = "output",
        S = "stop"
    }
    local names = {
        t = "Tests of this file",
        T = "All tests",
        r = "Nearest test",
        O = "Output panel",
        S = "Stop"
    }
    local ____array_5 = __TS__SparseArrayNew(unpack(__TS__ArrayMap(
        {
            "t",
            "T",
            "r",
            "O",
            "S"
        },
        function(____, lhs) return command("<leader>t" .. lhs, "Floe task " .. own[lhs], names[lhs]) end
    )))
    __TS__SparseArrayPush(
        ____array_5,
        test("t", "run.run(vim.api.nvim_buf_get_name(0))", "Tests of this file"),
        test("T", "run.run(vim.fn.getcwd())", "All tests"),
        test("r", "run.run()", "Nearest test"),
        test("a", "run.attach()", "Attach to the test"),
        test("O", "output_panel.toggle()", "Output panel"),
        test("S", "run.stop()", "Stop"),
        test("w", "watch.toggle(vim.api.nvim_buf_get_name(0))", "Watch this file")
    )
    return {__TS__SparseArraySpread(____array_5)}
end
____exports.binds = function()
    local ____array_6 = __TS__SparseArrayNew(unpack(terminals()))
    __TS__SparseArrayPush(
        ____array_6,
        unpack(git())
    )
    __TS__SparseArrayPush(
        ____array_6,
        unpack(debugging())
    )
    __TS__SparseArrayPush(
        ____array_6,
        unpack(tests())
    )
    __TS__SparseArrayPush(
        ____array_6,
        group("<leader>q", "quit/session"),
        command("<leader>qq", "confirm qall", "Quit all"),
        command("<leader>l", "Floe plugins", "Plugins, in lazy.nvim"),
        calls("which-key", "which-key")("<leader>?", "show({ global = false })", "Keys of this buffer"),
        snacks("<leader>dpp", "toggle.profiler():toggle()", "Toggle the Lua profiler"),
        snacks("<leader>dph", "toggle.profiler_highlights():toggle()", "Toggle the profiler's highlights"),
        snacks("<leader>dps", "profiler.scratch()", "The profiler's scratch buffer"),
        group("<leader>dp", "profiler"),
        snacks("<leader>.", "scratch()", "Scratch buffer"),
        snacks("<leader>S", "scratch.select()", "Pick a scratch buffer"),
        snacks("<localleader>r", "debug.run()", "Run this Lua", {ft = "lua", mode = {"n", "x"}})
    )
    return {__TS__SparseArraySpread(____array_6)}
end
return ____exports
