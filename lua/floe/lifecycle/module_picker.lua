-- Generated from src/lifecycle/module_picker.ts. Do not edit.
local ____lualib = require("floe.lualib_bundle")
local __TS__ArrayMap = ____lualib.__TS__ArrayMap
local __TS__ArrayFilter = ____lualib.__TS__ArrayFilter
local __TS__SparseArrayNew = ____lualib.__TS__SparseArrayNew
local __TS__SparseArrayPush = ____lualib.__TS__SparseArrayPush
local __TS__SparseArraySpread = ____lualib.__TS__SparseArraySpread
local __TS__ArrayFlatMap = ____lualib.__TS__ArrayFlatMap
local ____exports = {}
local ____columns = require("floe.base.columns")
local columns = ____columns.columns
local ____events = require("floe.base.events")
local listen = ____events.listen
local ____notice = require("floe.base.notice")
local notice = ____notice.notice
local ____state = require("floe.base.state")
local state = ____state.state
local ____table = require("floe.base.table")
local entries = ____table.entries
local ____panel = require("floe.ui.panel")
local openPanel = ____panel.openPanel
local ____switch_module = require("floe.lifecycle.switch_module")
local switchModules = ____switch_module.switchModules
--- Those that match, best first: by the whole name, its start, a part of it, a filetype, and then the description.
local function matching(query)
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
    local wanted = string.lower(vim.trim(query))
    local function has(text)
        return (string.find(
            string.lower(text),
            wanted,
            1,
            true
        )) ~= nil
    end
    local tests = {
        function(____bindingPattern0)
            local name
            name = ____bindingPattern0.name
            return name == wanted
        end,
        function(____bindingPattern0)
            local name
            name = ____bindingPattern0.name
            return vim.startswith(name, wanted)
        end,
        function(____bindingPattern0)
            local name
            name = ____bindingPattern0.name
            return has(name)
        end,
        function(____bindingPattern0)
            local module
            module = ____bindingPattern0.module
            return vim.tbl_contains(module.filetypes or ({}), wanted)
        end,
        function(____bindingPattern0)
            local module
            local kind
            kind = ____bindingPattern0.kind
            module = ____bindingPattern0.module
            return kind == wanted or has(module.description or "")
        end
    }
    return vim.list.unique(__TS__ArrayFlatMap(
        tests,
        function(____, test) return __TS__ArrayFilter(
            sorted,
            function(____, planned) return test(planned) end
        ) end
    ))
end
local function lines(modules)
    if #modules == 0 then
        return {"No module matches"}
    end
    return columns(__TS__ArrayMap(
        modules,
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
end
--- Each toggle is saved as a choice, and applied at once.
function ____exports.pickModules()
    local query = ""
    local shown = matching(query)
    local panel = openPanel(
        "Modules",
        lines(shown),
        "Enter: toggle  /: search  q: close"
    )
    vim.cmd("setlocal nowrap")
    local function show(text, cursor)
        if cursor == nil then
            cursor = {1, 0}
        end
        query, shown = text, matching(text)
        if not vim.api.nvim_win_is_valid(panel.window) then
            return
        end
        panel.fill(lines(shown))
        pcall(vim.api.nvim_win_set_cursor, panel.window, cursor)
    end
    panel.on(
        "/",
        "Search",
        function()
            local typing = listen(
                nil,
                "CmdlineChanged",
                function()
                    show(vim.fn.getcmdline())
                    vim.cmd("redraw")
                end
            )
            local answered, text = pcall(function() return vim.fn.input("/") end)
            vim.api.nvim_del_autocmd(typing)
            show(answered and text or "")
        end
    )
    panel.on(
        "<CR>",
        "Toggle this module",
        function()
            local cursor = vim.api.nvim_win_get_cursor(panel.window)
            local planned = shown[cursor[1]]
            if not planned then
                return
            end
            local ok, message = pcall(switchModules, {planned.name}, not planned.enabled)
            if message ~= nil then
                notice(message, ok and "info" or "warn")
            end
            show(query, cursor)
        end
    )
end
return ____exports
