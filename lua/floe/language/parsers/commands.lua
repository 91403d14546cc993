-- Generated from src/language/parsers/commands.ts. Do not edit.
local ____lualib = require("floe.lualib_bundle")
local __TS__ArrayIncludes = ____lualib.__TS__ArrayIncludes
local __TS__ArrayFilter = ____lualib.__TS__ArrayFilter
local ____exports = {}
local ____notice = require("floe.base.notice")
local notice = ____notice.notice
local ____job = require("floe.base.job")
local spawn = ____job.spawn
local ____registry = require("floe.manager.registry")
local use = ____registry.use
local ____index = require("floe.language.parsers")
local highlightAll = ____index.highlightAll
local function config()
    return use("nvim-treesitter.config")
end
local function install(____bindingPattern0)
    local bang
    local fargs
    local name
    name = ____bindingPattern0.name
    fargs = ____bindingPattern0.fargs
    bang = ____bindingPattern0.bang
    local updating = name == "TSUpdate" and (#fargs == 0 or __TS__ArrayIncludes(fargs, "all"))
    local languages = updating and __TS__ArrayFilter(
        config().get_installed("parsers"),
        function(____, each) return require("floe.language.parsers.install").isDue(each) end
    ) or config().norm_languages(fargs)
    local generated = name == "TSInstallFromGrammar" or nil
    spawn(function()
        for ____, language in ipairs(languages) do
            local cause = require("floe.language.parsers.install").installShown(language, bang or generated == true, generated)
            if cause == nil then
                notice(("the " .. language) .. " parser is in place")
            else
                notice((("no " .. language) .. " parser: ") .. cause, "warn")
            end
        end
        vim.schedule(highlightAll)
    end)
end
--- Has nvim-treesitter's commands install as Floe does.
function ____exports.replaceCommands()
    local function complete(lead)
        return __TS__ArrayFilter(
            config().get_available(),
            function(____, name) return vim.startswith(name, lead) end
        )
    end
    for name, nargs in pairs({TSInstall = "+", TSInstallFromGrammar = "+", TSUpdate = "*"}) do
        vim.api.nvim_create_user_command(name, install, {
            nargs = nargs,
            bang = true,
            bar = true,
            complete = complete,
            desc = "Build parsers"
        })
    end
end
return ____exports
