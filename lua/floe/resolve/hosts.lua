-- Generated from src/resolve/hosts.ts. Do not edit.
local ____lualib = require("floe.lualib_bundle")
local __TS__ArrayIncludes = ____lualib.__TS__ArrayIncludes
local __TS__ArrayMap = ____lualib.__TS__ArrayMap
local __TS__SparseArrayNew = ____lualib.__TS__SparseArrayNew
local __TS__SparseArrayPush = ____lualib.__TS__SparseArrayPush
local __TS__SparseArraySpread = ____lualib.__TS__SparseArraySpread
local __TS__ArrayFind = ____lualib.__TS__ArrayFind
local ____exports = {}
local ____state = require("floe.base.state")
local inVsCode = ____state.inVsCode
local ____table = require("floe.base.table")
local isTable = ____table.isTable
local toList = ____table.toList
local NAMES = {nvim = "Neovim by itself", vscode = "VS Code", neovide = "Neovide"}
function ____exports.currentHost()
    return inVsCode() and "vscode" or ((vim.g.neovide == true or vim.g.neovide == 1) and "neovide" or "nvim")
end
--- Why a module does not apply here, if it does not. One that needs such a module does not either.
function ____exports.elsewhere(plan, planned, host, depth)
    if depth == nil then
        depth = 0
    end
    local ____planned_0 = planned
    local module = ____planned_0.module
    local builtin = ____planned_0.builtin
    local kind = ____planned_0.kind
    if module.hosts == nil and host ~= "vscode" then
        return nil
    end
    local hosts = isTable(module.hosts) and module.hosts or ((builtin or kind == "lang") and ({"nvim"}) or ({host}))
    if not __TS__ArrayIncludes(hosts, host) and not (host == "neovide" and __TS__ArrayIncludes(hosts, "nvim")) then
        local places = table.concat(
            __TS__ArrayMap(
                hosts,
                function(____, each) return NAMES[each] or tostring(each) end
            ),
            " and "
        )
        return (("it applies in " .. (places == "" and "no host" or places)) .. ", and this is ") .. NAMES[host]
    end
    local ____toList_3 = toList
    local ____opt_1 = planned.parent
    local ____array_4 = __TS__SparseArrayNew(unpack(____toList_3(____opt_1 and ____opt_1.name)))
    __TS__SparseArrayPush(
        ____array_4,
        unpack(toList(module.requires))
    )
    local names = {__TS__SparseArraySpread(____array_4)}
    local lacking = __TS__ArrayFind(
        names,
        function(____, name)
            local required = plan.allModules[name]
            return required ~= nil and depth < 8 and ____exports.elsewhere(plan, required, host, depth + 1) ~= nil
        end
    )
    local ____temp_5
    if lacking == nil then
        ____temp_5 = nil
    else
        ____temp_5 = (("it requires " .. lacking) .. ", which does not apply in ") .. NAMES[host]
    end
    return ____temp_5
end
return ____exports
