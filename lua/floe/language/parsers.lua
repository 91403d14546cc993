-- Generated from src/language/parsers.ts. Do not edit.
local ____lualib = require("floe.lualib_bundle")
local __TS__ArrayIncludes = ____lualib.__TS__ArrayIncludes
local ____exports = {}
local refuse, refused
local ____big_files = require("floe.core.big_files")
local isBig = ____big_files.isBig
local ____deferred = require("floe.core.deferred")
local later = ____deferred.later
local ____registry = require("floe.manager.registry")
local load = ____registry.load
local ____state = require("floe.state")
local state = ____state.state
local ____notice = require("floe.ui.notice")
local notice = ____notice.notice
local ____text = require("floe.util.text")
local firstLine = ____text.firstLine
local matches = ____text.matches
function ____exports.hasParser(language)
    return #vim.api.nvim_get_runtime_file(("parser/" .. language) .. ".*", false) > 0
end
--- Why a parser that is there cannot be used, if it cannot.
function ____exports.fault(language)
    local ok, message = pcall(function()
        local added, cause = vim.treesitter.language.add(language)
        if not added then
            error(cause or "it did not load", 0)
        end
        for ____, query in ipairs({"highlights", "injections"}) do
            vim.treesitter.query.get(language, query)
        end
    end)
    local ____ok_0
    if ok then
        ____ok_0 = nil
    else
        ____ok_0 = message
    end
    return ____ok_0
end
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
    local ____temp_10 = not vim.api.nvim_buf_is_loaded(buffer)
    if not ____temp_10 then
        local ____opt_8 = vim.b[buffer]
        ____temp_10 = (____opt_8 and ____opt_8.ts_highlight) == true
    end
    if ____temp_10 or isBig(buffer) then
        return
    end
    local ____vim_bo_buffer_11 = vim.bo[buffer]
    local filetype = ____vim_bo_buffer_11.filetype
    local buftype = ____vim_bo_buffer_11.buftype
    if filetype == "" or buftype ~= "" and buftype ~= "nowrite" and buftype ~= "acwrite" then
        return
    end
    load("nvim-treesitter", "ft " .. filetype)
    local language = vim.treesitter.language.get_lang(filetype) or filetype
    if refused[language] ~= nil then
        return
    end
    if not ____exports.hasParser(language) then
        if not __TS__ArrayIncludes(state.plan.parsers, language) then
            return
        end
        later(
            "parser " .. language,
            function() return require("floe.language.parser_install").request(language, ____exports.highlightAll) end
        )
        return
    end
    local cause = ____exports.fault(language)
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
refused = {}
local guarded = false
--- Neovim's own ftplugins for Lua, Markdown and help start a parser unasked, and stop with an error if it is unusable.
function ____exports.guardFtplugins()
    if guarded then
        return
    end
    guarded = true
    local treesitter = vim.treesitter
    local start = treesitter.start
    treesitter.start = function(buffer, given)
        local ____matches_3 = matches
        local ____opt_1 = debug.getinfo(2, "S")
        if not ____matches_3(____opt_1 and ____opt_1.source or "", "[/\\]ftplugin[/\\]") then
            return start(buffer, given)
        end
        local ____given_7 = given
        if ____given_7 == nil then
            local ____vim_treesitter_language_get_lang_6 = vim.treesitter.language.get_lang
            local ____opt_4 = vim.bo[buffer or 0]
            ____given_7 = ____vim_treesitter_language_get_lang_6(____opt_4 and ____opt_4.filetype or "")
        end
        local language = ____given_7 or ""
        local cause = refused[language] ~= nil and "" or ____exports.fault(language)
        if cause == nil then
            start(buffer, given)
        else
            refuse(language, cause)
        end
    end
end
--- For a buffer whose filetype has been set. Neovim would go on with the parser of the one before.
function ____exports.follow(buffer)
    local variables = vim.b[buffer]
    local started = variables.floe_parser
    local ____temp_15 = started ~= nil
    if ____temp_15 then
        local ____vim_treesitter_language_get_lang_14 = vim.treesitter.language.get_lang
        local ____opt_12 = vim.bo[buffer]
        ____temp_15 = started ~= ____vim_treesitter_language_get_lang_14(____opt_12 and ____opt_12.filetype or "")
    end
    if ____temp_15 then
        variables.floe_parser = nil
        local ____opt_16 = vim.treesitter.highlighter.active[buffer]
        if (____opt_16 and ____opt_16.tree:lang()) == started then
            vim.treesitter.stop(buffer)
        end
    end
    ____exports.highlight(buffer)
end
return ____exports
