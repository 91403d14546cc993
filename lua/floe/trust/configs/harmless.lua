-- Generated from src/trust/configs/harmless.ts. Do not edit.
local ____lualib = require("floe.lualib_bundle")
local __TS__ArrayMap = ____lualib.__TS__ArrayMap
local __TS__ArrayUnshift = ____lualib.__TS__ArrayUnshift
local __TS__ArrayIncludes = ____lualib.__TS__ArrayIncludes
local __TS__ArraySlice = ____lualib.__TS__ArraySlice
local __TS__ArraySome = ____lualib.__TS__ArraySome
local __TS__ArrayEvery = ____lualib.__TS__ArrayEvery
local ____exports = {}
local ____text = require("floe.base.text")
local capture = ____text.capture
local globPattern = ____text.globPattern
local matches = ____text.matches
local ____formats = require("floe.trust.configs.formats")
local settingsOf = ____formats.settingsOf
local BY_EXTENSION = {
    cfg = "ini",
    ini = "ini",
    json = "json",
    json5 = "json",
    jsonc = "json",
    toml = "toml",
    yaml = "yaml",
    yml = "yaml"
}
local function stepsOf(path)
    return __TS__ArrayMap(
        vim.split(path, ".", {plain = true}),
        function(____, step) return globPattern(step) end
    )
end
--- The keys that are left below the steps of a path; "above" if they end before it does; nothing if they lead elsewhere.
local function below(steps, keys)
    local rest = {unpack(keys)}
    for ____, step in ipairs(steps) do
        local key = table.remove(rest, 1)
        if key == nil then
            return "above"
        end
        local head, tail = string.match(
            matches(step, "%*") and "" or key,
            "^(.-)%.(.*)$"
        )
        if not matches(
            string.lower(head or key),
            step
        ) then
            return nil
        end
        if tail ~= nil then
            __TS__ArrayUnshift(rest, tail)
        end
    end
    return rest
end
local function allowance(entry)
    local steps, values = stepsOf(capture(entry, "^[^=]*") or entry), capture(entry, "=(.*)")
    return function(____bindingPattern0)
        local value
        local keys
        keys = ____bindingPattern0[1]
        value = ____bindingPattern0[2]
        local rest = below(steps, keys)
        if rest == nil or rest == "above" then
            return rest == "above" and value == nil
        end
        if values == nil then
            return true
        end
        return #rest == 0 and (value == nil or __TS__ArrayIncludes(
            vim.split(values, "|", {plain = true}),
            value
        ))
    end
end
function ____exports.isHarmless(text, path, ____bindingPattern0)
    local format
    local within
    local harmless
    harmless = ____bindingPattern0.harmless
    if harmless == nil then
        harmless = ""
    end
    within = ____bindingPattern0.within
    format = ____bindingPattern0.format
    local kind = format or BY_EXTENSION[string.lower(capture(path, "%.(%w+)$") or "")]
    local ____temp_0
    if kind == nil then
        ____temp_0 = nil
    else
        ____temp_0 = settingsOf(text, kind)
    end
    local settings = ____temp_0
    if settings == nil then
        return false
    end
    local section = within == nil and ({}) or stepsOf(within)
    local allowed = __TS__ArrayMap(
        vim.split(harmless, "%s+", {trimempty = true}),
        function(____, entry) return allowance(entry) end
    )
    return __TS__ArrayEvery(
        settings,
        function(____, ____bindingPattern0)
            local value
            local keys
            keys = ____bindingPattern0[1]
            value = ____bindingPattern0[2]
            local own = below(section, keys)
            if own == nil then
                return not __TS__ArraySome(
                    __TS__ArraySlice(keys, 0, #section),
                    function(____, key) return matches(key, "\\") end
                )
            end
            return own == "above" or #own == 0 and value == nil or __TS__ArraySome(
                allowed,
                function(____, fits) return fits({own, value}) end
            )
        end
    )
end
return ____exports
