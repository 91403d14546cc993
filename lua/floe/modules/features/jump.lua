-- Generated from modules/features/jump/index.ts. Do not edit.
local ____exports = {}
local ____api = require("floe.api")
local bind = ____api.bind
local defineModule = ____api.defineModule
local notice = ____api.notice
local plan = ____api.plan
local plugin = ____api.plugin
local role = ____api.role
local setupPlugin = ____api.setupPlugin
local EVIDENCE = "lua/: it starts no program, and reads no file of a project."
local function go(kind)
    local ____opt_0 = role("jump")
    local jump, before = ____opt_0 and ____opt_0[kind], vim.fn.getcurpos()
    if jump then
        jump()
    else
        notice("the holder of the role jump exports no " .. kind)
    end
    if not vim.startswith(
        vim.fn.mode(true),
        "no"
    ) or not vim.deep_equal(
        before,
        vim.fn.getcurpos()
    ) then
        return
    end
    vim.cmd("redraw")
    vim.api.nvim_echo({{""}}, false, {err = true})
end
--- Hop sets the current window, which is an error in the command-line window even if it stays the same.
local function byHop(command)
    return function()
        if vim.fn.getcmdwintype() == "" then
            vim.cmd(command)
        else
            vim.api.nvim_echo({{"Floe: no jumps in the command-line window; :q leaves it"}}, true, {})
        end
    end
end
--- A command, since `.` repeats that.
local function to(kind)
    return ("<Cmd>lua Ice.modules.jump.run(\"" .. kind) .. "\")<CR>"
end
local function jumps()
    return {
        bind(
            "w",
            to("word"),
            "Word"
        ),
        bind(
            "l",
            function() return vim.startswith(
                vim.fn.mode(true),
                "no"
            ) and "V" .. to("line") or to("line") end,
            "Line",
            {expr = true}
        ),
        bind(
            "c",
            to("character"),
            "Character"
        )
    }
end
____exports.default = defineModule({
    description = "Jump to any word or line on the screen, also after an operator",
    role = "jump",
    provider = "hop",
    rivals = "leap.nvim lightspeed.nvim vim-easymotion vim-sneak pounce.nvim mini.jump2d mini.nvim:jump2d",
    hosts = {"nvim", "vscode"},
    plugins = {hop = plugin("smoka7/hop.nvim", {cmd = {
        "HopWord",
        "HopLine",
        "HopChar1",
        "HopChar2",
        "HopPattern"
    }, opts = {}, reads = {}, evidence = EVIDENCE})},
    actions = {letters = {
        plugins = "hop",
        action = function() return require("floe.modules.features.jump.hop").mendSmartCase() end
    }},
    exports = {
        word = byHop("HopWord"),
        line = byHop("HopLine"),
        character = byHop("HopChar1")
    },
    modules = {flash = {
        description = "flash.nvim for the jump keys",
        role = "jump",
        optional = true,
        serves = "flash.nvim",
        hosts = {"nvim", "vscode"},
        plugins = {["jump-flash"] = plugin("folke/flash.nvim", {lazy = true, opts = {}, reads = {}, evidence = EVIDENCE})},
        configs = {["jump-flash"] = function(_, opts)
            local ____opt_2 = plan().allPlugins["jump-flash"]
            local habits = ____opt_2 and ____opt_2.theirs and ({}) or ({modes = {char = {enabled = false}}})
            setupPlugin(
                "flash",
                vim.tbl_deep_extend("force", habits, opts)
            )
        end},
        exports = {
            word = function() return require("floe.modules.features.jump.flash").word() end,
            line = function() return require("floe.modules.features.jump.flash").line() end,
            character = function() return require("floe.modules.features.jump.flash").character() end
        }
    }},
    run = function(kind)
        if kind == nil then
            kind = "word"
        end
        return go(kind)
    end,
    binds = {
        bind(
            "<leader>j",
            jumps(),
            "+jump",
            {needs = "role:jump", mode = {"n", "x"}, within = "any"}
        ),
        bind(
            "<leader>j",
            jumps(),
            "+jump",
            {needs = "role:jump", mode = "o", within = "any", yields = true}
        ),
        bind(
            "gl",
            to("character"),
            "Jump to a character, by its label",
            {needs = "role:jump", mode = {"n", "x", "o"}, yields = true}
        )
    }
})
return ____exports
