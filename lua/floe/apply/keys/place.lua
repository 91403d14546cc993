-- Generated from src/apply/keys/place.ts. Do not edit.
local ____lualib = require("floe.lualib_bundle")
local __TS__SparseArrayNew = ____lualib.__TS__SparseArrayNew
local __TS__SparseArrayPush = ____lualib.__TS__SparseArrayPush
local __TS__SparseArraySpread = ____lualib.__TS__SparseArraySpread
local __TS__ArrayIncludes = ____lualib.__TS__ArrayIncludes
local __TS__ArrayEvery = ____lualib.__TS__ArrayEvery
local __TS__ObjectAssign = ____lualib.__TS__ObjectAssign
local ____exports = {}
local ____platform = require("floe.base.platform")
local inBuffer = ____platform.inBuffer
local ____problems = require("floe.base.problems")
local attempt = ____problems.attempt
local ____table = require("floe.base.table")
local valueOf = ____table.valueOf
local ____registry = require("floe.manager.registry")
local find = ____registry.find
local isLoaded = ____registry.isLoaded
local load = ____registry.load
local ____records = require("floe.apply.keys.records")
local current = ____records.current
local isPlaced = ____records.isPlaced
local markOf = ____records.markOf
local placed = ____records.placed
--- Types keys as if the user had, with the count and the register that they gave.
function ____exports.feed(keys, mode)
    local normal = mode == "n" or mode == "x"
    local register = normal and vim.v.register ~= "\"" and "\"" .. vim.v.register or ""
    local count = normal and vim.v.count > 0 and tostring(vim.v.count) or ""
    vim.api.nvim_feedkeys(
        vim.keycode(keys),
        "im",
        false
    )
    vim.api.nvim_feedkeys(register .. count, "in", false)
end
--- It does without `vim.keymap.set`, whose checks and copies cost more than the mapping does.
local function set(key, buffer, given, options)
    if options == nil then
        options = key.options
    end
    local rhs, expr = given, options.expr
    if (key.within or key.state) ~= nil and not expr then
        expr = type(given) == "string"
        rhs = type(given) == "string" and (function() return require("floe.apply.keys.conditions").keysFor(key, given) end) or (function() return require("floe.apply.keys.conditions").call(key, given) end)
    elseif key.within == "text" and type(given) == "function" and given == key.rhs then
        rhs = function() return require("floe.apply.keys.conditions").keysFor(
            key,
            given()
        ) end
    end
    local ____options_0 = options
    local desc = ____options_0.desc
    local nowait = ____options_0.nowait
    local script = ____options_0.script
    local silent = ____options_0.silent
    local remap = ____options_0.remap
    local text = type(rhs) == "string" and rhs or ""
    local ____temp_1
    if type(rhs) == "string" then
        ____temp_1 = nil
    else
        ____temp_1 = rhs
    end
    local callback = ____temp_1
    local ____expr_2
    if expr then
        ____expr_2 = options.replace_keycodes ~= false
    else
        ____expr_2 = nil
    end
    local replace = ____expr_2
    local all = {
        callback = callback,
        desc = desc,
        expr = expr,
        nowait = nowait,
        script = script,
        silent = silent,
        noremap = not remap,
        replace_keycodes = replace
    }
    if buffer == 0 then
        vim.api.nvim_set_keymap(key.mode, key.lhs, text, all)
    else
        vim.api.nvim_buf_set_keymap(
            buffer,
            key.mode,
            key.lhs,
            text,
            all
        )
    end
    local ____opt_3 = placed[buffer]
    local record = ____opt_3 and ____opt_3[(key.mode .. " ") .. key.id]
    if record then
        record.mark = callback or markOf(current(key))
    end
end
function ____exports.unset(key, buffer)
    local ____pcall_8 = pcall
    local ____array_7 = __TS__SparseArrayNew(vim.keymap.del, key.mode, key.lhs)
    local ____inBuffer_6 = inBuffer
    local ____temp_5
    if buffer == 0 then
        ____temp_5 = nil
    else
        ____temp_5 = buffer
    end
    __TS__SparseArrayPush(
        ____array_7,
        ____inBuffer_6(____temp_5)
    )
    ____pcall_8(__TS__SparseArraySpread(____array_7))
end
--- Takes a default off the buffers that have it, where it would hide a key that the user maps for all, as in `on_attach`.
function ____exports.unshadow(slot)
    for buffer, records in pairs(placed) do
        do
            local ____temp_11
            if buffer == 0 then
                ____temp_11 = nil
            else
                local ____opt_9 = records[slot]
                ____temp_11 = ____opt_9 and ____opt_9.key
            end
            local key = ____temp_11
            if not key or key.user or not vim.api.nvim_buf_is_loaded(buffer) then
                goto __continue14
            end
            if vim.api.nvim_buf_call(
                buffer,
                function() return isPlaced(key, buffer) end
            ) == true then
                ____exports.unset(key, buffer)
            end
            records[slot] = nil
        end
        ::__continue14::
    end
end
local function loadNeeds(key)
    for ____, name in ipairs(key.needs) do
        load(name, "key " .. key.lhs)
    end
end
local function hasBegun(name)
    local ____opt_12 = find(name)
    return (____opt_12 and ____opt_12.began) ~= nil
end
--- A spec's key gets its meaning, or makes way, before its plugin loads. The plugin may then map it anew.
local function settle(key, buffer)
    if key.rhs ~= nil then
        set(key, buffer, key.rhs)
    elseif key.lhs == key.original then
        ____exports.unset(key, buffer)
    end
end
function ____exports.settleKeys(____bindingPattern0)
    local planned
    local name
    name = ____bindingPattern0.name
    planned = ____bindingPattern0.planned
    if planned.spec.keys == nil then
        return
    end
    for buffer, records in pairs(placed) do
        for ____, ____temp_14 in pairs(records) do
            local key
            key = ____temp_14.key
            do
                if not key.ofSpec or not __TS__ArrayIncludes(key.needs, name) or not __TS__ArrayEvery(
                    key.needs,
                    function(____, each) return hasBegun(each) end
                ) then
                    goto __continue28
                end
                local function run()
                    return (isPlaced(key, buffer) or buffer == 0 and current(key).buffer == 1) and settle(key, buffer)
                end
                attempt(
                    "key " .. key.lhs,
                    buffer == 0 and run or (function() return vim.api.nvim_buf_call(buffer, run) end)
                )
            end
            ::__continue28::
        end
    end
end
--- For a key whose real mapping can only be made, or used, once its plugins have loaded: load, then press it again.
local function setLoader(key, buffer)
    local ____key_15 = key
    local rhs = ____key_15.rhs
    local function prepare()
        if key.ofSpec or rhs == nil then
            settle(key, buffer)
        end
        loadNeeds(key)
        if not key.ofSpec and rhs ~= nil then
            set(key, buffer, rhs)
        end
        return rhs == nil and key.original or key.lhs
    end
    local ____key_options_16 = key.options
    local desc = ____key_options_16.desc
    local nowait = ____key_options_16.nowait
    if key.mode == "o" then
        set(
            key,
            buffer,
            function() return "<Ignore>" .. prepare() end,
            {desc = desc, nowait = nowait, expr = true, remap = true}
        )
    elseif #key.mode == 1 then
        set(
            key,
            buffer,
            function() return ____exports.feed(
                prepare(),
                key.mode
            ) end,
            {desc = desc, nowait = nowait}
        )
    else
        set(
            key,
            buffer,
            function()
                vim.schedule(prepare)
                return valueOf(rhs or key.lhs)
            end,
            {desc = desc, expr = true}
        )
    end
end
function ____exports.place(key, buffer, real)
    local ____real_17
    if real then
        ____real_17 = key.rhs
    else
        ____real_17 = key.fallback
    end
    local rhs = ____real_17
    if key.ofSpec then
        local idle = type(rhs) == "string" and (rhs == "" or string.lower(rhs) == "<nop>")
        local moved = rhs == nil and key.lhs ~= key.original
        if moved or not idle and not __TS__ArrayEvery(
            key.needs,
            function(____, name) return hasBegun(name) end
        ) then
            setLoader(key, buffer)
        elseif rhs ~= nil then
            set(key, buffer, rhs)
        end
    elseif key.passthrough and type(rhs) == "function" then
        set(
            key,
            buffer,
            function()
                local ____rhs_result_18 = rhs()
                if ____rhs_result_18 == nil then
                    ____rhs_result_18 = key.lhs
                end
                return ____rhs_result_18
            end,
            __TS__ObjectAssign({}, key.options, {expr = true})
        )
    elseif rhs ~= nil and (not real or __TS__ArrayEvery(
        key.needs,
        function(____, name) return isLoaded(name) end
    )) then
        set(key, buffer, rhs)
    elseif type(rhs) == "function" and not key.options.expr then
        set(
            key,
            buffer,
            function()
                loadNeeds(key)
                rhs()
            end
        )
    else
        setLoader(key, buffer)
    end
end
return ____exports
