-- Generated from src/apply/keymaps.ts. Do not edit.
local ____lualib = require("floe.lualib_bundle")
local __TS__SparseArrayNew = ____lualib.__TS__SparseArrayNew
local __TS__SparseArrayPush = ____lualib.__TS__SparseArrayPush
local __TS__SparseArraySpread = ____lualib.__TS__SparseArraySpread
local __TS__ObjectAssign = ____lualib.__TS__ObjectAssign
local __TS__ArrayEvery = ____lualib.__TS__ArrayEvery
local __TS__ArraySome = ____lualib.__TS__ArraySome
local ____exports = {}
local ____events = require("floe.base.events")
local freshGroup = ____events.freshGroup
local listen = ____events.listen
local ____problems = require("floe.base.problems")
local attempt = ____problems.attempt
local ____state = require("floe.base.state")
local state = ____state.state
local ____table = require("floe.base.table")
local addOnce = ____table.addOnce
local ____registry = require("floe.manager.registry")
local isInstalled = ____registry.isInstalled
local isLoaded = ____registry.isLoaded
local load = ____registry.load
--- By buffer (0 for global), then by mode and key.
local placed = {}
local stock = {}
local actionsRun = {}
local function markOf(mapping)
    local ____mapping_callback_1 = mapping.callback
    if ____mapping_callback_1 == nil then
        local ____temp_0
        if mapping.lhs == nil then
            ____temp_0 = nil
        else
            ____temp_0 = (mapping.lhs .. " ") .. tostring(mapping.rhs)
        end
        ____mapping_callback_1 = ____temp_0
    end
    return ____mapping_callback_1
end
--- Notes Neovim's own mappings before the user's files run. Any other that turns up is the user's.
function ____exports.rememberStockKeys()
    for ____, mode in ipairs({"", "!"}) do
        for ____, mapping in ipairs(vim.api.nvim_get_keymap(mode)) do
            stock[markOf(mapping) or ""] = true
        end
    end
end
local function current(key)
    local abbreviation = #key.mode == 2
    return vim.fn.maparg(
        key.lhs,
        string.sub(key.mode, 1, 1),
        abbreviation,
        true
    )
end
local function feed(keys, mode)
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
local function set(key, buffer, rhs, options)
    if options == nil then
        options = key.options
    end
    local ____vim_keymap_set_6 = vim.keymap.set
    local ____array_5 = __TS__SparseArrayNew(key.mode, key.lhs, rhs)
    local ____vim_tbl_extend_4 = vim.tbl_extend
    local ____options_3 = options
    local ____temp_2
    if buffer == 0 then
        ____temp_2 = nil
    else
        ____temp_2 = buffer
    end
    __TS__SparseArrayPush(
        ____array_5,
        ____vim_tbl_extend_4("force", ____options_3, {buffer = ____temp_2})
    )
    ____vim_keymap_set_6(__TS__SparseArraySpread(____array_5))
    local ____opt_7 = placed[buffer]
    local record = ____opt_7 and ____opt_7[(key.mode .. " ") .. key.id]
    if record then
        record.mark = markOf(current(key))
    end
end
local function unset(key, buffer)
    local ____pcall_11 = pcall
    local ____array_10 = __TS__SparseArrayNew(vim.keymap.del, key.mode, key.lhs)
    local ____temp_9
    if buffer == 0 then
        ____temp_9 = nil
    else
        ____temp_9 = buffer
    end
    __TS__SparseArrayPush(____array_10, {buffer = ____temp_9})
    ____pcall_11(__TS__SparseArraySpread(____array_10))
end
local function loadNeeds(key)
    for ____, name in ipairs(key.needs) do
        load(name, "key " .. key.lhs)
    end
end
--- For a key whose real mapping can only be made, or used, once its plugins have loaded: load, then press it again.
local function setLoader(key, buffer)
    local ____key_12 = key
    local rhs = ____key_12.rhs
    local moved = key.lhs ~= key.original
    local function prepare()
        if rhs == nil and not moved then
            unset(key, buffer)
        end
        loadNeeds(key)
        if rhs ~= nil then
            set(key, buffer, rhs)
        end
        return rhs == nil and key.original or key.lhs
    end
    local ____key_options_13 = key.options
    local desc = ____key_options_13.desc
    local nowait = ____key_options_13.nowait
    if key.mode == "o" then
        set(
            key,
            buffer,
            function() return "<Ignore>" .. prepare() end,
            {desc = desc, nowait = nowait, expr = true, remap = true}
        )
    else
        set(
            key,
            buffer,
            function() return feed(
                prepare(),
                key.mode
            ) end,
            {desc = desc, nowait = nowait}
        )
    end
end
local function place(key, buffer, real)
    local ____real_14
    if real then
        ____real_14 = key.rhs
    else
        ____real_14 = key.fallback
    end
    local rhs = ____real_14
    if key.passthrough and type(rhs) == "function" then
        set(
            key,
            buffer,
            function()
                local ____rhs_result_15 = rhs()
                if ____rhs_result_15 == nil then
                    ____rhs_result_15 = key.lhs
                end
                return ____rhs_result_15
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
--- Whether someone other than Floe or Neovim has mapped the key. A user's own buffer-local key need not yield to a global one.
local function takenByUser(key, buffer)
    local mapping = current(key)
    local mark = markOf(mapping)
    if mark == nil or stock[mark] ~= nil then
        return false
    end
    if mapping.buffer == 1 and buffer == 0 then
        return false
    end
    if mapping.buffer ~= 1 and buffer ~= 0 and key.user then
        return false
    end
    local ____opt_18 = placed[mapping.buffer == 1 and buffer or 0]
    local ____opt_16 = ____opt_18 and ____opt_18[(key.mode .. " ") .. key.id]
    return (____opt_16 and ____opt_16.mark) ~= mark
end
local function syncScope(buffer, applies)
    local ____placed_20, ____buffer_21 = placed, buffer
    if ____placed_20[____buffer_21] == nil then
        ____placed_20[____buffer_21] = {}
    end
    local records = placed[buffer]
    local wanted = {}
    for ____, key in ipairs(state.plan.keys) do
        do
            if not applies(key.scope) or key.action and not (actionsRun[key.action.id] ~= nil) then
                goto __continue37
            end
            local real = __TS__ArrayEvery(
                key.needs,
                function(____, name) return isInstalled(name) end
            )
            if not real and key.fallback == nil then
                goto __continue37
            end
            local slot = (key.mode .. " ") .. key.id
            wanted[slot] = key
            local ____opt_23 = records[slot]
            if (____opt_23 and ____opt_23.key) == key and records[slot].real == real or takenByUser(key, buffer) then
                goto __continue37
            end
            records[slot] = {key = key, real = real, mark = nil}
            attempt(
                "key " .. key.lhs,
                function() return place(key, buffer, real) end
            )
        end
        ::__continue37::
    end
    for slot, record in pairs(records) do
        do
            if wanted[slot] then
                goto __continue44
            end
            local mapping = current(record.key)
            if markOf(mapping) == record.mark or buffer == 0 and mapping.buffer == 1 then
                unset(record.key, buffer)
            end
            records[slot] = nil
        end
        ::__continue44::
    end
end
local function syncBuffer(buffer, leaving)
    local served = _G.package.loaded["vim.lsp"] ~= nil and __TS__ArraySome(
        vim.lsp.get_clients({bufnr = buffer}),
        function(____, client) return client.id ~= leaving end
    )
    local ____opt_25 = vim.bo[buffer]
    local filetype = "ft:" .. tostring(____opt_25 and ____opt_25.filetype)
    vim.api.nvim_buf_call(
        buffer,
        function() return syncScope(
            buffer,
            function(scope)
                local ____temp_27
                if scope == "lsp" then
                    ____temp_27 = served
                else
                    ____temp_27 = scope == filetype
                end
                return ____temp_27
            end
        ) end
    )
end
--- Notes that an action has run, and returns whether any key waited for it.
function ____exports.markRun(action)
    actionsRun[action] = true
    return __TS__ArraySome(
        state.plan.keys,
        function(____, key)
            local ____opt_28 = key.action
            return (____opt_28 and ____opt_28.id) == action
        end
    )
end
--- Makes the keys match the plan, and what has been installed and run so far. Call it after any of those changes.
function ____exports.syncKeys()
    syncScope(
        0,
        function(scope) return scope == "global" end
    )
    for ____, buffer in ipairs(vim.api.nvim_list_bufs()) do
        local ____vim_api_nvim_buf_is_loaded_result_33 = vim.api.nvim_buf_is_loaded(buffer)
        if ____vim_api_nvim_buf_is_loaded_result_33 then
            local ____placed_buffer_32 = placed[buffer]
            if not ____placed_buffer_32 then
                local ____opt_30 = vim.bo[buffer]
                ____placed_buffer_32 = (____opt_30 and ____opt_30.filetype) ~= ""
            end
            ____vim_api_nvim_buf_is_loaded_result_33 = ____placed_buffer_32
        end
        if ____vim_api_nvim_buf_is_loaded_result_33 then
            syncBuffer(buffer)
        end
    end
    local group = freshGroup("keys")
    local filetypes = {}
    for ____, ____value in ipairs(state.plan.keys) do
        local scope = ____value.scope
        if vim.startswith(scope, "ft:") then
            addOnce(
                filetypes,
                string.sub(scope, 4)
            )
        end
    end
    if #filetypes > 0 then
        listen(
            group,
            "FileType",
            function(____bindingPattern0)
                local buf
                buf = ____bindingPattern0.buf
                return syncBuffer(buf)
            end,
            {pattern = filetypes}
        )
    end
    listen(
        group,
        "LspAttach",
        function(____bindingPattern0)
            local buf
            buf = ____bindingPattern0.buf
            return syncBuffer(buf)
        end
    )
    listen(
        group,
        "LspDetach",
        function(____bindingPattern0)
            local data
            local buf
            buf = ____bindingPattern0.buf
            data = ____bindingPattern0.data
            return placed[buf] and syncBuffer(buf, data.client_id)
        end
    )
    listen(
        group,
        {"BufDelete", "BufWipeout"},
        function(____bindingPattern0)
            local buf
            buf = ____bindingPattern0.buf
            placed[buf] = nil
            return nil
        end
    )
end
return ____exports
