-- Generated from src/foreign/pack/specs.ts. Do not edit.
local ____lualib = require("floe.lualib_bundle")
local __TS__ObjectAssign = ____lualib.__TS__ObjectAssign
local __TS__ArraySome = ____lualib.__TS__ArraySome
local ____exports = {}
local shippedName
local paths = require("floe.base.paths")
local ____table = require("floe.base.table")
local entries = ____table.entries
local isTable = ____table.isTable
local ____text = require("floe.base.text")
local capture = ____text.capture
local matches = ____text.matches
local ____shipped = require("floe.model.shipped")
local isShipped = ____shipped.isShipped
local ____spec_names = require("floe.model.spec_names")
local githubRepo = ____spec_names.githubRepo
local pluginName = ____spec_names.pluginName
local pluginUrl = ____spec_names.pluginUrl
function shippedName(url)
    local function same(spec)
        return isTable(spec) and isShipped(spec) and pluginUrl(spec) == url
    end
    local ____entries_result_some_result_2
    if __TS__ArraySome(
        entries(Ice.plugins),
        function(____, ____bindingPattern0)
            local spec
            spec = ____bindingPattern0[2]
            return same(spec)
        end
    ) then
        ____entries_result_some_result_2 = capture(url or "", "([^/]+)%.git$")
    else
        ____entries_result_some_result_2 = nil
    end
    return ____entries_result_some_result_2
end
--- With its defaults, as `vim.pack` hands it to hooks.
function ____exports.normalised(given)
    local ____temp_0 = isTable(given) and given or ({src = given})
    local src = ____temp_0.src
    local name = ____temp_0.name
    local version = ____temp_0.version
    local data = ____temp_0.data
    if type(src) ~= "string" or src == "" then
        error("vim.pack.add: a spec must be a URL, or a table with one as src", 0)
    end
    if version ~= nil and type(version) ~= "string" and not (isTable(version) and isTable(version.from)) then
        error(("vim.pack.add: the version of " .. src) .. " must be a string, or come from vim.version.range", 0)
    end
    local ____temp_1
    if name == nil or type(name) == "string" then
        ____temp_1 = pluginName({name = name, url = src})
    else
        ____temp_1 = nil
    end
    local folder = ____temp_1
    return {
        src = src,
        version = version,
        data = data,
        name = folder or error(("vim.pack.add: the name for " .. src) .. " cannot be a folder's", 0)
    }
end
local function spelt(____bindingPattern0)
    local patch
    local minor
    local major
    major = ____bindingPattern0.major
    minor = ____bindingPattern0.minor
    patch = ____bindingPattern0.patch
    return (((tostring(major) .. ".") .. tostring(minor)) .. ".") .. tostring(patch)
end
local function revisionOf(____bindingPattern0)
    local version
    version = ____bindingPattern0.version
    if version == nil then
        return {}
    end
    if type(version) ~= "string" then
        local from, to = spelt(version.from), version.to and spelt(version.to)
        return {version = to == nil and ">=" .. from or (from == to and "=" .. from or (from .. " - ") .. to)}
    end
    if matches(version, "^%x%x%x%x%x%x%x+$") then
        return {commit = version}
    end
    return matches(version, "^v?%d+%.%d+%.%d+$") and ({tag = version}) or ({branch = version})
end
--- Only plain data, so that it can be stored.
function ____exports.toPluginSpec(spec)
    local repo = githubRepo(spec.src)
    local source = repo == nil and ({url = spec.src}) or ({[1] = repo})
    return __TS__ObjectAssign(
        {},
        revisionOf(spec),
        {
            url = pluginUrl(source),
            name = shippedName(pluginUrl(source)) or spec.name
        }
    )
end
____exports.folderOf = function(name) return (paths.pluginRoot() .. "/") .. name end
return ____exports
