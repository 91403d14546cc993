-- Generated from src/util/patch.ts. Do not edit.
local ____exports = {}
local ____problems = require("floe.config.problems")
local report = ____problems.report
--- Puts `wrap(original)` in the place of a function of Neovim's or a plugin's. One that is gone is a problem, not an error.
function ____exports.patch(owner, holder, field, wrap)
    if holder == nil or not vim.is_callable(holder[field]) then
        report({message = ((owner .. " has no function ") .. field) .. " any more, which Floe adapts"})
        return false
    end
    holder[field] = wrap(holder[field])
    return true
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
