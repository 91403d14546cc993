-- Generated from modules/features/picker/snacks/defaults.ts. Do not edit.
local ____lualib = require("floe.lualib_bundle")
local __TS__ArrayEvery = ____lualib.__TS__ArrayEvery
local ____exports = {}
local ____api = require("floe.api")
local platform = ____api.platform
local tables = ____api.tables
local texts = ____api.texts
local use = ____api.use
local windows = ____api.windows
local ____previews = require("floe.modules.features.picker.common.previews")
local previewLimits = ____previews.previewLimits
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
function ____exports.apply()
    local ____snacks_result_1 = snacks()
    local config = ____snacks_result_1.config
    local ____config_picker_hidden_2 = config.picker.hidden
    if ____config_picker_hidden_2 == nil then
        ____config_picker_hidden_2 = true
    end
    local hidden = ____config_picker_hidden_2
    local function log()
        return {confirm = showCommit}
    end
    local defaults = {
        previewers = {file = {max_size = previewLimits().shown}},
        db = {sqlite3_path = platform.windows and vim.fn.stdpath("cache") .. "/sqlite3.dll" or nil},
        actions = {bufdelete = closeBuffers},
        sources = {
            files = {hidden = hidden},
            grep = {hidden = hidden},
            grep_word = {hidden = hidden},
            buffers = {win = keys({["<a-d>"] = "bufdelete"})},
            git_status = {actions = {git_stage = stage}},
            git_log = log(),
            git_log_file = log(),
            git_log_line = log()
        }
    }
    config.picker = config.merge(
        defaults,
        Ice.icons and ({}) or withoutIcons(),
        config.picker
    )
end
return ____exports
