-- Generated from src/ui/tabbed_picker.ts. Do not edit.
local ____lualib = require("floe.lualib_bundle")
local __TS__ArrayEvery = ____lualib.__TS__ArrayEvery
local __TS__ArrayMap = ____lualib.__TS__ArrayMap
local __TS__ArrayFindIndex = ____lualib.__TS__ArrayFindIndex
local ____exports = {}
local ____problems = require("floe.base.problems")
local attempt = ____problems.attempt
local ____table = require("floe.base.table")
local isTable = ____table.isTable
local valueOf = ____table.valueOf
local ____registry = require("floe.manager.registry")
local load = ____registry.load
local use = ____registry.use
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
local function withTelescope(tabs, first, buffer)
    local picker
    local actions = use("telescope.actions")
    local selection = use("telescope.actions.state")
    local finders = use("telescope.finders")
    local ____use_result_0 = use("telescope.config")
    local values = ____use_result_0.values
    local pickers = use("telescope.pickers")
    local index = first
    local lists = {}
    local function current()
        return tabs[index + 1]
    end
    local function title()
        return table.concat(
            __TS__ArrayMap(
                tabs,
                function(____, tab) return tab == current() and ("[" .. tab.name) .. "]" or tab.name end
            ),
            "  "
        )
    end
    local function finder()
        if not (lists[current()] ~= nil) then
            lists[current()] = itemsOf(
                current(),
                buffer
            )
        end
        local function entry(value)
            return {
                value = value,
                display = labelOf(value),
                ordinal = labelOf(value)
            }
        end
        return finders.new_table({
            results = lists[current()],
            entry_maker = entry
        })
    end
    local function turn(step)
        index = (index + step + #tabs) % #tabs
        picker.prompt_border:change_title(title())
        picker:refresh(
            finder(),
            {reset_prompt = false}
        )
    end
    local function attach(prompt, map)
        local function accept()
            local ____opt_1 = selection.get_selected_entry()
            local item = ____opt_1 and ____opt_1.value
            actions.close(prompt)
            vim.schedule(function() return choose(
                current(),
                item
            ) end)
        end
        actions.select_default:replace(accept)
        for ____, lhs in ipairs({"<C-x>", "<C-v>", "<C-t>"}) do
            map({"i", "n"}, lhs, accept, {desc = "Choose"})
        end
        map(
            {"i", "n"},
            "<Tab>",
            function() return turn(1) end,
            {desc = "Next tab"}
        )
        map(
            {"i", "n"},
            "<S-Tab>",
            function() return turn(-1) end,
            {desc = "Previous tab"}
        )
        return true
    end
    picker = pickers.new(
        {},
        {
            prompt_title = title(),
            results_title = #tabs > 1 and "Tab: next list" or false,
            finder = finder(),
            sorter = values.generic_sorter({}),
            attach_mappings = attach
        }
    )
    picker:find()
end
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
    local visible = #vim.api.nvim_list_uis() > 0 and vim.fn.getcmdwintype() == ""
    if visible and load("telescope", "tabbed picker") then
        withTelescope(tabs, index, buffer)
    else
        withSelect(first == nil and tabs or ({tabs[index + 1]}), buffer)
    end
end
return ____exports
