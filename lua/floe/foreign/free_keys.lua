-- Generated from src/foreign/free_keys.ts. Do not edit.
local ____lualib = require("floe.lualib_bundle")
local __TS__StringIncludes = ____lualib.__TS__StringIncludes
local __TS__ArrayFilter = ____lualib.__TS__ArrayFilter
local __TS__ArraySplice = ____lualib.__TS__ArraySplice
local __TS__ArraySome = ____lualib.__TS__ArraySome
local __TS__ArrayForEach = ____lualib.__TS__ArrayForEach
local ____exports = {}
local ____place = require("floe.apply.keys.place")
local place = ____place.place
local unset = ____place.unset
local ____records = require("floe.apply.keys.records")
local isPlaced = ____records.isPlaced
local placed = ____records.placed
local takenByUser = ____records.takenByUser
local ____events = require("floe.base.events")
local listen = ____events.listen
local ____fs = require("floe.base.fs")
local list = ____fs.list
local read = ____fs.read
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
--- Takes the defaults off, and returns the function that puts back those that no one has taken meanwhile.
local function lift(buffer)
    local lifted = __TS__ArrayFilter(
        entries(placed[buffer]),
        function(____, ____bindingPattern0)
            local key
            key = ____bindingPattern0[2].key
            return not key.user and __TS__StringIncludes("nxo", key.mode) and not vim.startswith(key.lhs, "<leader>") and isPlaced(key, buffer)
        end
    )
    for ____, ____value in ipairs(lifted) do
        local key = ____value[2].key
        unset(key, buffer)
    end
    local function restore()
        for ____, ____value in ipairs(__TS__ArraySplice(lifted, 0)) do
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
    local function finish()
        return vim.api.nvim_buf_is_valid(buffer) and vim.api.nvim_buf_call(buffer, restore)
    end
    vim.schedule(finish)
    return finish
end
function ____exports.withFreeKeys(body)
    local restore = lift(0)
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
                    function() return __TS__ArrayForEach(
                        {0, buf},
                        function(____, scope) return lift(scope) end
                    ) end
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
            restores[plugin] = lift(0)
        end
        if plugin.name == ZERO then
            beforeAttaching()
        end
    end
    beforeAttaching()
    onLoad(function(plugin)
        local ____opt_2 = restores[plugin]
        return ____opt_2 and ____opt_2()
    end)
end
return ____exports
