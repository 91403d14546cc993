-- Generated from src/ui/tabbed_picker.ts. Do not edit.
local ____lualib = require("floe.lualib_bundle")
local __TS__ArrayEvery = ____lualib.__TS__ArrayEvery
local __TS__ArrayFindIndex = ____lualib.__TS__ArrayFindIndex
local __TS__ArrayMap = ____lualib.__TS__ArrayMap
local ____exports = {}
local ____problems = require("floe.base.problems")
local attempt = ____problems.attempt
local ____table = require("floe.base.table")
local isTable = ____table.isTable
local valueOf = ____table.valueOf
local ____places = require("floe.core.places")
local picker = ____places.picker
local function labelOf(item)
    return vim.fn.strtrans(type(item) == "string" and item or item.label)
end
local function check(tabs)
    if not vim.islist(tabs) or #tabs == 0 then
        error("tabbedPicker takes a list of at least one tab", 0)
    end
    for index, tab in ipairs(tabs) do
        if not isTable(tab) or type(tab.name) ~= "string" or tab.items == nil or not vim.is_callable(tab.choose) then
            error(
                ("tabbedPicker: tab " .. tostring(index)) .. " must be { name = \"...\", items = list or function, choose = function }",
                0
            )
        end
    end
end
local function itemsOf(tab, buffer)
    local items = {}
    attempt(
        "picker tab " .. tab.name,
        function()
            local given = vim.api.nvim_buf_call(
                buffer,
                function() return valueOf(tab.items) end
            )
            if not vim.islist(given) or not __TS__ArrayEvery(
                given,
                function(____, item) return type(isTable(item) and item.label or item) == "string" end
            ) then
                error("its items must be a list of strings, or of tables with a label", 0)
            end
            items = given
        end
    )
    return items
end
local function choose(tab, item)
    if item ~= nil then
        attempt(
            "picker tab " .. tab.name,
            function() return tab.choose(item) end
        )
    end
end
local function withSelect(tabs, buffer)
    local function show(tab)
        if not tab then
            return
        end
        vim.ui.select(
            itemsOf(tab, buffer),
            {prompt = tab.name, format_item = labelOf},
            function(item) return choose(tab, item) end
        )
    end
    if #tabs == 1 then
        show(tabs[1])
    else
        vim.ui.select(
            tabs,
            {
                prompt = "Look in",
                format_item = function(tab) return tab.name end
            },
            show
        )
    end
end
--- Shows several lists in one picker, starting with the tab named `first`.
function ____exports.open(tabs, first)
    check(tabs)
    local index = first == nil and 0 or __TS__ArrayFindIndex(
        tabs,
        function(____, tab) return tab.name == first end
    )
    if index < 0 then
        error(
            "tabbedPicker: there is no tab named " .. tostring(first),
            0
        )
    end
    local buffer = vim.api.nvim_get_current_buf()
    local function rowsOf(shown)
        local tab = tabs[shown + 1]
        return __TS__ArrayMap(
            itemsOf(tab, buffer),
            function(____, item) return {
                label = labelOf(item),
                choose = function() return choose(tab, item) end
            } end
        )
    end
    local names = __TS__ArrayMap(
        tabs,
        function(____, tab) return tab.name end
    )
    local ____opt_2 = picker()
    local ____opt_0 = ____opt_2 and ____opt_2.showTabs
    if not (____opt_0 and ____opt_0(names, index, rowsOf)) then
        withSelect(first == nil and tabs or ({tabs[index + 1]}), buffer)
    end
end
return ____exports
