-- Generated from src/inspect/redact.ts. Do not edit.
local ____lualib = require("floe.lualib_bundle")
local __TS__ArrayMap = ____lualib.__TS__ArrayMap
local ____exports = {}
local ____fs = require("floe.base.fs")
local read = ____fs.read
local walk = ____fs.walk
local paths = require("floe.base.paths")
local ____text = require("floe.base.text")
local capture = ____text.capture
local firstLine = ____text.firstLine
local matches = ____text.matches
local GAP = "…"
--- A host's name, a file's or a key is one word, in any alphabet, and so is not let through by its parts.
local WORD = "[^%s!-/:-@[-^`{-~][^%s!-,/:-@[-^`{-~]*"
--- From the errors of Lua, git and the system, which Floe only passes on.
local BORROWED = "arithmetic compare concatenate eof malformed overflow perform unexpected unfinished upvalue\n  access authentication certificate denied fatal permission refused resolve unable"
local function vocabulary()
    local known = {}
    local files = {
        paths.root .. "/pins.json",
        unpack(walk(paths.root .. "/lua/floe", 8))
    }
    for ____, text in ipairs({
        BORROWED,
        unpack(__TS__ArrayMap(
            files,
            function(____, file) return string.lower((read(file)) or "") end
        ))
    }) do
        for ____, pattern in ipairs({"[%w_]+", "[%w_][%w_.%-]*[%w_]"}) do
            for word in string.gmatch(text, pattern) do
                known[word] = true
            end
        end
    end
    local home = vim.fs.basename(vim.uv.os_homedir() or "")
    local ____opt_0 = vim.uv.os_get_passwd()
    local names = {
        home,
        ____opt_0 and ____opt_0.username,
        vim.env.USER,
        vim.env.USERNAME,
        vim.fn.hostname()
    }
    for ____, name in pairs(names) do
        known[string.lower(name)] = nil
    end
    return known
end
function ____exports.redactor()
    local known = vocabulary()
    local function plain(word)
        return (known[string.lower(word)] ~= nil or matches(word, "^E?%d%d?%d?$") or matches(word, "^E%d%d%d%d$")) and word or GAP
    end
    local function word(found)
        local name, stop = string.match(found, "^(.-)(%.*)$")
        if name == nil then
            name = ""
        end
        local composed = matches(name, "^Ice%.") or matches(name, "^vim%.") or matches(name, "%.lua$")
        return (composed and (string.gsub(name, "[^.]+", plain)) or plain(name)) .. tostring(stop)
    end
    --- Of a path, an address or an assignment, only what tells a file's place in a config or a plugin.
    local function token(found)
        if not matches(found, "[/\\@=]") or #found == 1 then
            return found
        end
        return capture("/" .. found, "^.*/(lua/[^@=]*%.%a+[:%d]*)") or capture(found, "/(%.floe%.lua[:%d]*)") or GAP
    end
    return function(message)
        local text = (string.gsub(
            firstLine(message),
            "%f[%S]'(.-)'",
            function(inside) return matches(inside, "^[^%s\"']+$") and ("'" .. inside) .. "'" or ("'" .. GAP) .. "'" end
        ))
        text = (string.gsub(text, "\".-\"", ("\"" .. GAP) .. "\""))
        return (string.gsub((string.gsub(text, "%S+", token)), WORD, word))
    end
end
return ____exports
