-- Generated from modules/features/completion/blink/menu.ts. Do not edit.
local ____exports = {}
local ____api = require("floe.api")
local hasFailed = ____api.hasFailed
local isInstalled = ____api.isInstalled
local isLoaded = ____api.isLoaded
local later = ____api.later
local load = ____api.load
local relyOn = ____api.relyOn
local use = ____api.use
local COMMANDS = {
    show_completion = "show",
    hide_completion = "hide",
    prev_item = "select_prev",
    next_item = "select_next",
    confirm = "select_and_accept",
    doc_up = "scroll_documentation_up",
    doc_down = "scroll_documentation_down"
}
local function blink()
    return use("blink.cmp")
end
local function isListening()
    return _G.package.loaded["blink.cmp.completion"] ~= nil
end
--- blink.cmp finishes its set-up in the background, and has no event for that.
local function whenListening(job, tries)
    if tries == nil then
        tries = 200
    end
    if isListening() then
        job()
    elseif tries > 0 then
        vim.defer_fn(
            function() return whenListening(job, tries - 1) end,
            10
        )
    end
end
____exports.isThere = function() return not hasFailed("blink-cmp") and isInstalled("blink-cmp") end
local function start()
    if isLoaded("blink-cmp") then
        return
    end
    load("blink-cmp", "completion")
    if not ____exports.isThere() then
        return require("floe.modules.features.completion.engine").prepare(vim.api.nvim_get_current_buf())
    end
    whenListening(function()
        local ____temp_2 = require("floe.modules.features.completion.offers").isMidWord() and not require("floe.modules.features.completion.quiet").keepsQuiet("blink-cmp")
        if ____temp_2 then
            local ____opt_0 = blink().show
            ____temp_2 = ____opt_0 and ____opt_0()
        end
        return ____temp_2
    end)
end
--- It loads in a quiet moment, so that it holds up no key.
function ____exports.prepare()
    if not isLoaded("blink-cmp") and vim.bo.buftype ~= "prompt" then
        later("blink.cmp", start)
    end
end
--- blink.cmp moves its selection a moment after the key, and the next key may be here first.
local choosing = false
function ____exports.hasChosen()
    local ____temp_5 = not isLoaded("blink-cmp")
    if not ____temp_5 then
        local ____opt_3 = blink().is_menu_visible
        ____temp_5 = (____opt_3 and ____opt_3()) ~= true
    end
    if ____temp_5 then
        return false
    end
    local function list()
        return use("blink.cmp.completion.list")
    end
    return choosing or relyOn(
        "blink.cmp: list",
        function() return list().is_explicitly_selected and list().selected_item_idx ~= nil end
    ) == true
end
function ____exports.perform(action)
    if not isLoaded("blink-cmp") then
        if action ~= "show_completion" then
            return nil
        end
        vim.schedule(function() return load("blink-cmp", "completion") and whenListening(function()
            local ____opt_6 = blink().show
            return ____opt_6 and ____opt_6()
        end) end)
        return ""
    end
    local ____opt_8 = blink()[COMMANDS[action]]
    local done = (____opt_8 and ____opt_8()) == true
    if done and (action == "next_item" or action == "prev_item") then
        choosing = true
        vim.schedule(function()
            choosing = false
            return choosing
        end)
    end
    return (done or action == "show_completion") and "" or nil
end
function ____exports.close()
    if isLoaded("blink-cmp") then
        local ____opt_10 = blink().hide
        if ____opt_10 ~= nil then
            ____opt_10()
        end
    end
end
function ____exports.completesCommands()
    local given = isLoaded("blink-cmp") and use("blink.cmp.config") or vim.tbl_get(Ice.plugins, "blink-cmp", "opts")
    return type(given) == "table" and vim.tbl_get(given, "cmdline", "enabled") == true
end
return ____exports
