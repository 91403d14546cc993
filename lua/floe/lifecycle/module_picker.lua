-- Generated from src/lifecycle/module_picker.ts. Do not edit.
local ____lualib = require("floe.lualib_bundle")
local __TS__ArrayMap = ____lualib.__TS__ArrayMap
local __TS__ArrayFilter = ____lualib.__TS__ArrayFilter
local __TS__SparseArrayNew = ____lualib.__TS__SparseArrayNew
local __TS__SparseArrayPush = ____lualib.__TS__SparseArrayPush
local __TS__SparseArraySpread = ____lualib.__TS__SparseArraySpread
local ____exports = {}
local ____columns = require("floe.base.columns")
local columns = ____columns.columns
local ____notice = require("floe.base.notice")
local notice = ____notice.notice
local ____problems = require("floe.base.problems")
local attempt = ____problems.attempt
local ____state = require("floe.base.state")
local state = ____state.state
local ____table = require("floe.base.table")
local entries = ____table.entries
local ____choices = require("floe.config.choices")
local saveChoice = ____choices.saveChoice
local ____panel = require("floe.ui.panel")
local openPanel = ____panel.openPanel
local ____reload = require("floe.lifecycle.reload")
local reload = ____reload.reload
local summary = ____reload.summary
local function rows()
    local all = __TS__ArrayMap(
        entries(state.plan.allModules),
        function(____, ____bindingPattern0)
            local planned
            planned = ____bindingPattern0[2]
            return planned
        end
    )
    local ____array_0 = __TS__SparseArrayNew(unpack(__TS__ArrayFilter(
        all,
        function(____, ____bindingPattern0)
            local kind
            kind = ____bindingPattern0.kind
            return kind == "feature"
        end
    )))
    __TS__SparseArrayPush(
        ____array_0,
        unpack(__TS__ArrayFilter(
            all,
            function(____, ____bindingPattern0)
                local kind
                kind = ____bindingPattern0.kind
                return kind == "lang"
            end
        ))
    )
    local sorted = {__TS__SparseArraySpread(____array_0)}
    local lines = columns(__TS__ArrayMap(
        sorted,
        function(____, ____bindingPattern0)
            local module
            local enabled
            local kind
            local name
            name = ____bindingPattern0.name
            kind = ____bindingPattern0.kind
            enabled = ____bindingPattern0.enabled
            module = ____bindingPattern0.module
            return {enabled and "[x]" or "[ ]", name, kind, module.description or ""}
        end
    ))
    return __TS__ArrayMap(
        sorted,
        function(____, ____bindingPattern0, index)
            local name
            name = ____bindingPattern0.name
            return {name, lines[index + 1]}
        end
    )
end
--- Each toggle is saved as a choice, and applied at once.
function ____exports.pickModules()
    local shown = rows()
    local panel = openPanel(
        "Modules",
        __TS__ArrayMap(
            shown,
            function(____, ____bindingPattern0)
                local line
                line = ____bindingPattern0[2]
                return line
            end
        ),
        "Enter: toggle  /: search  q: close"
    )
    vim.cmd("setlocal nowrap")
    panel.on(
        "<CR>",
        "Toggle this module",
        function()
            local cursor = vim.api.nvim_win_get_cursor(panel.window)
            local name = unpack(shown[cursor[1]], 1, 1)
            local ____opt_1 = state.plan.allModules[name]
            local wanted = not (____opt_1 and ____opt_1.enabled)
            if not attempt(
                "saved choices",
                function() return saveChoice(name, wanted) end
            ) then
                return
            end
            local pending = reload()
            local now = state.plan.allModules[name]
            if (now and now.enabled) ~= wanted then
                notice(
                    (((((("the choice is saved, but your files keep " .. name) .. " ") .. (wanted and "off" or "on")) .. " (") .. tostring(now and now.reason)) .. "); see :Floe why ") .. name,
                    "warn"
                )
            elseif #pending > 0 then
                notice(summary(pending))
            end
            shown = rows()
            if not vim.api.nvim_win_is_valid(panel.window) then
                return
            end
            panel.fill(__TS__ArrayMap(
                shown,
                function(____, ____bindingPattern0)
                    local line
                    line = ____bindingPattern0[2]
                    return line
                end
            ))
            pcall(vim.api.nvim_win_set_cursor, panel.window, cursor)
        end
    )
end
return ____exports
