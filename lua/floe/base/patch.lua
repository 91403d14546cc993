-- Generated from src/base/patch.ts. Do not edit.
local ____exports = {}
local ____problems = require("floe.base.problems")
local report = ____problems.report
local ____table = require("floe.base.table")
local valueOf = ____table.valueOf
--- Runs code that relies on another's internals, which `name` stands for. If they have changed, that is a problem, and the feature does without.
function ____exports.relyOn(name, body)
    local ok, result = pcall(body)
    if ok then
        return result
    end
    local cause = (string.match(
        tostring(result),
        "^[^\n]*"
    ))
    report({message = ((name .. " is not as Floe knows it, so Floe's patch of it is off (") .. tostring(cause)) .. "); see docs/patches.md"})
    return nil
end
--- Puts `wrap(original)` in the place of a function, in a table, a Lua module of that name, or what `where` looks up.
-- Returns the function that takes the patch off again.
function ____exports.patch(name, where, field, wrap)
    local undo = ____exports.relyOn(
        name,
        function()
            local load = require
            local holder = type(where) == "string" and load(where) or valueOf(where)
            local original = holder[field]
            if not vim.is_callable(original) then
                error("there is no function " .. field, 0)
            end
            holder[field] = wrap(original)
            return function()
                holder[field] = original
                local ____ = original
                return nil
            end
        end
    )
    return undo or (function() return nil end)
end
--- The index and the value of a function's upvalue, for use within `relyOn`. Raises if it has none of that name.
function ____exports.upvalueOf(holder, name)
    do
        local index = 1
        while true do
            local found, value = debug.getupvalue(holder, index)
            if found == nil then
                error("there is no " .. name, 0)
            end
            if found == name then
                return index, value
            end
            index = index + 1
        end
    end
end
--- Calls `job` when a Lua module has been required, by whomever, without loading it for that.
function ____exports.afterRequire(name, job)
    local ____G_package_0 = _G.package
    local loaded = ____G_package_0.loaded
    local preload = ____G_package_0.preload
    if loaded[name] ~= nil then
        return job()
    end
    local earlier = preload[name]
    preload[name] = function()
        local ____temp_1 = {earlier, nil}
        preload[name] = ____temp_1[1]
        loaded[name] = ____temp_1[2]
        local load = require
        local value = load(name)
        job()
        return value
    end
end
return ____exports
