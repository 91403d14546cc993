-- Generated from modules/features/autopairs.ts. Do not edit.
local ____lualib = require("floe.lualib_bundle")
local __TS__ArrayFilter = ____lualib.__TS__ArrayFilter
local __TS__SparseArrayNew = ____lualib.__TS__SparseArrayNew
local __TS__SparseArrayPush = ____lualib.__TS__SparseArrayPush
local __TS__SparseArraySpread = ____lualib.__TS__SparseArraySpread
local __TS__ArraySome = ____lualib.__TS__ArraySome
local __TS__ObjectAssign = ____lualib.__TS__ObjectAssign
local ____exports = {}
local ____api = require("floe.api")
local autocmd = ____api.autocmd
local defineModule = ____api.defineModule
local isBig = ____api.isBig
local isLoaded = ____api.isLoaded
local plan = ____api.plan
local plugin = ____api.plugin
local relyOn = ____api.relyOn
local setupPlugin = ____api.setupPlugin
local use = ____api.use
local whenClosed = ____api.whenClosed
--- By buffer: the keys that vim-visual-multi may take while it runs.
local setAside = {}
--- It takes Backspace, which would then leave half of a pair; and it refuses `[` and `]` while a hint waits on them.
local function pause()
    local hints = __TS__ArrayFilter(
        vim.api.nvim_buf_get_keymap(0, "n"),
        function(____, ____bindingPattern0)
            local desc
            local lhs
            lhs = ____bindingPattern0.lhs
            desc = ____bindingPattern0.desc
            if desc == nil then
                desc = ""
            end
            return (lhs == "[" or lhs == "]") and vim.startswith(desc, "which-key-trigger")
        end
    )
    local typing = vim.api.nvim_buf_get_keymap(0, "i")
    local ____tostring_result_1 = tostring(vim.api.nvim_get_current_buf())
    local ____array_0 = __TS__SparseArrayNew(unpack(hints))
    __TS__SparseArrayPush(
        ____array_0,
        unpack(typing)
    )
    setAside[____tostring_result_1] = {__TS__SparseArraySpread(____array_0)}
    local ____opt_2 = plan().allPlugins["nvim-autopairs"]
    local asked = (____opt_2 and ____opt_2.theirs) == true
    local closing = __TS__ArrayFilter(
        typing,
        function(____, ____bindingPattern0)
            local desc
            desc = ____bindingPattern0.desc
            if desc == nil then
                desc = ""
            end
            return not asked and vim.startswith(desc, "autopairs")
        end
    )
    local ____array_4 = __TS__SparseArrayNew(unpack(hints))
    __TS__SparseArrayPush(
        ____array_4,
        unpack(closing)
    )
    for ____, ____value in ipairs({__TS__SparseArraySpread(____array_4)}) do
        local mode = ____value.mode
        local lhs = ____value.lhs
        vim.api.nvim_buf_del_keymap(0, mode, lhs)
    end
end
--- It ends by unmapping the keys that it took, whoever had them before.
local function resume()
    local buffer = tostring(vim.api.nvim_get_current_buf())
    for ____, mapping in ipairs(setAside[buffer] or ({})) do
        vim.fn.mapset(mapping.mode == "n" and "n" or "i", false, mapping)
    end
    setAside[buffer] = nil
end
--- It makes its rules and its autocommand again when the buffer is next entered, unless that is marked as attached.
local function forget(buffer)
    if vim.api.nvim_buf_is_valid(buffer) then
        vim.b[buffer]["nvim-autopairs"] = nil
    end
    use("nvim-autopairs").set_buf_rule(nil, buffer)
    pcall(
        vim.api.nvim_del_augroup_by_name,
        "autopairs_insert_" .. tostring(buffer)
    )
end
local function isEnterTaken()
    return __TS__ArraySome(
        vim.api.nvim_get_keymap("i"),
        function(____, ____bindingPattern0)
            local lhs
            lhs = ____bindingPattern0.lhs
            return lhs == "<CR>"
        end
    )
end
____exports.default = defineModule({
    description = "Closes brackets and quotes as you type",
    role = "pairs",
    provider = "nvim-autopairs",
    rivals = "mini.pairs mini.nvim:pairs ultimate-autopair.nvim autoclose.nvim blink.pairs auto-pairs delimitMate lexima.vim pear-tree",
    plugins = {["nvim-autopairs"] = plugin(
        "windwp/nvim-autopairs",
        {
            event = "VeryLazy",
            reads = {},
            evidence = "lua/: it starts no program, and reads no file of a project.",
            opts = {enabled = function(buffer) return not isBig(buffer) end}
        }
    )},
    configs = {["nvim-autopairs"] = function(_, opts) return setupPlugin(
        "nvim-autopairs",
        __TS__ObjectAssign(
            {},
            opts,
            {map_cr = not isEnterTaken() and opts.map_cr ~= false}
        )
    ) end},
    autocmds = {
        whenClosed(function(buffer) return isLoaded("nvim-autopairs") and relyOn(
            "nvim-autopairs: on_attach",
            function() return forget(buffer) end
        ) end),
        autocmd("User", pause, {pattern = "visual_multi_start"}),
        autocmd("User", resume, {pattern = "visual_multi_exit"})
    }
})
return ____exports
