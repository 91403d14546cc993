-- Generated from modules/features/dashboard/screen.ts. Do not edit.
local ____lualib = require("floe.lualib_bundle")
local __TS__ArrayMap = ____lualib.__TS__ArrayMap
local __TS__SparseArrayNew = ____lualib.__TS__SparseArrayNew
local __TS__SparseArrayPush = ____lualib.__TS__SparseArrayPush
local __TS__SparseArraySpread = ____lualib.__TS__SparseArraySpread
local __TS__ArrayFlatMap = ____lualib.__TS__ArrayFlatMap
local __TS__ArraySome = ____lualib.__TS__ArraySome
local __TS__ArraySlice = ____lualib.__TS__ArraySlice
local ____exports = {}
local ____api = require("floe.api")
local listen = ____api.listen
local load = ____api.load
local plan = ____api.plan
local setupPlugin = ____api.setupPlugin
local use = ____api.use
local ____contents = require("floe.modules.features.dashboard.contents")
local heightOf = ____contents.heightOf
local sections = ____contents.sections
local status = ____contents.status
local WIDTH = ____contents.WIDTH
--- Flags that give Neovim something to do, or to show.
local BUSY = {"^%+", "^%-$", "^%-[cSqtrLsdRMmbeElop]"}
local function button(____bindingPattern0)
    local run
    local label
    local key
    key = ____bindingPattern0.key
    label = ____bindingPattern0.label
    run = ____bindingPattern0.run
    return {type = "button", val = label, on_press = run, opts = {
        position = "center",
        width = WIDTH,
        shortcut = key,
        align_shortcut = "right",
        hl_shortcut = "Keyword",
        keymap = {"n", key, run, {nowait = true, desc = label}}
    }}
end
local function text(val, hl)
    return {type = "text", val = val, opts = {position = "center", hl = hl}}
end
local function group(____bindingPattern0)
    local choices
    local title
    title = ____bindingPattern0.title
    choices = ____bindingPattern0.choices
    local heading = title == nil and ({}) or ({text(
        string.format(
            ("%-" .. tostring(WIDTH)) .. "s",
            title
        ),
        "Comment"
    )})
    local ____array_0 = __TS__SparseArrayNew(
        {type = "padding", val = 1},
        unpack(heading)
    )
    __TS__SparseArrayPush(
        ____array_0,
        {
            type = "group",
            val = __TS__ArrayMap(
                choices,
                function(____, choice) return button(choice) end
            )
        }
    )
    return {__TS__SparseArraySpread(____array_0)}
end
function ____exports.setup(options)
    if vim.tbl_get(options, "layout") ~= nil then
        return setupPlugin("alpha", options)
    end
    local all = sections(options)
    local ended = false
    local ____setupPlugin_2 = setupPlugin
    local ____array_1 = __TS__SparseArrayNew(
        {
            type = "padding",
            val = function() return math.max(
                0,
                math.floor((vim.o.lines - heightOf(options, all)) / 2) - 1
            ) end
        },
        text(options.header, "Function"),
        unpack(__TS__ArrayFlatMap(
            all,
            function(____, section) return group(section) end
        ))
    )
    __TS__SparseArrayPush(
        ____array_1,
        {type = "padding", val = 1},
        text(
            function() return status(ended) end,
            "Comment"
        )
    )
    ____setupPlugin_2(
        "alpha",
        {
            layout = {__TS__SparseArraySpread(____array_1)},
            opts = {autostart = false}
        }
    )
    local function follow(____bindingPattern0)
        local match
        match = ____bindingPattern0.match
        if not ended then
            ended = match == "FloeInstalled"
        end
        if vim.bo.filetype == "alpha" then
            use("alpha").redraw()
        end
    end
    listen(nil, "User", follow, {pattern = {"FloePluginsAdded", "FloeInstalled"}})
end
function ____exports.greet()
    local busy = __TS__ArraySome(
        __TS__ArraySlice(vim.v.argv, 1),
        function(____, word) return __TS__ArraySome(
            BUSY,
            function(____, pattern) return (string.find(word, pattern)) ~= nil end
        ) end
    )
    local empty = vim.api.nvim_buf_get_name(0) == "" and vim.fn.line2byte(vim.fn.line("$") + 1) == -1 and not vim.bo.modified
    local planned = plan().allPlugins.dashboard
    if busy or not empty or #vim.api.nvim_list_uis() == 0 or not (planned and planned.enabled) then
        return
    end
    if load("dashboard", "start screen") then
        return use("alpha").start(true)
    end
    local options = vim.tbl_get(Ice.plugins, "dashboard", "opts")
    if type(options) == "table" and options.header and options.buttons then
        require("floe.modules.features.dashboard.plain").show(options)
    end
end
return ____exports
