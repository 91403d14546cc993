-- Generated from src/config/mentions.ts. Do not edit.
local ____lualib = require("floe.lualib_bundle")
local __TS__ArraySome = ____lualib.__TS__ArraySome
local __TS__ArrayFilter = ____lualib.__TS__ArrayFilter
local ____exports = {}
local ____fs = require("floe.base.fs")
local list = ____fs.list
local read = ____fs.read
local walk = ____fs.walk
local paths = require("floe.base.paths")
local ____text = require("floe.base.text")
local matchesAny = ____text.matchesAny
local ____sources = require("floe.config.sources")
local ran = ____sources.ran
--- Whether one of these Lua patterns is in any of the user's Lua or Vim files.
function ____exports.mentions(...)
    local patterns = {...}
    if not ran.code then
        return false
    end
    local function has(file)
        return matchesAny(file, {"%.lua$", "%.vim$"}) and matchesAny((read(file)) or "", patterns)
    end
    return __TS__ArraySome(
        ran.sources,
        function(____, ____bindingPattern0)
            local text
            text = ____bindingPattern0.text
            return matchesAny(text, patterns)
        end
    ) or __TS__ArraySome(
        __TS__ArrayFilter(
            list(paths.custom),
            function(____, name) return name ~= "pack" and name ~= "node_modules" and not vim.startswith(name, ".") end
        ),
        function(____, name) return has((paths.custom .. "/") .. name) or __TS__ArraySome(
            walk((paths.custom .. "/") .. name, 8),
            function(____, file) return has(file) end
        ) end
    )
end
return ____exports
