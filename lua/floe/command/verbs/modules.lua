-- Generated from src/command/verbs/modules.ts. Do not edit.
local ____lualib = require("floe.lualib_bundle")
local __TS__ArrayMap = ____lualib.__TS__ArrayMap
local ____exports = {}
local ____columns = require("floe.base.columns")
local columns = ____columns.columns
local ____state = require("floe.base.state")
local state = ____state.state
local ____table = require("floe.base.table")
local entries = ____table.entries
local ____verb = require("floe.command.verb")
local defineVerb = ____verb.defineVerb
local printJson = ____verb.printJson
____exports.default = defineVerb({
    usage = "[--json]",
    summary = "List the modules; in the editor, switch them",
    flags = {json = true},
    run = function(call)
        if call.flags.json == nil and not call.shell and #vim.api.nvim_list_uis() > 0 then
            return require("floe.lifecycle.module_picker").pickModules()
        end
        local rows = __TS__ArrayMap(
            entries(state.plan.allModules),
            function(____, ____bindingPattern0)
                local module
                local enabled
                local kind
                local name
                name = ____bindingPattern0[1]
                kind = ____bindingPattern0[2].kind
                enabled = ____bindingPattern0[2].enabled
                module = ____bindingPattern0[2].module
                return {name = name, kind = kind, enabled = enabled, description = module.description}
            end
        )
        if call.flags.json ~= nil then
            return printJson(call, rows)
        end
        local cells = __TS__ArrayMap(
            rows,
            function(____, row) return {row.name, row.kind, row.enabled and "on" or "off", row.description or ""} end
        )
        for ____, line in ipairs(columns(cells)) do
            call.print(line)
        end
    end
})
return ____exports
