-- Generated from modules/features/surround/index.ts. Do not edit.
local ____exports = {}
local ____api = require("floe.api")
local bind = ____api.bind
local defineModule = ____api.defineModule
local plan = ____api.plan
local plugin = ____api.plugin
local role = ____api.role
local EVIDENCE = "lua/: it starts no program, and reads no file of a project."
local function key(lhs, task, name, mode)
    if mode == nil then
        mode = "n"
    end
    return bind(
        lhs,
        function()
            local ____opt_0 = role("surround")
            return ____opt_0 and ____opt_0.keysFor(task) or ""
        end,
        name,
        {needs = "role:surround", mode = mode, within = "text", expr = true}
    )
end
local PLUGS = {
    motion = "normal",
    line = "normal-cur",
    selection = "visual",
    delete = "delete",
    change = "change"
}
local byMini = {keysFor = function(task) return require("floe.modules.features.surround.mini").keysFor(task) end}
____exports.default = defineModule({
    description = "Add, change and delete surrounding pairs",
    role = "surround",
    provider = "nvim-surround",
    rivals = "vim-surround vim-sandwich surround.nvim",
    hosts = {"nvim", "vscode"},
    plugins = {surround = plugin(
        "kylechui/nvim-surround",
        {
            lazy = true,
            init = function()
                local ____opt_2 = plan().allPlugins.surround
                local ____temp_4 = ____opt_2 and ____opt_2.theirs
                if not ____temp_4 then
                    vim.g.nvim_surround_no_mappings = true
                    ____temp_4 = true
                end
                return ____temp_4
            end,
            opts = {},
            reads = {},
            evidence = EVIDENCE
        }
    )},
    exports = {keysFor = function(task) return ("<Plug>(nvim-surround-" .. PLUGS[task]) .. ")" end},
    modules = {
        mini = {
            description = "mini.surround for the surround keys",
            role = "surround",
            provider = "mini.surround",
            optional = true,
            serves = "mini.surround",
            hosts = {"nvim", "vscode"},
            plugins = {["surround-mini"] = plugin("nvim-mini/mini.surround", {lazy = true, opts = {}, reads = {}, evidence = EVIDENCE})},
            configs = {["surround-mini"] = function(_, opts) return require("floe.modules.features.surround.mini").setup(opts) end},
            exports = byMini
        },
        mini_nvim = {
            description = "The mini.surround in your own mini.nvim for the surround keys",
            role = "surround",
            provider = "mini.nvim",
            optional = true,
            serves = "mini.nvim:surround",
            hosts = {"nvim", "vscode"},
            exports = byMini
        }
    },
    binds = {
        key("ys", "motion", "Surround a motion"),
        key("yss", "line", "Surround the line"),
        key("ds", "delete", "Delete a surrounding pair"),
        key("cs", "change", "Change a surrounding pair"),
        key("gs", "selection", "Surround the selection", "x")
    }
})
return ____exports
