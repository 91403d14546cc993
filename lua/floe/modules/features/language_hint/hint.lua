-- Generated from modules/features/language_hint/hint.ts. Do not edit.
local ____lualib = require("floe.lualib_bundle")
local __TS__ArrayIncludes = ____lualib.__TS__ArrayIncludes
local __TS__ArrayMap = ____lualib.__TS__ArrayMap
local __TS__ArrayFilter = ____lualib.__TS__ArrayFilter
local __TS__ArraySome = ____lualib.__TS__ArraySome
local __TS__ArrayFind = ____lualib.__TS__ArrayFind
local ____exports = {}
local ____api = require("floe.api")
local notice = ____api.notice
local noticeOnce = ____api.noticeOnce
local plan = ____api.plan
local tables = ____api.tables
local ____tables_0 = tables
local entries = ____tables_0.entries
local toList = ____tables_0.toList
--- The languages for a filetype. Those with no parser, such as Emmet, only add to another.
local function offeringFor(filetype)
    return __TS__ArrayFilter(
        __TS__ArrayMap(
            entries(plan().allModules),
            function(____, ____bindingPattern0)
                local planned
                planned = ____bindingPattern0[2]
                return planned
            end
        ),
        function(____, ____bindingPattern0)
            local module
            module = ____bindingPattern0.module
            return module.parsers ~= nil and __TS__ArrayIncludes(
                toList(module.filetypes),
                filetype
            )
        end
    )
end
--- The one to suggest.
local function languageOf(filetype)
    local ____plan_result_1 = plan()
    local servers = ____plan_result_1.servers
    local offering = offeringFor(filetype)
    local ownServer = __TS__ArraySome(
        servers,
        function(____, each)
            local ____temp_4 = each.rival ~= nil or each.enabled and each.module == nil
            if ____temp_4 then
                local ____opt_2 = each.filetypes
                ____temp_4 = ____opt_2 and __TS__ArrayIncludes(each.filetypes, filetype)
            end
            return ____temp_4
        end
    )
    local decided = __TS__ArraySome(
        offering,
        function(____, ____bindingPattern0)
            local module
            local enabled
            enabled = ____bindingPattern0.enabled
            module = ____bindingPattern0.module
            return enabled or module.enabled == false
        end
    )
    local ____temp_5
    if ownServer or decided then
        ____temp_5 = nil
    else
        ____temp_5 = __TS__ArrayFind(
            offering,
            function(____, ____bindingPattern0)
                local builtin
                builtin = ____bindingPattern0.builtin
                return builtin
            end
        )
    end
    return ____temp_5
end
function ____exports.hint(filetype)
    local language = languageOf(filetype)
    if not language then
        return
    end
    local name = language.name
    local key = __TS__ArrayFind(
        plan().keys,
        function(____, ____bindingPattern0)
            local path
            path = ____bindingPattern0.path
            return path[2] == "language_hint"
        end
    )
    local mapped = key and vim.fn.maparg(key.lhs, "n", false, true).desc == key.options.desc
    local means = mapped and vim.fn.keytrans(vim.keycode(key.lhs)) or ":Floe enable " .. name
    local text = ((((("support for " .. name) .. " is off. Turn it on with ") .. means) .. ", or Ice.modules.") .. name) .. ".enabled = true"
    noticeOnce(name, text, "info", true)
end
function ____exports.turnOn()
    local ____vim_bo_6 = vim.bo
    local filetype = ____vim_bo_6.filetype
    local offering = offeringFor(filetype)
    local on = __TS__ArrayFind(
        offering,
        function(____, ____bindingPattern0)
            local enabled
            enabled = ____bindingPattern0.enabled
            return enabled
        end
    )
    local language = __TS__ArrayFind(
        offering,
        function(____, ____bindingPattern0)
            local builtin
            builtin = ____bindingPattern0.builtin
            return builtin
        end
    )
    if on then
        notice(on.name .. " is on already")
    elseif language then
        vim.cmd("Floe enable " .. language.name)
    else
        notice(filetype == "" and "this file has no filetype" or ("no module is for " .. filetype) .. "; :Floe modules lists them")
    end
end
return ____exports
