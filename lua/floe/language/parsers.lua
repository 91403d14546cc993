-- Generated from src/language/parsers/index.ts. Do not edit.
local ____lualib = require("floe.lualib_bundle")
local __TS__ArrayIncludes = ____lualib.__TS__ArrayIncludes
local ____exports = {}
local refuse, seeToQueries, refused, seen
local ____deferred = require("floe.base.deferred")
local later = ____deferred.later
local ____fs = require("floe.base.fs")
local exists = ____fs.exists
local ____notice = require("floe.base.notice")
local notice = ____notice.notice
local ____patch = require("floe.base.patch")
local patch = ____patch.patch
local paths = require("floe.base.paths")
local ____state = require("floe.base.state")
local state = ____state.state
local ____text = require("floe.base.text")
local firstLine = ____text.firstLine
local matches = ____text.matches
local ____big_files = require("floe.core.big_files")
local isBig = ____big_files.isBig
local ____registry = require("floe.manager.registry")
local isInstalled = ____registry.isInstalled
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
function seeToQueries(language)
    if language == nil or seen[language] ~= nil or not isInstalled("nvim-treesitter") then
        return
    end
    seen[language] = true
    local site = paths.data .. "/site"
    local linked = vim.uv.fs_lstat((site .. "/queries/") .. language) ~= nil
    if linked and not exists((site .. "/queries/") .. language) then
        pcall(require("floe.language.parsers.links").mendLinks)
    elseif not linked and not exists((site .. "/after/queries/") .. language) then
        later(
            "queries",
            function() return pcall(
                require("floe.language.parsers.links").lendQueries,
                language
            ) end
        )
    end
end
function ____exports.highlight(buffer)
    if not vim.api.nvim_buf_is_loaded(buffer) or isBig(buffer) then
        return
    end
    local ____opt_12 = vim.b[buffer]
    if (____opt_12 and ____opt_12.ts_highlight) == true then
        local ____seeToQueries_16 = seeToQueries
        local ____opt_14 = vim.treesitter.highlighter.active[buffer]
        return ____seeToQueries_16(____opt_14 and ____opt_14.tree:lang())
    end
    local ____vim_bo_buffer_17 = vim.bo[buffer]
    local filetype = ____vim_bo_buffer_17.filetype
    local buftype = ____vim_bo_buffer_17.buftype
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
    seeToQueries(language)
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
--- Starts a parser in each buffer that can have one now.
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
local judged = {}
--- Previews and embedded code load a parser by themselves. One that does not fit its queries is then as if it were absent.
local function guardLoading()
    patch(
        "Neovim: vim.treesitter.language.add",
        vim.treesitter.language,
        "add",
        function(add) return function(language, options)
            if options ~= nil or type(language) ~= "string" or not matches(language, "^[%w_]+$") then
                return add(language, options)
            end
            if not (judged[language] ~= nil) and hasParser(language) then
                judged[language] = true
                local cause = fault(language)
                if cause ~= nil then
                    refuse(language, cause)
                end
            end
            if not (refused[language] ~= nil) then
                return add(language, options)
            end
            local cause = ("the " .. language) .. " parser is unusable"
            local ____opt_0 = debug.getinfo(2, "f")
            if (____opt_0 and ____opt_0.func) == pcall then
                error(cause, 0)
            end
            return nil, cause
        end end
    )
end
--- Neovim's `gx` stops with an error until a highlighter's first parse has ended.
local function parseBeforeLinks()
    local mapping = vim.fn.maparg("gx", "n", false, true)
    local desc = mapping.desc
    if desc == nil then
        desc = ""
    end
    local open = mapping.callback
    if not open or not vim.startswith(desc, "Opens filepath or URI") then
        return
    end
    mapping.callback = function()
        local ____temp_4 = vim.b.ts_highlight == true
        if ____temp_4 then
            local ____opt_2 = vim.treesitter.get_parser(0)
            ____temp_4 = ____opt_2 and ____opt_2:parse({0, 1})
        end
        return open()
    end
    vim.fn.mapset("n", false, mapping)
end
--- Keeps Neovim's own ftplugins, which start a parser unasked, from stopping with an error if it is unusable.
function ____exports.guardFtplugins()
    if guarded then
        return
    end
    guarded = true
    guardLoading()
    parseBeforeLinks()
    patch(
        "Neovim: vim.treesitter.start",
        vim.treesitter,
        "start",
        function(start) return function(buffer, given)
            local ____matches_7 = matches
            local ____opt_5 = debug.getinfo(2, "S")
            if not ____matches_7(____opt_5 and ____opt_5.source or "", "[/\\]ftplugin[/\\]") then
                return start(buffer, given)
            end
            local ____given_11 = given
            if ____given_11 == nil then
                local ____vim_treesitter_language_get_lang_10 = vim.treesitter.language.get_lang
                local ____opt_8 = vim.bo[buffer or 0]
                ____given_11 = ____vim_treesitter_language_get_lang_10(____opt_8 and ____opt_8.filetype or "")
            end
            local language = ____given_11 or ""
            local cause = refused[language] ~= nil and "" or fault(language)
            if cause == nil then
                start(buffer, given)
            else
                refuse(language, cause)
            end
        end end
    )
end
seen = {}
--- Gives a buffer the parser of the filetype that has been set. Neovim would go on with the parser of the one before.
function ____exports.follow(buffer)
    local variables = vim.b[buffer]
    local started = variables.floe_parser
    local ____temp_21 = started ~= nil
    if ____temp_21 then
        local ____vim_treesitter_language_get_lang_20 = vim.treesitter.language.get_lang
        local ____opt_18 = vim.bo[buffer]
        ____temp_21 = started ~= ____vim_treesitter_language_get_lang_20(____opt_18 and ____opt_18.filetype or "")
    end
    if ____temp_21 then
        variables.floe_parser = nil
        local ____opt_22 = vim.treesitter.highlighter.active[buffer]
        if (____opt_22 and ____opt_22.tree:lang()) == started then
            vim.treesitter.stop(buffer)
        end
    end
    ____exports.highlight(buffer)
end
return ____exports
