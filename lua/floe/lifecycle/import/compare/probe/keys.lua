-- Generated from src/lifecycle/import/compare/probe/keys.ts. Do not edit.
local ____lualib = require("floe.lualib_bundle")
local __TS__SparseArrayNew = ____lualib.__TS__SparseArrayNew
local __TS__SparseArrayPush = ____lualib.__TS__SparseArrayPush
local __TS__SparseArraySpread = ____lualib.__TS__SparseArraySpread
local __TS__ArraySome = ____lualib.__TS__ArraySome
local __TS__ArrayReverse = ____lualib.__TS__ArrayReverse
local __TS__ArrayFind = ____lualib.__TS__ArrayFind
local __TS__ObjectAssign = ____lualib.__TS__ObjectAssign
local ____exports = {}
local ____records = require("floe.apply.keys.records")
local markOf = ____records.markOf
local placed = ____records.placed
local ____state = require("floe.base.state")
local state = ____state.state
local ____table = require("floe.base.table")
local entries = ____table.entries
local sortedKeys = ____table.sortedKeys
local ____text = require("floe.base.text")
local matches = ____text.matches
local ____key_names = require("floe.model.key_names")
local isWaiting = ____key_names.isWaiting
local keyId = ____key_names.keyId
local singleModes = ____key_names.singleModes
local ____plugins = require("floe.lifecycle.import.compare.probe.plugins")
local isFloe = ____plugins.isFloe
local lazyPlugins = ____plugins.lazyPlugins
local loaded = ____plugins.loaded
local scriptName = ____plugins.scriptName
local MODES = {
    "n",
    "x",
    "s",
    "o",
    "i",
    "c",
    "t"
}
--- By mode and key. A buffer's own hide the global ones.
function ____exports.mappings(buffer)
    local all = {}
    for ____, mode in ipairs(MODES) do
        local own = buffer ~= nil and vim.api.nvim_buf_is_valid(buffer) and vim.api.nvim_buf_get_keymap(buffer, mode) or ({})
        local ____array_0 = __TS__SparseArrayNew(unpack(vim.api.nvim_get_keymap(mode)))
        __TS__SparseArrayPush(
            ____array_0,
            unpack(own)
        )
        for ____, each in ipairs({__TS__SparseArraySpread(____array_0)}) do
            if not isWaiting(each) and not matches(each.lhs or "", "^<Plug>") and not matches(each.lhs or "", "^<SNR>") then
                all[(mode .. " ") .. keyId(each.lhs or "")] = each
            end
        end
    end
    return all
end
local function isSame(one, other)
    return one.callback == (other and other.callback) and one.rhs == (other and other.rhs)
end
local stock = {}
function ____exports.noteStockKeys()
    stock = ____exports.mappings()
end
--- How to call each function that a loaded module exports. The shortest way wins.
local function exported()
    local calls = {}
    for ____, ____value in ipairs(entries(vim.cmd)) do
        local name = ____value[1]
        local run = ____value[2]
        calls[run] = ("vim.cmd." .. name) .. "()"
    end
    for ____, name in ipairs(sortedKeys(_G.package.loaded)) do
        local module = matches(name, "^vim%.") and name or ("require(\"" .. name) .. "\")"
        local ____pairs_9 = pairs
        local ____temp_8
        if name == "_G" then
            ____temp_8 = nil
        else
            ____temp_8 = loaded(name)
        end
        for field, value in ____pairs_9(____temp_8 or ({})) do
            do
                if type(value) ~= "function" or type(field) ~= "string" or not matches(field, "^[%a_][%w_]*$") then
                    goto __continue14
                end
                local call = ((module .. ".") .. field) .. "()"
                local ____temp_7 = #call
                local ____opt_5 = calls[value]
                if ____temp_7 < (____opt_5 and ____opt_5.length or math.huge) then
                    calls[value] = call
                end
            end
            ::__continue14::
        end
    end
    return calls
end
--- What the keys of lazy.nvim's specs do, and whose they are. Two plugins may have one key, so it goes with its description.
local function specKeys()
    local all = {}
    for ____, ____value in ipairs(entries(lazyPlugins())) do
        local plugin = ____value[1]
        local _ = ____value[2]._
        local ____entries_12 = entries
        local ____opt_10 = _.handlers
        for ____, ____value in ipairs(____entries_12(____opt_10 and ____opt_10.keys)) do
            local spec = ____value[2]
            for ____, mode in ipairs(singleModes(spec.mode)) do
                all[(((mode .. " ") .. keyId(spec.lhs)) .. " ") .. tostring(spec.desc)] = {rhs = spec.rhs, plugin = plugin, spec = spec}
            end
        end
    end
    return all
end
local function mappedAt(slot, origin)
    local ____opt_13 = loaded("floe.config.effects")
    local own = __TS__ArrayFind(
        __TS__ArrayReverse({unpack(____opt_13 and ____opt_13.effects or ({}))}),
        function(____, ____bindingPattern0)
            local target
            local kind
            kind = ____bindingPattern0.kind
            target = ____bindingPattern0.target
            local modes, lhs = unpack(target, 1, 2)
            return kind == "key" and __TS__ArraySome(
                singleModes(modes),
                function(____, mode) return (mode .. " ") .. keyId(lhs) == slot end
            )
        end
    )
    return origin(own and own.file, own and own.line)
end
--- `serverless` is what there was before a server attached.
function ____exports.seenKeys(buffer, serverless, origin)
    local all, calls, specs = {}, exported(), specKeys()
    for ____, ____value in ipairs(entries(____exports.mappings(buffer))) do
        local slot = ____value[1]
        local raw = ____value[2]
        local from = origin(
            scriptName(raw.sid),
            raw.lnum
        )
        local script = vim.fs.normalize(
            scriptName(raw.sid) or "",
            {expand_env = false}
        )
        local shipped = vim.startswith(
            script,
            vim.fs.normalize(vim.env.VIMRUNTIME or "")
        ) and not vim.endswith(script, ".lua")
        local ____opt_19 = placed[raw.buffer == 0 and 0 or buffer]
        local record = ____opt_19 and ____opt_19[slot]
        local planned = record and record.mark == markOf(raw) and record.key or nil
        local ____temp_21
        if from.plugin == "lazy.nvim" then
            ____temp_21 = specs[(slot .. " ") .. tostring(raw.desc)]
        else
            ____temp_21 = nil
        end
        local spec = ____temp_21
        local ____opt_22 = planned or spec
        local ____temp_24 = ____opt_22 and ____opt_22.rhs
        if ____temp_24 == nil then
            ____temp_24 = raw.callback
        end
        local ____temp_24_25 = ____temp_24
        if ____temp_24_25 == nil then
            ____temp_24_25 = raw.rhs
        end
        local does = ____temp_24_25 or ""
        local given = planned and planned.options or spec and spec.spec
        if vim.endswith(script, "/floe/config/effects.lua") then
            from = mappedAt(slot, origin)
        end
        if spec then
            from = {plugin = spec.plugin}
        end
        local ____string_sub_result_33 = string.sub(slot, 1, 1)
        local ____string_sub_result_34 = string.sub(slot, 3)
        local ____raw_desc_35 = raw.desc
        local ____temp_36 = isSame(raw, stock[slot]) or shipped
        local ____temp_37 = raw.buffer ~= 0 and not isSame(raw, serverless[slot])
        local ____temp_38 = planned and (planned.user or planned.overriding)
        local ____given_30
        if given then
            ____given_30 = given.remap
        else
            ____given_30 = raw.noremap == 0 or nil
        end
        local ____given_31
        if given then
            ____given_31 = given.expr
        else
            ____given_31 = raw.expr == 1 or nil
        end
        local ____given_32
        if given then
            ____given_32 = given.silent
        else
            ____given_32 = raw.silent == 1 or nil
        end
        local key = {
            mode = ____string_sub_result_33,
            id = ____string_sub_result_34,
            desc = ____raw_desc_35,
            stock = ____temp_36,
            lsp = ____temp_37,
            carried = ____temp_38,
            options = {remap = ____given_30, expr = ____given_31, silent = ____given_32, nowait = raw.nowait == 1 or nil}
        }
        if type(does) == "function" then
            local ____temp_39 = debug.getinfo(does, "S") or ({})
            local source = ____temp_39.source
            if source == nil then
                source = ""
            end
            local linedefined = ____temp_39.linedefined
            local lastlinedefined = ____temp_39.lastlinedefined
            local defined = origin(
                string.sub(source, 2),
                linedefined
            )
            if defined.file ~= nil then
                from = __TS__ObjectAssign({}, defined, {last = lastlinedefined, plugin = spec and spec.plugin})
            elseif from.plugin == "lazy.nvim" or (from.plugin or from.file) == nil then
                from = defined
            end
            local ok, dump = pcall(string.dump, does, true)
            local bare = ok and (debug.getupvalue(does, 1)) == nil
            local ____temp_42 = {
                bare and vim.fn.sha256(vim.base64.encode(dump)) or nil,
                calls[does]
            }
            key.code = ____temp_42[1]
            key.call = ____temp_42[2]
        else
            key.rhs = tostring(does)
        end
        local ____planned_43
        if planned then
            ____planned_43 = planned.needs[1]
        else
            ____planned_43 = from.plugin
        end
        local mapper = ____planned_43
        local added = isFloe() and __TS__ArraySome(
            state.plan.plugins,
            function(____, ____bindingPattern0)
                local shipped
                local name
                name = ____bindingPattern0.name
                shipped = ____bindingPattern0.shipped
                return name == mapper and not shipped
            end
        )
        local ____all_47 = all
        local ____slot_48 = slot
        local ____from_46 = from
        local ____added_45
        if added then
            ____added_45 = mapper
        else
            local ____isFloe_result_44
            if isFloe() then
                ____isFloe_result_44 = from.file
            else
                ____isFloe_result_44 = nil
            end
            ____added_45 = ____isFloe_result_44
        end
        ____all_47[____slot_48] = __TS__ObjectAssign({}, key, ____from_46, {taker = ____added_45})
    end
    return all
end
return ____exports
