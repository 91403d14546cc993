-- Generated from src/check/packages.ts. Do not edit.
local ____lualib = require("floe.lualib_bundle")
local __TS__ArrayFilter = ____lualib.__TS__ArrayFilter
local __TS__ArraySome = ____lualib.__TS__ArraySome
local __TS__ArrayMap = ____lualib.__TS__ArrayMap
local ____exports = {}
local ____fs = require("floe.base.fs")
local exists = ____fs.exists
local list = ____fs.list
local read = ____fs.read
local ____limits = require("floe.base.limits")
local LIMITS = ____limits.LIMITS
local paths = require("floe.base.paths")
local ____text = require("floe.base.text")
local capture = ____text.capture
local matches = ____text.matches
local ____spec_names = require("floe.model.spec_names")
local bareName = ____spec_names.bareName
--- The plugins that a `lazy.lua` names and the rocks that a rockspec depends on. Neither file is run.
local function namedIn(dir)
    local found = {}
    local function code(file)
        return (string.gsub((read((dir .. "/") .. file, LIMITS.lua.bytes)) or "", "%-%-[^\n]*", ""))
    end
    if exists(dir .. "/lazy.lua") then
        for name in string.gmatch(
            code("lazy.lua"),
            "[{,]%s*[\"'][%w_.-]+/([%w_.-]+)[\"']"
        ) do
            found[#found + 1] = {"lazy.lua", name}
        end
        return found
    end
    for ____, file in ipairs(__TS__ArrayFilter(
        list(dir),
        function(____, name) return matches(name, "%-scm%-1%.rockspec$") end
    )) do
        for name in string.gmatch(
            capture(
                "\n" .. code(file),
                "\ndependencies%s*=%s*(%b{})"
            ) or "",
            "[\"']([%w_.-]+)[^\"']*[\"']"
        ) do
            if name ~= "lua" then
                found[#found + 1] = {file, name}
            end
        end
    end
    return found
end
function ____exports.checkPackages(plan, problems)
    for ____, ____value in ipairs(plan.plugins) do
        local name = ____value.name
        local path = ____value.path
        local spec = ____value.spec
        local shipped = ____value.shipped
        do
            local taken = Ice.plugins[name .. "#packaged"] ~= nil
            local named = (shipped or taken) and ({}) or namedIn(spec.dir or (paths.pluginRoot() .. "/") .. name)
            local lacking = __TS__ArrayFilter(
                named,
                function(____, ____bindingPattern0)
                    local other
                    other = ____bindingPattern0[2]
                    return not __TS__ArraySome(
                        plan.plugins,
                        function(____, each) return bareName(each.name) == bareName(other) end
                    )
                end
            )
            if #lacking == 0 then
                goto __continue12
            end
            local names = table.concat(
                vim.list.unique(__TS__ArrayMap(
                    lacking,
                    function(____, ____bindingPattern0)
                        local other
                        other = ____bindingPattern0[2]
                        return other
                    end
                )),
                ", "
            )
            local ____name_2 = name
            local ____opt_0 = lacking[1]
            local message = ((((____name_2 .. " names ") .. names) .. " in its ") .. tostring(____opt_0 and ____opt_0[1])) .. ", which Floe does not read; if it needs them, add them to its dependencies"
            problems[#problems + 1] = {message = message, path = path, note = true}
        end
        ::__continue12::
    end
end
return ____exports
