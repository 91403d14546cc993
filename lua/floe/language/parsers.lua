-- Generated from src/language/parsers/index.ts. Do not edit.
local ____lualib = require("floe.lualib_bundle")
local __TS__ArrayIncludes = ____lualib.__TS__ArrayIncludes
local ____exports = {}
local refuse, refused
local ____deferred = require("floe.base.deferred")
local later = ____deferred.later
local ____notice = require("floe.base.notice")
local notice = ____notice.notice
local ____patch = require("floe.base.patch")
local patch = ____patch.patch
local ____state = require("floe.base.state")
local state = ____state.state
local ____text = require("floe.base.text")
local firstLine = ____text.firstLine
local matches = ____text.matches
local ____big_files = require("floe.core.big_files")
local isBig = ____big_files.isBig
local ____registry = require("floe.manager.registry")
local load = ____registry.load
local ____health = require("floe.language.parsers.health")
local fault = ____health.fault
local hasParser = ____health.hasParser
function refuse(language, message)
    if refused[language] ~= nil then
        return
    end
    refused[language] = true
    local cause = string.gsub(
        firstLine(message),
        "^.*%.lua:%d+: ",
        ""
    )
    notice(((("the " .. language) .. " parser is unusable, so regex highlighting stands in (") .. cause) .. "). Try :Floe sync", "warn")
end
function ____exports.highlight(buffer)
    local ____temp_9 = not vim.api.nvim_buf_is_loaded(buffer)
    if not ____temp_9 then
        local ____opt_7 = vim.b[buffer]
        ____temp_9 = (____opt_7 and ____opt_7.ts_highlight) == true
    end
    if ____temp_9 or isBig(buffer) then
        return
    end
    local ____vim_bo_buffer_10 = vim.bo[buffer]
    local filetype = ____vim_bo_buffer_10.filetype
    local buftype = ____vim_bo_buffer_10.buftype
    if filetype == "" or buftype ~= "" and buftype ~= "nowrite" and buftype ~= "acwrite" then
        return
    end
    load("nvim-treesitter", "ft " .. filetype)
    local language = vim.treesitter.language.get_lang(filetype) or filetype
    if refused[language] ~= nil then
        return
    end
    if not hasParser(language) then
        if not __TS__ArrayIncludes(state.plan.parsers, language) then
            return
        end
        later(
            "parser " .. language,
            function() return require("floe.language.parsers.install").request(language, ____exports.highlightAll) end
        )
        return
    end
    local cause = fault(language)
    if cause ~= nil then
        return refuse(language, cause)
    end
    if not vim.treesitter.query.get(language, "highlights") then
        return
    end
    local ok, message = pcall(vim.treesitter.start, buffer, language)
    if ok then
        vim.b[buffer].floe_parser = language
    else
        refuse(language, message)
    end
end
function ____exports.highlightAll()
    for ____, buffer in ipairs(vim.api.nvim_list_bufs()) do
        ____exports.highlight(buffer)
    end
end
do
    local ____health = require("floe.language.parsers.health")
    ____exports.fault = ____health.fault
    ____exports.hasParser = ____health.hasParser
end
refused = {}
local guarded = false
--- Neovim's own ftplugins for Lua, Markdown and help start a parser unasked, and stop with an error if it is unusable.
function ____exports.guardFtplugins()
    if guarded then
        return
    end
    guarded = true
    patch(
        "Neovim: vim.treesitter.start",
        vim.treesitter,
        "start",
        function(start) return function(buffer, given)
            local ____matches_2 = matches
            local ____opt_0 = debug.getinfo(2, "S")
            if not ____matches_2(____opt_0 and ____opt_0.source or "", "[/\\]ftplugin[/\\]") then
                return start(buffer, given)
            end
            local ____given_6 = given
            if ____given_6 == nil then
                local ____vim_treesitter_language_get_lang_5 = vim.treesitter.language.get_lang
                local ____opt_3 = vim.bo[buffer or 0]
                ____given_6 = ____vim_treesitter_language_get_lang_5(____opt_3 and ____opt_3.filetype or "")
            end
            local language = ____given_6 or ""
            local cause = refused[language] ~= nil and "" or fault(language)
            if cause == nil then
                start(buffer, given)
            else
                refuse(language, cause)
            end
        end end
    )
end
--- For a buffer whose filetype has been set. Neovim would go on with the parser of the one before.
function ____exports.follow(buffer)
    local variables = vim.b[buffer]
    local started = variables.floe_parser
    local ____temp_14 = started ~= nil
    if ____temp_14 then
        local ____vim_treesitter_language_get_lang_13 = vim.treesitter.language.get_lang
        local ____opt_11 = vim.bo[buffer]
        ____temp_14 = started ~= ____vim_treesitter_language_get_lang_13(____opt_11 and ____opt_11.filetype or "")
    end
    if ____temp_14 then
        variables.floe_parser = nil
        local ____opt_15 = vim.treesitter.highlighter.active[buffer]
        if (____opt_15 and ____opt_15.tree:lang()) == started then
            vim.treesitter.stop(buffer)
        end
    end
    ____exports.highlight(buffer)
end
return ____exports
