-- Generated from src/apply/keys/users.ts. Do not edit.
local ____lualib = require("floe.lualib_bundle")
local __TS__ArrayIncludes = ____lualib.__TS__ArrayIncludes
local __TS__ArraySome = ____lualib.__TS__ArraySome
local __TS__ArrayFind = ____lualib.__TS__ArrayFind
local __TS__ArrayFilter = ____lualib.__TS__ArrayFilter
local ____exports = {}
local ____patch = require("floe.base.patch")
local patch = ____patch.patch
local paths = require("floe.base.paths")
local ____state = require("floe.base.state")
local state = ____state.state
local ____table = require("floe.base.table")
local entries = ____table.entries
local ____effects = require("floe.config.effects")
local callerOf = ____effects.callerOf
local effects = ____effects.effects
local ____registry = require("floe.manager.registry")
local beginListeners = ____registry.beginListeners
local live = ____registry.live
local onLoad = ____registry.onLoad
local running = ____registry.running
local ____key_names = require("floe.model.key_names")
local keyId = ____key_names.keyId
local singleModes = ____key_names.singleModes
local ____place = require("floe.apply.keys.place")
local unshadow = ____place.unshadow
local ____records = require("floe.apply.keys.records")
local current = ____records.current
local ownerOf = ____records.ownerOf
--- By buffer (0 for global), mode and key.
local theirs = {}
--- While plugins load: the user's global mappings as they were.
local saved = {}
local loading = 0
--- Their scripts may have mapped keys, which are looked for when a plugin is about to map any.
local scriptsRan = false
local function slotOf(buffer, mode, lhs)
    return (((tostring(buffer) .. " ") .. mode) .. " ") .. keyId(lhs)
end
local function claim(buffer, modes, lhs)
    for ____, mode in ipairs(singleModes(modes)) do
        theirs[slotOf(buffer, mode, lhs)] = {buffer = buffer, mode = mode, lhs = lhs}
        saved[slotOf(buffer, mode, lhs)] = nil
    end
end
--- Before any plugin has loaded, every mapping that is not Neovim's is theirs, those from Vimscript too.
function ____exports.claimMapped(only)
    for ____, modes in ipairs({"", "!", "t"}) do
        for ____, mapping in ipairs(vim.api.nvim_get_keymap(modes)) do
            do
                if (only and only(mapping)) == false or ownerOf(mapping, only and (mapping.mode or "") or modes) ~= nil then
                    goto __continue8
                end
                for mode in string.gmatch(mapping.mode or "n", ".") do
                    claim(0, mode == " " and "" or mode, mapping.lhs or "")
                end
            end
            ::__continue8::
        end
    end
end
--- A `:map` among the plugins passes no function. It is known by its script; or, from `vim.cmd`, by being for a typed character.
local function claimScripted()
    if not scriptsRan then
        return
    end
    scriptsRan = false
    local scripts = {}
    for ____, ____value in ipairs(vim.fn.getscriptinfo()) do
        local sid = ____value.sid
        local name = ____value.name
        if paths.isUsers("@" .. vim.fs.normalize(name, {expand_env = false})) then
            scripts[sid] = true
        end
    end
    ____exports.claimMapped(function(____bindingPattern0)
        local callback
        local mode
        local lhs
        local sid
        sid = ____bindingPattern0.sid
        if sid == nil then
            sid = 0
        end
        lhs = ____bindingPattern0.lhs
        if lhs == nil then
            lhs = ""
        end
        mode = ____bindingPattern0.mode
        callback = ____bindingPattern0.callback
        return callback == nil and (scripts[sid] ~= nil or mode == "i" and #lhs == 1)
    end)
end
--- The keys of the plan, and those that the user's files and hooks have mapped.
function ____exports.claimDeclared()
    for ____, ____value in ipairs(state.plan.keys) do
        local user = ____value.user
        local ofSpec = ____value.ofSpec
        local scope = ____value.scope
        local mode = ____value.mode
        local lhs = ____value.lhs
        if user and not ofSpec and scope == "global" then
            claim(0, mode, lhs)
        end
    end
    for ____, ____value in ipairs(effects) do
        local kind = ____value.kind
        local target = ____value.target
        if kind == "key" then
            claim(0, target[1], target[2])
        end
    end
    if running.manager then
        scriptsRan = true
    end
end
--- Plugins that map keys for typing long after they load, as completion engines do, hand them on to the old mapping.
local function isTyping(mode)
    return mode == "i" or mode == "s" or mode == "c"
end
local function mayMap(plugin, buffer, mode)
    if not Ice.protect_keys and (plugin.planned.theirs or not plugin.planned.shipped) then
        return true
    end
    if buffer == 0 then
        return isTyping(mode) and loading == 0
    end
    local ____vim_bo_buffer_2 = vim.bo[buffer]
    local buftype = ____vim_bo_buffer_2.buftype
    local buflisted = ____vim_bo_buffer_2.buflisted
    if buftype ~= "" or not buflisted or plugin.name == "which-key.nvim" then
        return true
    end
    if isTyping(mode) then
        local ____temp_11 = not plugin.planned.shipped
        if not ____temp_11 then
            local ____opt_9 = state.plan.roles.completion
            local ____opt_3 = ____opt_9 and ____opt_9.holder
            if ____opt_3 ~= nil then
                local ____opt_6 = state.plan.roles.completion
                local ____opt_4 = ____opt_6 and ____opt_6.holder
                ____opt_3 = __TS__ArrayIncludes(____opt_4 and ____opt_4.plugins, plugin.name)
            end
            ____temp_11 = ____opt_3 == true
        end
        return ____temp_11
    end
    return loading == 0 and vim.fn.expand("<abuf>") == ""
end
local function isTheirs(buffer, mode, lhs)
    local id = keyId(lhs)
    local function inSpec(key)
        return key.ofSpec == true and key.mode == mode and key.id == id
    end
    local claimed = (theirs[slotOf(0, mode, lhs)] or theirs[slotOf(buffer, mode, lhs)]) ~= nil or buffer ~= 0 and isTyping(mode) and __TS__ArraySome(
        state.plan.keys,
        function(____, key) return inSpec(key) end
    )
    return claimed and current({mode = mode, lhs = lhs}).lhs ~= nil
end
--- The modes that a call may map, if that is not all that it asks for.
local function admitted(source, buffer, modes, lhs)
    if vim.startswith(source, ("@" .. paths.root) .. "/lua/floe/") then
        return nil
    end
    if paths.isUsers(source) then
        if buffer == 0 then
            for ____, mode in ipairs(singleModes(modes)) do
                unshadow((mode .. " ") .. keyId(lhs))
            end
        end
        claim(buffer, modes, lhs)
        return nil
    end
    if vim.startswith(
        source,
        ("@" .. tostring(vim.env.VIMRUNTIME)) .. "/"
    ) then
        return nil
    end
    claimScripted()
    local all = singleModes(modes)
    if not __TS__ArraySome(
        all,
        function(____, mode) return isTheirs(buffer, mode, lhs) end
    ) then
        return nil
    end
    local ____opt_12 = __TS__ArrayFind(
        entries(live),
        function(____, ____bindingPattern0)
            local dir
            dir = ____bindingPattern0[2].dir
            return vim.startswith(source, ("@" .. dir) .. "/")
        end
    )
    local plugin = ____opt_12 and ____opt_12[2]
    local free = plugin and __TS__ArrayFilter(
        all,
        function(____, mode) return not isTheirs(buffer, mode, lhs) or mayMap(plugin, buffer, mode) end
    )
    local ____temp_16
    if (free and #free) == #all then
        ____temp_16 = nil
    else
        ____temp_16 = free
    end
    return ____temp_16
end
local function guarded(original, ____local)
    return function(...)
        local first = select(1, ...)
        local given, lhs, rhs, options = select(____local and 2 or 1, ...)
        local buffer = not ____local and 0 or (first == 0 and vim.api.nvim_get_current_buf() or first)
        local ____pcall_20 = pcall
        local ____admitted_19 = admitted
        local ____opt_17 = callerOf(2)
        local ok, modes = ____pcall_20(
            ____admitted_19,
            ____opt_17 and ____opt_17.source or "",
            buffer,
            given,
            lhs
        )
        if not ok or modes == nil then
            return original(...)
        end
        for ____, mode in ipairs(modes) do
            if ____local then
                original(
                    first,
                    mode,
                    lhs,
                    rhs,
                    options
                )
            else
                original(mode, lhs, rhs, options)
            end
        end
    end
end
--- A Vimscript `:map` passes no function, so it is undone afterwards.
function ____exports.beforePlugins()
    local ____loading_21 = loading
    loading = ____loading_21 + 1
    if ____loading_21 > 0 then
        return
    end
    claimScripted()
    saved = {}
    for slot, key in pairs(theirs) do
        local mapping = key.buffer == 0 and Ice.protect_keys and current(key) or ({})
        if mapping.lhs ~= nil and mapping.buffer ~= 1 then
            saved[slot] = mapping
        end
    end
end
function ____exports.afterPlugins()
    local ____temp_22 = loading == 0
    if not ____temp_22 then
        loading = loading - 1
        ____temp_22 = loading > 0
    end
    if ____temp_22 then
        return
    end
    for slot, before in pairs(saved) do
        local key = theirs[slot]
        local now = current(key)
        local kept = now.callback == before.callback and now.rhs == before.rhs
        if not kept and now.buffer ~= 1 and ownerOf(now, key.mode) ~= "Floe" then
            vim.fn.mapset(
                string.sub(key.mode, 1, 1),
                #key.mode == 2,
                before
            )
        end
    end
end
local watching = false
function ____exports.watch()
    ____exports.claimDeclared()
    if watching then
        return
    end
    watching = true
    local api = vim.api
    patch(
        "Neovim: nvim_set_keymap",
        api,
        "nvim_set_keymap",
        function(original) return guarded(original, false) end
    )
    patch(
        "Neovim: nvim_set_keymap",
        api,
        "nvim_buf_set_keymap",
        function(original) return guarded(original, true) end
    )
    beginListeners[#beginListeners + 1] = ____exports.beforePlugins
    onLoad(____exports.afterPlugins)
end
return ____exports
