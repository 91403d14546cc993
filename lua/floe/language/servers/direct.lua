-- Generated from src/language/servers/direct.ts. Do not edit.
local ____lualib = require("floe.lualib_bundle")
local __TS__SparseArrayNew = ____lualib.__TS__SparseArrayNew
local __TS__SparseArrayPush = ____lualib.__TS__SparseArrayPush
local __TS__SparseArraySpread = ____lualib.__TS__SparseArraySpread
local __TS__ObjectAssign = ____lualib.__TS__ObjectAssign
local __TS__ArrayIncludes = ____lualib.__TS__ArrayIncludes
local ____exports = {}
local ____patch = require("floe.base.patch")
local patch = ____patch.patch
local ____state = require("floe.base.state")
local state = ____state.state
local ____table = require("floe.base.table")
local toList = ____table.toList
local ____registry = require("floe.manager.registry")
local load = ____registry.load
--- Without the plugin, a language's own data says how its server starts, and for which files.
local function provideConfigs(isWanted)
    if load("lspconfig", "vim.lsp.enable") then
        return
    end
    for ____, ____value in ipairs(state.plan.servers) do
        local key = ____value.key
        local entry = ____value.entry
        local filetypes = ____value.filetypes
        do
            local name = entry.server or key
            if not entry.cmd or not isWanted(name) or #vim.api.nvim_get_runtime_file(("lsp/" .. name) .. ".lua", false) > 0 then
                goto __continue4
            end
            local ____entry_cmd_1 = entry.cmd
            local ____filetypes_2 = filetypes
            local ____array_0 = __TS__SparseArrayNew(unpack(entry.roots or ({})))
            __TS__SparseArrayPush(____array_0, ".git")
            local known = {
                cmd = ____entry_cmd_1,
                filetypes = ____filetypes_2,
                root_markers = {__TS__SparseArraySpread(____array_0)}
            }
            vim.lsp.config[name] = __TS__ObjectAssign({}, known, vim.lsp.config[name])
        end
        ::__continue4::
    end
end
function ____exports.watchEnabling()
    patch(
        "Neovim: vim.lsp.enable",
        vim.lsp,
        "enable",
        function(enable) return function(names, on)
            if on ~= false then
                provideConfigs(function(name) return __TS__ArrayIncludes(
                    toList(names),
                    name
                ) end)
            end
            enable(names, on)
        end end
    )
    if not vim.in_fast_event() and vim.fn.exists("#nvim.lsp.enable#FileType") == 1 then
        provideConfigs(function(name) return vim.lsp.is_enabled(name) end)
    end
end
return ____exports
