-- Generated from modules/features/picker/telescope/lists.ts. Do not edit.
local ____lualib = require("floe.lualib_bundle")
local __TS__ObjectAssign = ____lualib.__TS__ObjectAssign
local __TS__ArrayMap = ____lualib.__TS__ArrayMap
local ____exports = {}
local ____api = require("floe.api")
local listen = ____api.listen
local use = ____api.use
local ____parts = require("floe.modules.features.picker.telescope.parts")
local current = ____parts.current
local onChoice = ____parts.onChoice
local ____rows = require("floe.modules.features.picker.telescope.rows")
local placeRow = ____rows.placeRow
local function config()
    return use("telescope.config").values
end
local function finderOf(results)
    return use("telescope.finders").new_table({
        results = results,
        entry_maker = function(entry) return entry end
    })
end
local function open(look, entries, parts)
    local pickers = use("telescope.pickers")
    pickers.new(
        look,
        __TS__ObjectAssign(
            {
                finder = finderOf(entries),
                sorter = config().generic_sorter({})
            },
            parts
        )
    ):find()
end
function ____exports.showPlaces(title, places)
    local entries = __TS__ArrayMap(
        places,
        function(____, place)
            local ____place_0 = place
            local filename = ____place_0.filename
            local lnum = ____place_0.lnum
            local col = ____place_0.col
            local text = ____place_0.text
            local ordinal = (vim.fn.fnamemodify(filename, ":.") .. " ") .. text
            return {
                value = place,
                filename = filename,
                lnum = lnum,
                col = col,
                text = text,
                ordinal = ordinal,
                display = placeRow
            }
        end
    )
    open(
        {},
        entries,
        {
            prompt_title = title,
            previewer = config().qflist_previewer({}),
            push_cursor_on_edit = true,
            push_tagstack_on_edit = true
        }
    )
    return true
end
function ____exports.showTabs(names, first, rowsOf)
    local index = first
    local lists = {}
    local function entries()
        local ____lists_1, ____temp_2 = lists, index + 1
        if ____lists_1[____temp_2] == nil then
            ____lists_1[____temp_2] = __TS__ArrayMap(
                rowsOf(index),
                function(____, value) return {value = value, display = value.label, ordinal = value.label} end
            )
        end
        return lists[index + 1]
    end
    local function title()
        return table.concat(
            __TS__ArrayMap(
                names,
                function(____, name, tab) return tab == index and ("[" .. name) .. "]" or name end
            ),
            "  "
        )
    end
    local function attach(prompt, map)
        local function turn(step)
            index = (index + step + #names) % #names
            local picker = current().get_current_picker(prompt)
            picker.prompt_border:change_title(title())
            picker:refresh(
                finderOf(entries()),
                {reset_prompt = false}
            )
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
        return onChoice(
            prompt,
            map,
            function(entry) return entry and vim.schedule(entry.value.choose) end
        )
    end
    local hint = #names > 1 and "Tab: next list"
    open(
        {},
        entries(),
        {
            prompt_title = title(),
            results_title = hint,
            attach_mappings = attach
        }
    )
    return true
end
function ____exports.select(items, options, done)
    local ____temp_4 = options or ({})
    local prompt = ____temp_4.prompt
    if prompt == nil then
        prompt = "Select"
    end
    local kind = ____temp_4.kind
    local format = ____temp_4.format_item
    if format == nil then
        format = tostring
    end
    local entries = {}
    local widest = 0
    for index, item in ipairs(items) do
        do
            if kind == "codeaction" and vim.tbl_get(item, "action", "disabled") ~= nil then
                goto __continue19
            end
            local text = (tostring(#entries + 1) .. "  ") .. (string.gsub(
                tostring(format(item)),
                "%s*%c%s*",
                " "
            ))
            widest = math.max(
                widest,
                vim.api.nvim_strwidth(text)
            )
            entries[#entries + 1] = {value = index, ordinal = text, display = text}
        end
        ::__continue19::
    end
    local title = (string.gsub((string.gsub(prompt, "%c", " ")), "[:%s]+$", ""))
    local size = {
        width = function(_, columns) return math.min(
            columns - 2,
            math.max(50, widest + 6, #title + 6)
        ) end,
        height = function(_, __, lines) return math.min(lines - 2, #entries + 4, 20) end
    }
    local function attach(buffer, map)
        local index
        local function answer()
            local ____done_6 = done
            local ____temp_5
            if index == nil then
                ____temp_5 = nil
            else
                ____temp_5 = items[index]
            end
            return ____done_6(____temp_5, index)
        end
        listen(
            nil,
            "BufWipeout",
            function() return vim.schedule(answer) end,
            {buffer = buffer, once = true}
        )
        return onChoice(
            buffer,
            map,
            function(entry)
                index = entry and entry.value
                return index
            end
        )
    end
    local look = use("telescope.themes").get_dropdown({layout_config = size})
    open(look, entries, {prompt_title = title, cache_picker = false, attach_mappings = attach})
    return true
end
return ____exports
