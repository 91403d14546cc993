-- Generated from src/base/notice.ts. Do not edit.
local ____lualib = require("floe.lualib_bundle")
local __TS__ArrayFilter = ____lualib.__TS__ArrayFilter
local ____exports = {}
local ____events = require("floe.base.events")
local whenSeen = ____events.whenSeen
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
local unseen = {}
--- What is said with no screen is shown to the next that attaches.
local function keepUnseen(text, level)
    if #vim.api.nvim_list_uis() > 0 then
        return
    end
    local ____temp_0 = #unseen + 1
    unseen[____temp_0] = {text, level}
    if ____temp_0 > 20 then
        table.remove(unseen, 1)
    end
    if #unseen > 1 then
        return
    end
    whenSeen(function()
        for ____, ____value in ipairs(unseen) do
            local said = ____value[1]
            local how = ____value[2]
            vim.schedule(function() return canShow() and require("floe.base.toast").showAgain(said, how, LONGEST) end)
        end
        unseen = {}
    end)
end
local function notify(text, level)
    if vim.in_fast_event() then
        return vim.schedule(function() return notify(text, level) end)
    end
    if vim.tbl_get(_G, "Ice", "roles", "notices") == false then
        return stockNotify(text, level)
    end
    local ____vim_log_levels_1 = vim.log.levels
    local WARN = ____vim_log_levels_1.WARN
    local ERROR = ____vim_log_levels_1.ERROR
    local ____temp_2
    if type(level) == "string" then
        ____temp_2 = vim.log.levels[string.upper(level)]
    else
        ____temp_2 = level
    end
    local named = ____temp_2
    local whole = type(text) == "string" and text or vim.inspect(text)
    local how = named == ERROR and "error" or (named == WARN and "warn" or "info")
    if canShow() then
        return vim.schedule(function() return require("floe.base.toast").show(whole, how, LONGEST) end)
    end
    keepUnseen(whole, how)
    stockNotify(text, level)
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
        local ____vim_log_levels_3 = vim.log.levels
        local INFO = ____vim_log_levels_3.INFO
        local WARN = ____vim_log_levels_3.WARN
        local ERROR = ____vim_log_levels_3.ERROR
        if not usual then
            return vim.notify(message, ({info = INFO, warn = WARN, error = ERROR})[level])
        end
        keepUnseen(message, level)
        stockNotify(message, WARN)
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
