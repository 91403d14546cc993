-- Generated from src/language/parsers.ts. Do not edit.
local ____lualib = require("floe.lualib_bundle")
local __TS__ArrayIncludes = ____lualib.__TS__ArrayIncludes
local ____exports = {}
local refused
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
function ____exports.hasParser(language)
    return #vim.api.nvim_get_runtime_file(("parser/" .. language) .. ".*", false) > 0
end
function ____exports.highlight(buffer)
    local ____temp_2 = not vim.api.nvim_buf_is_loaded(buffer)
    if not ____temp_2 then
        local ____opt_0 = vim.b[buffer]
        ____temp_2 = (____opt_0 and ____opt_0.ts_highlight) == true
    end
    if ____temp_2 or isBig(buffer) then
        return
    end
    local ____vim_bo_buffer_3 = vim.bo[buffer]
    local filetype = ____vim_bo_buffer_3.filetype
    local buftype = ____vim_bo_buffer_3.buftype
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
    local ok, message = pcall(function()
        local added, cause = vim.treesitter.language.add(language)
        if not added then
            error(cause or "it did not load", 0)
        end
        if vim.treesitter.query.get(language, "highlights") then
            vim.treesitter.start(buffer, language)
        end
    end)
    if ok then
        return
    end
    refused[language] = true
    notice(
        ((((("the " .. language) .. " parser is unusable, so regex highlighting stands in; try :TSInstall! ") .. language) .. " (") .. firstLine(message)) .. ")",
        "warn"
    )
end
function ____exports.highlightAll()
    for ____, buffer in ipairs(vim.api.nvim_list_bufs()) do
        ____exports.highlight(buffer)
    end
end
refused = {}
return ____exports
