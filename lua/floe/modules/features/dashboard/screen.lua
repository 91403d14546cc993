-- Generated from modules/features/dashboard/screen.ts. Do not edit.
local ____lualib = require("floe.lualib_bundle")
local __TS__ArrayMap = ____lualib.__TS__ArrayMap
local __TS__SparseArrayNew = ____lualib.__TS__SparseArrayNew
local __TS__SparseArrayPush = ____lualib.__TS__SparseArrayPush
local __TS__SparseArraySpread = ____lualib.__TS__SparseArraySpread
local __TS__ArrayFlatMap = ____lualib.__TS__ArrayFlatMap
local ____exports = {}
local ____api = require("floe.api")
local listen = ____api.listen
local setupPlugin = ____api.setupPlugin
local use = ____api.use
local ____contents = require("floe.modules.features.dashboard.contents")
local heightOf = ____contents.heightOf
local sections = ____contents.sections
local status = ____contents.status
local WIDTH = ____contents.WIDTH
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
return ____exports
