-- Generated from modules/features/picker/common/reference.ts. Do not edit.
local ____lualib = require("floe.lualib_bundle")
local __TS__SparseArrayNew = ____lualib.__TS__SparseArrayNew
local __TS__SparseArrayPush = ____lualib.__TS__SparseArrayPush
local __TS__SparseArraySpread = ____lualib.__TS__SparseArraySpread
local __TS__ArrayFilter = ____lualib.__TS__ArrayFilter
local __TS__ArrayMap = ____lualib.__TS__ArrayMap
local ____exports = {}
local ____api = require("floe.api")
local tabbedPicker = ____api.tabbedPicker
local tables = ____api.tables
local function ____type(keys, mode)
    return vim.api.nvim_feedkeys(keys, mode, false)
end
--- Read from the files, because completion stops at 300 tags.
local function helpTags()
    local tags = {}
    for ____, file in ipairs(vim.api.nvim_get_runtime_file("doc/tags", true)) do
        for ____, line in ipairs(vim.fn.readfile(file)) do
            tags[#tags + 1] = (string.match(line, "^[^\t]*")) or ""
        end
    end
    return vim.list.unique(tags)
end
local function keys()
    local rows = {}
    local ____array_0 = __TS__SparseArrayNew(unpack(vim.api.nvim_buf_get_keymap(0, "n")))
    __TS__SparseArrayPush(
        ____array_0,
        unpack(vim.api.nvim_get_keymap("n"))
    )
    local mappings = {__TS__SparseArraySpread(____array_0)}
    for ____, ____value in ipairs(mappings) do
        local lhs = ____value.lhs
        local desc = ____value.desc
        do
            if desc == nil or vim.startswith(lhs, "<Plug>") or vim.startswith(desc, "which-key-trigger") then
                goto __continue9
            end
            local typed = vim.keycode(lhs)
            rows[#rows + 1] = {
                label = string.format(
                    "%-14s %s",
                    vim.fn.keytrans(typed),
                    desc
                ),
                keys = typed
            }
        end
        ::__continue9::
    end
    return rows
end
local help = {
    name = "Help",
    items = helpTags,
    choose = function(tag) return vim.cmd({cmd = "help", args = {tag}, magic = {file = false, bar = false}}) end
}
local commands = {
    name = "Commands",
    items = function() return __TS__ArrayFilter(
        vim.fn.getcompletion("", "command"),
        function(____, name) return (string.find(name, "^%a")) ~= nil end
    ) end,
    choose = function(name) return ____type((":" .. name) .. " ", "n") end
}
local mappings = {
    name = "Keys",
    items = keys,
    choose = function(key) return ____type(key.keys, "m") end
}
local options = {
    name = "Options",
    items = function() return __TS__ArrayMap(
        tables.sortedKeys(vim.api.nvim_get_all_options_info()),
        function(____, name)
            local value = select(
                2,
                pcall(vim.api.nvim_get_option_value, name, {})
            )
            local text = vim.fn.escape(
                tostring(value),
                " \\|\""
            )
            local command = type(value) == "boolean" and (value and "no" or "") .. name or (name .. "=") .. text
            return {
                label = (name .. " = ") .. tostring(value),
                command = command
            }
        end
    ) end,
    choose = function(____bindingPattern0)
        local command
        command = ____bindingPattern0.command
        return ____type(
            ":set " .. vim.fn.strtrans(command),
            "n"
        )
    end
}
____exports.openOptions = function() return tabbedPicker({options}) end
function ____exports.open()
    tabbedPicker({help, commands, mappings, options})
end
return ____exports
