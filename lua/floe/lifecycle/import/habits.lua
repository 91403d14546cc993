-- Generated from src/lifecycle/import/habits.ts. Do not edit.
local ____lualib = require("floe.lualib_bundle")
local __TS__ArrayMap = ____lualib.__TS__ArrayMap
local __TS__SparseArrayNew = ____lualib.__TS__SparseArrayNew
local __TS__SparseArrayPush = ____lualib.__TS__SparseArrayPush
local __TS__SparseArraySpread = ____lualib.__TS__SparseArraySpread
local __TS__ArrayPush = ____lualib.__TS__ArrayPush
local __TS__ArrayIncludes = ____lualib.__TS__ArrayIncludes
local ____exports = {}
local ____table = require("floe.base.table")
local entries = ____table.entries
local ____text = require("floe.base.text")
local capture = ____text.capture
local ____kind = require("floe.lifecycle.import.kind")
local anyCode = ____kind.anyCode
local eachLine = ____kind.eachLine
____exports.KEYS = "modules/imported_keys.lua"
____exports.command = function(lhs, text, name, more) return {
    "n",
    lhs,
    ("<Cmd>" .. text) .. "<CR>",
    name,
    more
} end
local ____array_0 = __TS__SparseArrayNew(unpack(__TS__ArrayMap(
    entries({h = "to the left", j = "below", k = "above", l = "to the right"}),
    function(____, ____bindingPattern0)
        local side
        local letter
        letter = ____bindingPattern0[1]
        side = ____bindingPattern0[2]
        return {"n", ("<C-" .. letter) .. ">", "<C-w>" .. letter, "Window " .. side}
    end
)))
__TS__SparseArrayPush(____array_0, {
    "n",
    "<leader>/",
    "gcc",
    "Toggle the comment",
    "remap = true"
}, {
    "x",
    "<leader>/",
    "gc",
    "Toggle the comment",
    "remap = true"
})
____exports.COMMON_KEYS = {__TS__SparseArraySpread(____array_0)}
--- `options` is written `name=value`, with Lua's values.
function ____exports.addOptions(into, owner, options, ...)
    local lines = __TS__ArrayMap(
        vim.split(options, " "),
        function(____, each) return "vim.o." .. (string.gsub(each, "=", " = ", 1)) end
    )
    local ____into_before_2 = into.before
    local ____array_1 = __TS__SparseArrayNew(
        ("-- " .. owner) .. "'s habits. Delete a line to have Floe's.",
        unpack(lines)
    )
    __TS__SparseArrayPush(____array_1, ...)
    __TS__ArrayPush(
        ____into_before_2,
        __TS__SparseArraySpread(____array_1)
    )
end
--- `aliases` gives, for each of the distribution's keys, the one of Floe's that does the same.
-- `lost` are its other keys, parted by blanks, with `_` for the leader.
function ____exports.addKeys(into, owner, keys, aliases, lost)
    local names = table.concat(
        vim.split((string.gsub(lost, "_", "<leader>")), " "),
        ", "
    )
    local ____into_remarks_3 = into.remarks
    ____into_remarks_3[#____into_remarks_3 + 1] = ((((owner .. "'s usual keys are in ") .. ____exports.KEYS) .. ". These are gone, or are now Floe's: ") .. names) .. "."
    local function quoted(text)
        return vim.inspect(text)
    end
    local function bind(____bindingPattern0)
        local more
        local name
        local rhs
        local lhs
        local modes
        modes = ____bindingPattern0[1]
        lhs = ____bindingPattern0[2]
        rhs = ____bindingPattern0[3]
        name = ____bindingPattern0[4]
        more = ____bindingPattern0[5]
        local mode = modes == "n" and ({}) or ({"mode = " .. vim.inspect(vim.split(modes, ""))})
        local ____array_4 = __TS__SparseArrayNew(
            quoted(lhs),
            quoted(rhs),
            "name = " .. quoted(name),
            unpack(mode)
        )
        __TS__SparseArrayPush(
            ____array_4,
            unpack(more == nil and ({}) or ({more}))
        )
        local fields = {__TS__SparseArraySpread(____array_4)}
        return ("    { " .. table.concat(fields, ", ")) .. " },"
    end
    local ____array_5 = __TS__SparseArrayNew(
        "-- Written by `floe import`, and yours to edit. Delete a line to have Floe's key there.",
        "return {",
        ("  description = \"" .. owner) .. "'s keys\",",
        "  overrides = true,",
        "  -- Each of these does what Floe's key on its right does.",
        "  aliases = {",
        unpack(__TS__ArrayMap(
            entries(aliases),
            function(____, ____bindingPattern0)
                local floes
                local lhs
                lhs = ____bindingPattern0[1]
                floes = ____bindingPattern0[2]
                return ((("    [" .. quoted(lhs)) .. "] = ") .. quoted(floes)) .. ","
            end
        ))
    )
    __TS__SparseArrayPush(
        ____array_5,
        "  },",
        "  binds = {",
        unpack(__TS__ArrayMap(
            keys,
            function(____, key) return bind(key) end
        ))
    )
    __TS__SparseArrayPush(____array_5, "  },", "}")
    local lines = {__TS__SparseArraySpread(____array_5)}
    into.files[____exports.KEYS] = {
        from = "init.lua",
        text = table.concat(lines, "\n") .. "\n"
    }
end
--- By its Lua module: the line that brings a plugin which the distributions had, and people's code calls with no spec.
local BROUGHT = {
    aerial = "Ice.modules.outline.enabled = true",
    cmp = "Ice.roles.completion = \"nvim-cmp\"",
    dap = "Ice.modules.debug.enabled = true",
    lspkind = "Ice.plugins.lspkind = { \"onsails/lspkind.nvim\", lazy = true }",
    luasnip = "Ice.plugins.luasnip = { \"L3MON4D3/LuaSnip\", lazy = true }",
    menu = "Ice.plugins.menu = { \"nvzone/menu\", lazy = true }",
    notify = "Ice.plugins.notify = { \"rcarriga/nvim-notify\", lazy = true }",
    ["null-ls"] = "Ice.plugins[\"none-ls\"] = { \"nvimtools/none-ls.nvim\" }",
    resession = "Ice.plugins.resession = { \"stevearc/resession.nvim\", lazy = true, opts = {} }",
    ["smart-splits"] = "Ice.plugins[\"smart-splits\"] = { \"mrjones2014/smart-splits.nvim\", lazy = true }",
    snacks = "Ice.roles.picker = \"snacks\""
}
function ____exports.addPlugins(found, into, modules)
    for ____, name in ipairs(modules) do
        local own = vim.pesc(name)
        local called = anyCode(found, ("require[%s(]*[\"']" .. own) .. "[\"'._]", ("[\"']nvim%-" .. own) .. "[\"']")
        local specified = name == "null-ls" and anyCode(found, "/n[ou][nl][el]%-ls%.nvim")
        if (called or name == "snacks" and anyCode(found, "%f[%w_]Snacks%.")) and not specified then
            local ____into_before_6 = into.before
            ____into_before_6[#____into_before_6 + 1] = BROUGHT[name]
        end
    end
end
--- Lists each line that requires one of the distribution's Lua modules, or a function of one, that Floe does not have.
function ____exports.nameLacking(found, into, prefixes, offers)
    eachLine(
        found,
        function(place, code)
            for name, rest in string.gmatch(code, "require[%s(]*[\"']([%w_.-]+)[\"']%s*%)?([.%w_]*)") do
                local field = capture(rest, "^%.([%w_]+)")
                local own = found.lua[("lua/" .. (string.gsub(name, "%.", "/"))) .. ".lua"] ~= nil
                if not own and __TS__ArrayIncludes(
                    prefixes,
                    capture(name, "^[^.]*") or ""
                ) and not offers(name, field) then
                    local ____into_hands_7 = into.hands
                    ____into_hands_7[#____into_hands_7 + 1] = (((place .. ": Floe has no ") .. name) .. (field == nil and "" or "." .. field)) .. ", so this does nothing"
                end
            end
        end
    )
end
return ____exports
