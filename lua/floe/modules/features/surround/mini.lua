-- Generated from modules/features/surround/mini.ts. Do not edit.
local ____lualib = require("floe.lualib_bundle")
local __TS__ObjectAssign = ____lualib.__TS__ObjectAssign
local ____exports = {}
local ____api = require("floe.api")
local isLoaded = ____api.isLoaded
local load = ____api.load
local notice = ____api.notice
local plan = ____api.plan
local setupPlugin = ____api.setupPlugin
local use = ____api.use
local NO_KEYS = {
    add = "",
    delete = "",
    replace = "",
    find = "",
    find_left = "",
    highlight = "",
    suffix_last = "",
    suffix_next = ""
}
local function pair(left, right)
    return {input = {("%b" .. left) .. right, "^.().*().$"}, output = {left = left, right = right}}
end
--- As nvim-surround behaves. Its own keys would take `s`.
local HABITS = {
    mappings = NO_KEYS,
    n_lines = 500,
    search_method = "cover_or_next",
    respect_selection_type = true,
    custom_surroundings = {
        b = pair("(", ")"),
        B = pair("{", "}"),
        r = pair("[", "]"),
        a = pair("<", ">")
    }
}
function ____exports.setup(opts)
    local ____opt_0 = plan().allPlugins["surround-mini"]
    if ____opt_0 and ____opt_0.theirs then
        return setupPlugin("mini.surround", opts)
    end
    if _G.MiniSurround then
        return
    end
    setupPlugin(
        "mini.surround",
        vim.tbl_deep_extend("force", HABITS, opts)
    )
end
local ADD, DELETE, CHANGE = "<Plug>(floe-surround-add)", "<Plug>(floe-surround-delete)", "<Plug>(floe-surround-change)"
local KEYS = {
    motion = ADD,
    line = ADD .. "<Cmd>normal! ^vg_<CR>",
    selection = ADD,
    delete = DELETE,
    change = CHANGE
}
function ____exports.keysFor(task)
    if vim.fn.maparg(ADD, "n") ~= "" then
        return KEYS[task]
    end
    if not isLoaded("surround-mini") and not load("mini.nvim", "the surround keys") then
        vim.schedule(function() return notice("mini.surround is not installed", "warn") end)
        return ""
    end
    local mini = use("mini.surround")
    local config = mini.config
    mini.setup(__TS__ObjectAssign(
        {},
        config,
        {mappings = __TS__ObjectAssign({}, NO_KEYS, {add = ADD, delete = DELETE, replace = CHANGE})}
    ))
    mini.config = config
    return KEYS[task]
end
return ____exports
