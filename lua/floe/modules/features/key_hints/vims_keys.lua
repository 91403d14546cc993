-- Generated from modules/features/key_hints/vims_keys.ts. Do not edit.
local ____lualib = require("floe.lualib_bundle")
local __TS__ArrayIncludes = ____lualib.__TS__ArrayIncludes
local __TS__ArraySome = ____lualib.__TS__ArraySome
local ____exports = {}
local ____api = require("floe.api")
local inBuffer = ____api.inBuffer
local patch = ____api.patch
local use = ____api.use
local function triggers()
    return use("which-key.triggers")
end
local function state()
    return use("which-key.state")
end
local START = "<Plug>(floe-key-hints)"
local pressed = ""
--- After an operator or `<C-o>`, a mapping that runs code would be the motion or the command. It knows no Replace mode.
local HINTED = {
    "n",
    "nt",
    "v",
    "V",
    string.char(22),
    "s",
    "S",
    string.char(19),
    "i",
    "c",
    "t"
}
local function onPrefix(trigger)
    pressed = trigger.keys
    if __TS__ArrayIncludes(
        HINTED,
        vim.fn.mode(true)
    ) and tostring(vim.fn.reg_recording()) .. tostring(vim.fn.reg_executing()) == "" then
        return START
    end
    local hinted = use("which-key.buf").get({mode = trigger.mode})
    if hinted then
        triggers().suspend(hinted)
    end
    triggers().del(trigger)
    vim.api.nvim_feedkeys(
        vim.keycode(trigger.keys),
        "mi",
        false
    )
    return ""
end
local function isLeaders(keys)
    local ____vim_g_mapleader_0 = vim.g.mapleader
    if ____vim_g_mapleader_0 == nil then
        ____vim_g_mapleader_0 = "\\"
    end
    local ____vim_g_maplocalleader_1 = vim.g.maplocalleader
    if ____vim_g_maplocalleader_1 == nil then
        ____vim_g_maplocalleader_1 = "\\"
    end
    return __TS__ArraySome(
        {____vim_g_mapleader_0, ____vim_g_maplocalleader_1},
        function(____, leader) return vim.startswith(
            vim.keycode(keys),
            vim.keycode(tostring(leader))
        ) end
    )
end
function ____exports.keepVimsKeys()
    vim.keymap.set(
        {
            "n",
            "v",
            "i",
            "c",
            "t"
        },
        START,
        function() return state().start({keys = pressed}) end,
        {desc = "Key hints"}
    )
    patch(
        "which-key: add",
        triggers,
        "add",
        function(add) return function(trigger)
            add(trigger)
            if not triggers().has(trigger) then
                return
            end
            local desc = vim.trim("which-key-trigger " .. (trigger.plugin or ""))
            vim.keymap.set(
                trigger.mode,
                trigger.keys,
                function() return onPrefix(trigger) end,
                inBuffer(trigger.buf, {desc = desc, expr = true, nowait = true})
            )
        end end
    )
    patch(
        "which-key: check",
        state,
        "check",
        function(check) return function(reading, key)
            local ____reading_node_2 = reading.node
            local keys = ____reading_node_2.keys
            if key ~= nil then
                state().recursion = 0
            end
            local taken = keys == "" and ({"<Esc>", "<BS>", "<C-D>", "<C-U>"}) or (isLeaders(keys) and ({}) or ({"<Esc>", "<BS>"}))
            local ____temp_3
            if key ~= nil and __TS__ArrayIncludes(taken, key) then
                state().execute(reading, key)
                ____temp_3 = nil
            else
                ____temp_3 = check(reading, key)
            end
            return ____temp_3
        end end
    )
    patch(
        "which-key: execute",
        state,
        "execute",
        function(execute) return function(reading, key, node)
            local ____vim_v_4 = vim.v
            local count = ____vim_v_4.count
            local register = ____vim_v_4.register
            local result = execute(reading, key, node)
            local named = register ~= use("which-key.util").reg()
            if reading.mode.mode == "x" and reading.filter.keys ~= nil then
                vim.api.nvim_feedkeys(
                    (named and "\"" .. register or "") .. tostring(count > 0 and count or ""),
                    "ni",
                    false
                )
            end
            return result
        end end
    )
end
return ____exports
