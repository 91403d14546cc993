-- Generated from modules/features/buffer_tabs/drawing.ts. Do not edit.
local ____lualib = require("floe.lualib_bundle")
local __TS__ArrayFilter = ____lualib.__TS__ArrayFilter
local __TS__ArraySome = ____lualib.__TS__ArraySome
local __TS__ArrayMap = ____lualib.__TS__ArrayMap
local __TS__ArrayFindIndex = ____lualib.__TS__ArrayFindIndex
local __TS__ArraySlice = ____lualib.__TS__ArraySlice
local ____exports = {}
local ____api = require("floe.api")
local patch = ____api.patch
local use = ____api.use
local function part(name)
    return use("bufferline." .. name)
end
--- Its own way has Neovim describe each buffer, with all of its variables.
local function listed()
    return __TS__ArrayFilter(
        vim.api.nvim_list_bufs(),
        function(____, buffer) return vim.fn.buflisted(buffer) == 1 end
    )
end
--- Those that wait to be drawn, each with the number that it had then.
local waiting = {}
local last
local function wait(tab)
    waiting[tab] = tab.ordinal
    tab.length = 1
    return tab
end
local function describeOnChange(describe, state)
    local ____part_result_0 = part("config")
    local options = ____part_result_0.options
    waiting = {}
    local ____temp_3 = options.custom_filter ~= nil
    if not ____temp_3 then
        local ____opt_1 = options.groups.items
        ____temp_3 = ____opt_1 and __TS__ArraySome(
            options.groups.items,
            function(____, ____bindingPattern0)
                local matcher
                matcher = ____bindingPattern0.matcher
                return matcher ~= nil
            end
        )
    end
    if ____temp_3 then
        return describe(state)
    end
    local stamp = table.concat(__TS__ArrayMap(
        listed(),
        function(____, buffer) return ((tostring(buffer) .. " ") .. vim.api.nvim_buf_get_name(buffer)) .. "\n" end
    ))
    if (last and last.stamp) ~= stamp or last.order ~= state.custom_sort then
        last = {
            stamp = stamp,
            tabs = describe(state),
            order = state.custom_sort
        }
    end
    local groups = part("groups")
    return __TS__ArrayMap(
        last.tabs,
        function(____, tab, index)
            local ____temp_6 = {
                index + 1,
                groups.set_id(tab)
            }
            tab.ordinal = ____temp_6[1]
            tab.group = ____temp_6[2]
            return wait(tab)
        end
    )
end
--- Draws tabs outwards from the current one, until each side alone would fill the screen.
local function drawNear(all, element)
    local ____temp_7 = {
        part("state"),
        part("pick"),
        part("config")
    }
    local state = ____temp_7[1]
    local pick = ____temp_7[2]
    local options = ____temp_7[3].options
    local ____part_result_8 = part("models")
    local model = ____part_result_8.Buffer
    local diagnostics = part("diagnostics").get(options)
    local function draw(tab)
        local ordinal = tab.ordinal
        local ____temp_9 = {waiting[tab], diagnostics[tab.id]}
        tab.ordinal = ____temp_9[1]
        tab.diagnostics = ____temp_9[2]
        if tab.letter == nil then
            tab.letter = " "
        end
        element(
            state,
            model:new(tab)
        )
        tab.ordinal = ordinal
    end
    local tabs = __TS__ArrayFilter(
        all,
        function(____, ____bindingPattern0)
            local hidden
            hidden = ____bindingPattern0.hidden
            return not hidden
        end
    )
    local buffer = vim.api.nvim_get_current_buf()
    local found = __TS__ArrayFindIndex(
        tabs,
        function(____, tab) return tab.id == buffer and waiting[tab] ~= nil end
    )
    local function reach(from, step)
        do
            local room = vim.o.columns
            while room >= 0 and tabs[from + 1] do
                local tab = tabs[from + 1]
                if waiting[tab] ~= nil then
                    draw(tab)
                end
                if from ~= found then
                    room = room - tab.length
                end
                from = from + step
            end
        end
        return from
    end
    local middle = found < 0 and #tabs - 1 or found
    local before, after = reach(middle, -1), reach(middle + 1, 1)
    if not state.is_picking then
        return
    end
    pick.reset()
    for ____, tab in ipairs(all) do
        tab.letter = nil
    end
    for ____, tab in ipairs(__TS__ArrayFilter(
        __TS__ArraySlice(tabs, before + 1, after),
        function(____, each) return waiting[each] ~= nil end
    )) do
        tab.letter = pick.get(tab)
        draw(tab)
    end
end
function ____exports.drawLess()
    patch(
        "bufferline: buffers",
        "bufferline.utils",
        "get_valid_buffers",
        function() return listed end
    )
    patch(
        "bufferline: buffers",
        "bufferline.utils",
        "get_buf_count",
        function() return function() return #listed() end end
    )
    patch(
        "bufferline: get_components",
        "bufferline.buffers",
        "get_components",
        function(describe) return function(state) return describeOnChange(describe, state) end end
    )
    local ____part_result_10 = part("ui")
    local element = ____part_result_10.element
    local function showsPages()
        return part("config"):is_tabline()
    end
    patch(
        "bufferline: tabline",
        "bufferline.ui",
        "element",
        function() return function(state, tab)
            return showsPages() and element(state, tab) or wait(tab)
        end end
    )
    patch(
        "bufferline: tabline",
        "bufferline.ui",
        "tabline",
        function(fit) return function(tabs, pages)
            if not showsPages() then
                drawNear(tabs, element)
            end
            return fit(tabs, pages)
        end end
    )
end
return ____exports
