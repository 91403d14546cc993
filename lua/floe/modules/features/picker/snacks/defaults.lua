-- Generated from modules/features/picker/snacks/defaults.ts. Do not edit.
local ____lualib = require("floe.lualib_bundle")
local __TS__ArrayEvery = ____lualib.__TS__ArrayEvery
local __TS__ObjectAssign = ____lualib.__TS__ObjectAssign
local __TS__ArrayMap = ____lualib.__TS__ArrayMap
local ____exports = {}
local ____api = require("floe.api")
local platform = ____api.platform
local tables = ____api.tables
local texts = ____api.texts
local use = ____api.use
local windows = ____api.windows
local ____previews = require("floe.modules.features.picker.common.previews")
local previewLimits = ____previews.previewLimits
local WIDE = ____previews.WIDE
local ____parts = require("floe.modules.features.picker.snacks.parts")
local keys = ____parts.keys
local snacks = ____parts.snacks
local function closeBuffers(picker)
    picker.preview:reset()
    __TS__ArrayEvery(
        picker:selected({fallback = true}),
        function(____, ____bindingPattern0)
            local buf
            buf = ____bindingPattern0.buf
            return buf == nil or windows.closeBuffer(buf)
        end
    )
    picker:refresh()
end
--- A broken or circular link makes the program fail, after it has listed all the rest. Only a live list says nothing of that.
local function listFiles(options, context)
    local source = use("snacks.picker.source.files")
    return source.files(
        __TS__ObjectAssign({}, options, {live = true}),
        context
    )
end
local function stage(picker)
    for ____, ____value in ipairs(picker:selected({fallback = true})) do
        local cwd = ____value.cwd
        if cwd == nil then
            cwd = "."
        end
        local file = ____value.file
        if file == nil then
            file = ""
        end
        local status = ____value.status
        if status == nil then
            status = ""
        end
        require("floe.modules.features.picker.common.git").stage(
            cwd,
            file,
            string.sub(status, 2) == " "
        )
    end
    picker:refresh()
end
local function showCommit(picker, item)
    picker:close()
    if item then
        vim.schedule(function() return require("floe.modules.features.picker.common.git").showCommit(item.cwd or ".", item.commit or "", item.file) end)
    end
end
--- Each Nerd Font glyph becomes the first letter of its name.
local function lettered(icons)
    local plain = {}
    for name, icon in pairs(icons) do
        if tables.isTable(icon) then
            plain[name] = lettered(icon)
        elseif type(icon) == "string" and icon ~= "" and vim.fn.char2nr(icon) >= 57344 then
            plain[name] = string.upper(string.sub(name, 1, 1)) .. (texts.matches(icon, " $") and " " or "")
        end
    end
    return plain
end
local function branch(item, picker)
    local parts = snacks().picker.format.git_branch(item, picker)
    if item.current then
        parts[1] = {"* ", "SnacksPickerGitBranchCurrent"}
    end
    return parts
end
local function withoutIcons()
    local ____use_result_defaults_0 = use("snacks.picker.config.defaults").defaults
    local icons = ____use_result_defaults_0.icons
    local blank = {files = {enabled = false, dir = "", dir_open = "", file = ""}, git = {commit = ""}, ui = {live = ""}}
    return {
        prompt = "> ",
        icons = snacks().config.merge(
            lettered(icons),
            blank
        ),
        previewers = {diff = {style = "syntax"}},
        sources = {git_branches = {format = branch}}
    }
end
--- A line without its indentation, and without as much of its start as keeps the match in sight.
local function match(item, picker)
    local ____item_1 = item
    local line = ____item_1.line
    if line == nil then
        line = ""
    end
    local pos = ____item_1.pos
    if pos == nil then
        pos = {}
    end
    local positions = ____item_1.positions
    if positions == nil then
        positions = {}
    end
    local file = ____item_1.file
    if file == nil then
        file = ""
    end
    local column, indent = pos[2] or 0, #((string.match(line, "^%s*")) or "")
    local room = (vim.o.columns >= WIDE and vim.o.columns / 2 or vim.o.columns) - math.min(#file, 30) - 16
    local excess = math.min(
        math.ceil(column + math.max(#positions, 10) - room),
        column - 4
    )
    local from = excess > indent and excess + vim.str_utf_start(line, excess + 1) or math.min(indent, column)
    local mark = excess > indent and "…" or ""
    local moved = __TS__ArrayMap(
        positions,
        function(____, each) return each - from + #mark end
    )
    return snacks().picker.format.file(
        __TS__ObjectAssign(
            {},
            item,
            {
                line = mark .. string.sub(line, from + 1),
                positions = moved
            }
        ),
        picker
    )
end
local function layout()
    local layouts = {floe_beside = {preset = "default", layout = {width = 0.98}}, floe_below = {preset = "vertical", layout = {width = 0.96, min_width = 0, height = 0.9, min_height = 0}}}
    return {
        layouts = layouts,
        layout = {preset = function() return vim.o.columns >= WIDE and "floe_beside" or "floe_below" end}
    }
end
function ____exports.apply()
    local ____snacks_result_2 = snacks()
    local config = ____snacks_result_2.config
    local ____config_picker_hidden_3 = config.picker.hidden
    if ____config_picker_hidden_3 == nil then
        ____config_picker_hidden_3 = true
    end
    local hidden = ____config_picker_hidden_3
    local function log()
        return {confirm = showCommit}
    end
    local ____temp_6 = config.picker.layout == nil and layout() or ({})
    local ____temp_7 = {file = {min_width = 24}}
    local ____temp_8 = {file = {max_size = previewLimits().shown}}
    local ____temp_9 = {sqlite3_path = platform.windows and vim.fn.stdpath("cache") .. "/sqlite3.dll" or nil}
    local ____temp_10 = {bufdelete = closeBuffers}
    local ____hidden_5 = hidden
    local ____config_picker_follow_4 = config.picker.follow
    if ____config_picker_follow_4 == nil then
        ____config_picker_follow_4 = true
    end
    local defaults = __TS__ObjectAssign(
        {},
        ____temp_6,
        {
            formatters = ____temp_7,
            previewers = ____temp_8,
            db = ____temp_9,
            actions = ____temp_10,
            sources = {
                files = {hidden = ____hidden_5, follow = ____config_picker_follow_4, finder = listFiles},
                grep = {hidden = hidden, format = match},
                grep_word = {hidden = hidden, format = match},
                buffers = {win = keys({["<a-d>"] = "bufdelete"})},
                git_status = {actions = {git_stage = stage}},
                git_log = log(),
                git_log_file = log(),
                git_log_line = log()
            }
        }
    )
    config.picker = config.merge(
        defaults,
        Ice.icons and ({}) or withoutIcons(),
        config.picker
    )
end
return ____exports
