-- Generated from src/foreign/free_keys.ts. Do not edit.
local ____lualib = require("floe.lualib_bundle")
local __TS__ArrayIncludes = ____lualib.__TS__ArrayIncludes
local __TS__ArrayFilter = ____lualib.__TS__ArrayFilter
local __TS__ArrayMap = ____lualib.__TS__ArrayMap
local __TS__ArrayFlatMap = ____lualib.__TS__ArrayFlatMap
local __TS__ArraySplice = ____lualib.__TS__ArraySplice
local __TS__ArraySome = ____lualib.__TS__ArraySome
local ____exports = {}
local ____place = require("floe.apply.keys.place")
local place = ____place.place
local unset = ____place.unset
local ____records = require("floe.apply.keys.records")
local current = ____records.current
local isPlaced = ____records.isPlaced
local placed = ____records.placed
local takenByUser = ____records.takenByUser
local ____events = require("floe.base.events")
local listen = ____events.listen
local ____fs = require("floe.base.fs")
local list = ____fs.list
local read = ____fs.read
local ____platform = require("floe.base.platform")
local inBuffer = ____platform.inBuffer
local ____problems = require("floe.base.problems")
local attempt = ____problems.attempt
local ____table = require("floe.base.table")
local entries = ____table.entries
local ____text = require("floe.base.text")
local matchesAny = ____text.matchesAny
local ____registry = require("floe.manager.registry")
local beginListeners = ____registry.beginListeners
local live = ____registry.live
local onLoad = ____registry.onLoad
local ____key_names = require("floe.model.key_names")
local isWaiting = ____key_names.isWaiting
--- Plugins for typing hand a key on to the mapping that they find, so those modes stay.
local MODES = {"n", "x", "o"}
--- Returns the function that puts back those that no one has taken meanwhile.
local function liftDefaults(buffer)
    local lifted = __TS__ArrayFilter(
        entries(placed[buffer]),
        function(____, ____bindingPattern0)
            local key
            key = ____bindingPattern0[2].key
            return not key.user and __TS__ArrayIncludes(MODES, key.mode) and not vim.startswith(key.lhs, "<leader>") and isPlaced(key, buffer)
        end
    )
    for ____, ____value in ipairs(lifted) do
        local key = ____value[2].key
        unset(key, buffer)
    end
    return function()
        for ____, ____value in ipairs(lifted) do
            local slot = ____value[1]
            local record = ____value[2]
            local ____opt_0 = placed[buffer]
            if (____opt_0 and ____opt_0[slot]) == record and not takenByUser(record.key, buffer) then
                attempt(
                    "key " .. record.key.lhs,
                    function() return place(record.key, buffer, record.real) end
                )
            end
        end
    end
end
--- To `mapcheck`, the hints' mapping of `g` takes every key that begins with it.
local function liftHints()
    local lifted = __TS__ArrayFlatMap(
        MODES,
        function(____, mode) return __TS__ArrayMap(
            __TS__ArrayFilter(
                vim.api.nvim_buf_get_keymap(0, mode),
                function(____, mapping) return isWaiting(mapping) end
            ),
            function(____, mapping) return {mode = mode, lhs = mapping.lhs or "", mapping = mapping} end
        ) end
    )
    for ____, ____value in ipairs(lifted) do
        local mode = ____value.mode
        local lhs = ____value.lhs
        vim.keymap.del(
            mode,
            lhs,
            inBuffer(0)
        )
    end
    return function()
        for ____, key in ipairs(lifted) do
            if current(key).lhs == nil then
                vim.fn.mapset(key.mode, false, key.mapping)
            end
        end
    end
end
--- Clears the keys for the current buffer, until the function that it returns is called or the editor is idle.
local function lift()
    local buffer = vim.api.nvim_get_current_buf()
    local undos = {
        liftHints(),
        liftDefaults(buffer),
        liftDefaults(0)
    }
    local function restore()
        local hints, own, global = unpack(
            __TS__ArraySplice(undos, 0),
            1,
            3
        )
        if global ~= nil then
            global()
        end
        if hints and own and vim.api.nvim_buf_is_valid(buffer) then
            vim.api.nvim_buf_call(
                buffer,
                function()
                    own()
                    return hints()
                end
            )
        end
    end
    vim.schedule(restore)
    return restore
end
function ____exports.withFreeKeys(body)
    local restore = lift()
    body()
    restore()
end
local function looks(____bindingPattern0)
    local dir
    local name
    name = ____bindingPattern0.name
    dir = ____bindingPattern0.dir
    local function asks(file)
        return vim.endswith(file, ".vim") and matchesAny((read((dir .. "/plugin/") .. file)) or "", {"maparg", "mapcheck", "<unique>"})
    end
    return name == "leap.nvim" or __TS__ArraySome(
        list(dir .. "/plugin"),
        function(____, file) return asks(file) end
    )
end
local ZERO = "lsp-zero.nvim"
--- It looks when a server attaches.
local function beforeAttaching()
    listen(
        nil,
        "LspAttach",
        function(____bindingPattern0)
            local buf
            buf = ____bindingPattern0.buf
            if live[ZERO] then
                vim.api.nvim_buf_call(
                    buf,
                    function()
                        lift()
                        return nil
                    end
                )
            end
        end
    )
end
local watching = false
function ____exports.watch()
    if watching then
        return
    end
    watching = true
    local restores = {}
    beginListeners[#beginListeners + 1] = function(plugin)
        if plugin.planned.shipped then
            return
        end
        if looks(plugin) then
            restores[plugin] = lift()
        end
        if plugin.name == ZERO then
            beforeAttaching()
        end
    end
    beforeAttaching()
    onLoad(function(plugin)
        local ____opt_4 = restores[plugin]
        return ____opt_4 and ____opt_4()
    end)
end
return ____exports
