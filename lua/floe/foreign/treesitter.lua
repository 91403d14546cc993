-- Generated from src/foreign/treesitter.ts. Do not edit.
local ____lualib = require("floe.lualib_bundle")
local __TS__ObjectValues = ____lualib.__TS__ObjectValues
local __TS__ArraySome = ____lualib.__TS__ArraySome
local __TS__ArrayFilter = ____lualib.__TS__ArrayFilter
local __TS__ArrayForEach = ____lualib.__TS__ArrayForEach
local ____exports = {}
local ____deferred = require("floe.base.deferred")
local later = ____deferred.later
local ____notice = require("floe.base.notice")
local notice = ____notice.notice
local ____patch = require("floe.base.patch")
local afterRequire = ____patch.afterRequire
local patch = ____patch.patch
local ____problems = require("floe.base.problems")
local always = ____problems.always
local noteHere = ____problems.noteHere
local ____state = require("floe.base.state")
local hasMovedIn = ____state.hasMovedIn
local mayDownload = ____state.mayDownload
local state = ____state.state
local ____table = require("floe.base.table")
local isTable = ____table.isTable
local sortedKeys = ____table.sortedKeys
local withFallback = ____table.withFallback
local ____registry = require("floe.manager.registry")
local use = ____registry.use
local function languageOf(filetype)
    return vim.treesitter.language.get_lang(filetype) or filetype
end
--- The `master` branch had these beside its table of grammars. telescope 0.1 and others of its time call them.
function ____exports.lendParserFunctions()
    local there, grammars = pcall(use, "nvim-treesitter.parsers")
    local functions = {
        ft_to_lang = languageOf,
        get_buf_lang = function(buffer)
            if buffer == nil then
                buffer = 0
            end
            local ____opt_0 = vim.bo[buffer]
            return languageOf(____opt_0 and ____opt_0.filetype or "")
        end,
        has_parser = function(language) return require("floe.language.parsers.health").hasParser(language or languageOf(vim.bo.filetype)) end,
        get_parser = vim.treesitter.get_parser,
        get_parser_configs = function() return grammars end
    }
    if there and getmetatable(grammars) == nil then
        withFallback(
            grammars,
            function(name) return functions[name] end
        )
    end
end
--- `nvim-treesitter.configs`, the set-up of the `master` branch. Floe does its highlighting, folding and indenting.
function ____exports.oldConfigs()
    local function setup(options)
        if options == nil then
            options = {}
        end
        later(
            "parsers",
            function() return require("floe.language.offers").offerParsers(options.ensure_installed) end
        )
        local isOn
        isOn = function(part) return isTable(part) and (part.enable == true or __TS__ArraySome(
            __TS__ObjectValues(part),
            function(____, each) return isOn(each) end
        )) end
        local lost = __TS__ArrayFilter(
            sortedKeys(options),
            function(____, name) return name ~= "highlight" and name ~= "indent" and isOn(options[name]) end
        )
        if #lost > 0 then
            noteHere("nvim-treesitter's main branch, which Floe uses, has no " .. table.concat(lost, " or "))
        end
    end
    ____exports.lendParserFunctions()
    return {
        setup = setup,
        is_enabled = function(name, language) return name == "highlight" and require("floe.language.parsers.health").hasParser(language) and require("floe.language.parsers.health").fault(language) == nil end,
        get_module = function() return {} end
    }
end
local function hasQuery(language, name)
    return #vim.api.nvim_get_runtime_file(((("queries/" .. language) .. "/") .. name) .. ".scm", false) > 0
end
--- Plugins of that branch's time ask this whether to attach. None does, since there are no modules to attach them.
____exports.oldQueries = function() return {
    has_locals = function() return false end,
    has_query_files = hasQuery,
    get_query = vim.treesitter.query.get
} end
--- What people's own functions call of it.
function ____exports.oldUtilities()
    local own = use("vim.treesitter")
    return {
        get_node_at_cursor = function()
            local ____opt_2 = own.get_node
            return ____opt_2 and ____opt_2()
        end,
        get_node_text = function(node, buffer)
            if buffer == nil then
                buffer = 0
            end
            local ____vim_split_6 = vim.split
            local ____opt_4 = own.get_node_text
            return ____vim_split_6(
                ____opt_4 and ____opt_4(node, buffer) or "",
                "\n"
            )
        end
    }
end
--- Builds those that are missing, and says once if some have failed.
local function installNow(languages, force)
    local waiting = {}
    local done = false
    local function install()
        local config = use("nvim-treesitter.config")
        local failed = {}
        local cause
        for ____, name in ipairs(__TS__ArrayFilter(
            config.norm_languages(languages),
            function(____, each) return force or not require("floe.language.parsers.health").hasParser(each) end
        )) do
            local own = require("floe.language.parsers.install").installShown(name, force)
            if own ~= nil then
                failed[#failed + 1] = name
            end
            if cause == nil then
                cause = own
            end
        end
        if cause ~= nil then
            notice(
                ((("no parser for " .. table.concat(failed, ", ")) .. " (") .. cause) .. "). See :Floe doctor",
                "warn"
            )
        end
    end
    local function finish()
        done = true
        local ____ = done
        return __TS__ArrayForEach(
            waiting,
            function(____, job) return vim.schedule(job) end
        )
    end
    later(
        "parsers",
        function() return require("floe.base.job").spawn(function() return always(finish, install) end) end
    )
    local function wait(_, limit)
        if limit == nil then
            limit = 300000
        end
        return vim.g.floe_ready ~= true or (vim.wait(
            limit,
            function() return done end
        ))
    end
    return {
        await = function(_, job)
            local ____done_8
            if done then
                ____done_8 = vim.schedule(job)
            else
                local ____temp_7 = #waiting + 1
                waiting[____temp_7] = job
                ____done_8 = ____temp_7
            end
            return ____done_8
        end,
        wait = wait,
        pwait = wait
    }
end
--- Its own `install` needs the tree-sitter program, passes the mirror and the offline switch by, and fails with a prompt.
local function throughFloe()
    return function(languages, options)
        later(
            "parsers",
            function() return require("floe.language.offers").offerParsers(languages) end
        )
        if mayDownload() and not state.shell and vim.fn.executable("tree-sitter") == 1 then
            return installNow(languages, (options and options.force) == true)
        end
        return {
            await = function(_, done) return vim.schedule(done) end,
            wait = function() return true end,
            pwait = function() return true end
        }
    end
end
local patched = false
--- A `require` that fails, as before the plugin is installed, ends the watch. So each file renews it.
function ____exports.watchInstalls()
    if patched then
        return
    end
    afterRequire(
        "nvim-treesitter",
        function()
            patched = true
            local plugin = use("nvim-treesitter")
            if hasMovedIn() then
                if plugin.define_modules == nil then
                    plugin.define_modules = function() return nil end
                end
            end
            if type(plugin.install) == "function" then
                patch("nvim-treesitter: install", plugin, "install", throughFloe)
            end
        end
    )
end
return ____exports
