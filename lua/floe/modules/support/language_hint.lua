-- Generated from modules/support/language_hint.ts. Do not edit.
local ____lualib = require("floe.lualib_bundle")
local __TS__ArrayIncludes = ____lualib.__TS__ArrayIncludes
local __TS__ArrayMap = ____lualib.__TS__ArrayMap
local __TS__ArrayFilter = ____lualib.__TS__ArrayFilter
local __TS__ArraySome = ____lualib.__TS__ArraySome
local __TS__ArrayFind = ____lualib.__TS__ArrayFind
local __TS__SparseArrayNew = ____lualib.__TS__SparseArrayNew
local __TS__SparseArrayPush = ____lualib.__TS__SparseArrayPush
local __TS__SparseArraySpread = ____lualib.__TS__SparseArraySpread
local ____exports = {}
local ____api = require("floe.api")
local notice = ____api.notice
local paths = ____api.paths
local plan = ____api.plan
local ____store = require("floe.config.store")
local readVersioned = ____store.readVersioned
local writeVersioned = ____store.writeVersioned
local ____table = require("floe.util.table")
local entries = ____table.entries
local isTable = ____table.isTable
local toList = ____table.toList
local FILE = paths().state .. "/hints.json"
local VERSION = 1
local seen = {}
--- The language to suggest for a filetype. Those with no parser, such as Emmet, only add to another.
local function languageOf(filetype)
    local ____plan_result_0 = plan()
    local allModules = ____plan_result_0.allModules
    local servers = ____plan_result_0.servers
    local offering = __TS__ArrayFilter(
        __TS__ArrayMap(
            entries(allModules),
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
    local ownServer = __TS__ArraySome(
        servers,
        function(____, each)
            local ____temp_3 = each.enabled and each.module == nil
            if ____temp_3 then
                local ____opt_1 = each.filetypes
                ____temp_3 = ____opt_1 and __TS__ArrayIncludes(each.filetypes, filetype)
            end
            return ____temp_3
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
    local ____temp_4
    if ownServer or decided then
        ____temp_4 = nil
    else
        ____temp_4 = __TS__ArrayFind(
            offering,
            function(____, ____bindingPattern0)
                local builtin
                builtin = ____bindingPattern0.builtin
                return builtin
            end
        )
    end
    return ____temp_4
end
function ____exports.hint(filetype)
    if seen[filetype] ~= nil or #vim.api.nvim_list_uis() == 0 then
        return
    end
    seen[filetype] = true
    local language = languageOf(filetype)
    if not language then
        return
    end
    local ____opt_5 = readVersioned(FILE, VERSION)
    local stored = ____opt_5 and ____opt_5.told
    local told = isTable(stored) and stored or ({})
    if __TS__ArrayIncludes(told, language.name) then
        return
    end
    local ____pcall_9 = pcall
    local ____writeVersioned_8 = writeVersioned
    local ____array_7 = __TS__SparseArrayNew(unpack(told))
    __TS__SparseArrayPush(____array_7, language.name)
    ____pcall_9(
        ____writeVersioned_8,
        FILE,
        VERSION,
        {told = {__TS__SparseArraySpread(____array_7)}}
    )
    notice(((("support for " .. language.name) .. " is off. Turn it on in :Floe modules, or with Ice.modules.") .. language.name) .. ".enabled = true")
end
return ____exports
