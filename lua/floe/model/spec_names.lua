-- Generated from src/model/spec_names.ts. Do not edit.
local ____lualib = require("floe.lualib_bundle")
local __TS__ArrayMap = ____lualib.__TS__ArrayMap
local ____exports = {}
local ____table = require("floe.base.table")
local isTable = ____table.isTable
local ____text = require("floe.base.text")
local capture = ____text.capture
local matches = ____text.matches
function ____exports.pluginUrl(spec)
    local source = spec[1]
    if type(spec.url) == "string" then
        return spec.url
    end
    if type(source) ~= "string" or not matches(source, "/") then
        return nil
    end
    return matches(source, "^[%w_-][%w_.-]*/[%w_.-]+$") and ("https://github.com/" .. source) .. ".git" or source
end
--- `owner/repo`, if the URL is GitHub's.
function ____exports.githubRepo(url)
    local path = capture(url, "^https?://github%.com/([^/]+/[^/]+)/?$") or capture(url, "^git@github%.com:([^/]+/[^/]+)$")
    local ____temp_0
    if path == nil then
        ____temp_0 = nil
    else
        ____temp_0 = capture(path, "^(.*)%.git$") or path
    end
    return ____temp_0
end
function ____exports.pluginName(spec)
    local source = spec.name or spec[1] or spec.url or spec.dir
    if type(source) ~= "string" then
        return nil
    end
    local last = capture(source, "([^/\\]+)[/\\]*$")
    if last == nil or matches(last, "^%.+$") then
        return nil
    end
    return capture(last, "^(.+)%.git$") or last
end
--- A string, a spec or a list of either, as a list of specs.
function ____exports.specList(value)
    if type(value) == "string" then
        return {{[1] = value}}
    end
    if not isTable(value) then
        return {}
    end
    local spec = value
    local items = value
    if #items > 1 or isTable(items[1]) then
        return __TS__ArrayMap(
            items,
            function(____, item) return isTable(item) and item or ({[1] = item}) end
        )
    end
    return (spec[1] or spec.url or spec.dir) == nil and ({}) or ({spec})
end
--- A plugin's name without the parts that say "for Neovim", to compare with its Lua module's.
function ____exports.bareName(name)
    local bare = string.lower(name)
    for ____, affix in ipairs({
        "^n?vim%-",
        "%.n?vim$",
        "[.-]lua$",
        "%-nvim$",
        "[^a-z0-9]"
    }) do
        bare = (string.gsub(bare, affix, ""))
    end
    return bare
end
return ____exports
