-- Generated from src/base/notice.ts. Do not edit.
local ____lualib = require("floe.lualib_bundle")
local __TS__ArrayFilter = ____lualib.__TS__ArrayFilter
local ____exports = {}
local ____patch = require("floe.base.patch")
local patch = ____patch.patch
local ____state = require("floe.base.state")
local inVsCode = ____state.inVsCode
local state = ____state.state
local stockNotify = vim.notify
--- In characters. `:messages` has the rest.
local LONGEST = 300
local function canShow()
    return #vim.api.nvim_list_uis() > 0 and not inVsCode()
end
local function notify(text, level)
    if vim.in_fast_event() then
        return vim.schedule(function() return notify(text, level) end)
    end
    if not canShow() or vim.tbl_get(_G, "Ice", "roles", "notices") == false then
        return stockNotify(text, level)
    end
    local ____vim_log_levels_0 = vim.log.levels
    local WARN = ____vim_log_levels_0.WARN
    local ERROR = ____vim_log_levels_0.ERROR
    local ____temp_1
    if type(level) == "string" then
        ____temp_1 = vim.log.levels[string.upper(level)]
    else
        ____temp_1 = level
    end
    local named = ____temp_1
    local whole = type(text) == "string" and text or vim.inspect(text)
    vim.schedule(function() return require("floe.base.toast").show(whole, named == ERROR and "error" or (named == WARN and "warn" or "info"), LONGEST) end)
end
--- Neovim's own `vim.notify` asks for Enter after anything long. A plugin that replaces this one has the last word.
function ____exports.takeNotifications()
    if vim.notify == stockNotify then
        patch(
            "Neovim: vim.notify",
            vim,
            "notify",
            function() return notify end
        )
    end
end
--- Shows a message in a corner for a while, and keeps it in :messages. A `vim.notify` of the user's takes it instead.
function ____exports.notice(text, level)
    if level == nil then
        level = "info"
    end
    local message = "Floe: " .. text
    if state.shell then
        local ____ = {io.stderr:write(message .. "\n")}
        return nil
    end
    vim.schedule(function()
        local usual = vim.notify == stockNotify or vim.notify == notify
        if usual and canShow() then
            return require("floe.base.toast").show(message, level)
        end
        local ____vim_log_levels_2 = vim.log.levels
        local INFO = ____vim_log_levels_2.INFO
        local WARN = ____vim_log_levels_2.WARN
        local ERROR = ____vim_log_levels_2.ERROR
        vim.notify(message, usual and WARN or ({info = INFO, warn = WARN, error = ERROR})[level])
    end)
end
local told = setmetatable({}, {__mode = "k"})
--- The subjects that the user has not been told of. From now on they count as told; with `forGood`, in later editors too.
function ____exports.untold(subjects, forGood)
    if forGood == nil then
        forGood = false
    end
    if forGood and #vim.api.nvim_list_uis() == 0 then
        return {}
    end
    local fresh = __TS__ArrayFilter(
        subjects,
        function(____, subject) return not (told[subject] ~= nil) end
    )
    for ____, subject in ipairs(fresh) do
        told[subject] = true
    end
    return forGood and #fresh > 0 and require("floe.base.told").add(fresh) or fresh
end
____exports.forgetTold = function(subject)
    told[subject] = nil
    return nil
end
--- A notice that is shown once for its `subject`: in this editor, or with `forGood` in all. Start that with your module's name.
function ____exports.noticeOnce(subject, text, level, forGood)
    if level == nil then
        level = "info"
    end
    if forGood == nil then
        forGood = false
    end
    if #____exports.untold({subject}, forGood) > 0 then
        ____exports.notice(text, level)
    end
end
--- Says once that something is not installed. When plugins are missing, that one notice stands for what follows from it.
function ____exports.noticeMissing(subject, text)
    if not (told["missing plugins"] ~= nil) and not state.shell then
        ____exports.noticeOnce("missing " .. subject, text, "warn")
    end
end
--- Shows a line of progress until it is called again with no text. Neovim's `Progress` event tells of it too.
function ____exports.progress(id, text, percent)
    if state.shell or not canShow() then
        return
    end
    vim.schedule(function() return require("floe.base.toast").status(id, text, percent) end)
end
return ____exports
