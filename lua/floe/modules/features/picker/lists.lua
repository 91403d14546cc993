-- Generated from modules/features/picker/lists.ts. Do not edit.
local ____lualib = require("floe.lualib_bundle")
local __TS__ObjectAssign = ____lualib.__TS__ObjectAssign
local __TS__ArrayMap = ____lualib.__TS__ArrayMap
local ____exports = {}
local ____api = require("floe.api")
local listen = ____api.listen
local load = ____api.load
local use = ____api.use
local ____parts = require("floe.modules.features.picker.parts")
local onChoice = ____parts.onChoice
local ____rows = require("floe.modules.features.picker.rows")
local placeRow = ____rows.placeRow
local function config()
    return use("telescope.config").values
end
local function canShow()
    return #vim.api.nvim_list_uis() > 0 and vim.fn.getcmdwintype() == "" and load("telescope", "a list")
end
local function open(look, entries, parts)
    local finder = use("telescope.finders").new_table({
        results = entries,
        entry_maker = function(entry) return entry end
    })
    local pickers = use("telescope.pickers")
    pickers.new(
        look,
        __TS__ObjectAssign(
            {
                finder = finder,
                sorter = config().generic_sorter({})
            },
            parts
        )
    ):find()
end
function ____exports.showPlaces(title, places)
    if not canShow() then
        return false
    end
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
--- Returns false if it cannot ask. Otherwise `done` is called once, after the picker has closed.
function ____exports.select(items, options, done)
    if #items == 0 or not canShow() then
        return false
    end
    local ____temp_1 = options or ({})
    local prompt = ____temp_1.prompt
    if prompt == nil then
        prompt = "Select"
    end
    local kind = ____temp_1.kind
    local format = ____temp_1.format_item
    if format == nil then
        format = tostring
    end
    local entries = {}
    local widest = 0
    for index, item in ipairs(items) do
        do
            if kind == "codeaction" and vim.tbl_get(item, "action", "disabled") ~= nil then
                goto __continue11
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
        ::__continue11::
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
            local ____done_3 = done
            local ____temp_2
            if index == nil then
                ____temp_2 = nil
            else
                ____temp_2 = items[index]
            end
            return ____done_3(____temp_2, index)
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
