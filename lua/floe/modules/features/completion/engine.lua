-- Generated from modules/features/completion/engine.ts. Do not edit.
local ____lualib = require("floe.lualib_bundle")
local __TS__ArrayMap = ____lualib.__TS__ArrayMap
local __TS__ArrayFind = ____lualib.__TS__ArrayFind
local ____exports = {}
local ____api = require("floe.api")
local plan = ____api.plan
local role = ____api.role
local function exportsOf(name)
    local ____opt_0 = plan().allModules[name]
    return ____opt_0 and ____opt_0.module.exports
end
--- No spec tells of a set-up in another plugin's `config`, or in a file that it requires. So that is seen as it happens.
local function setUpByUser()
    local ____temp_2 = plan().roles.completion or ({})
    local home = ____temp_2.home
    local providers = ____temp_2.providers
    if providers == nil then
        providers = {}
    end
    if Ice.roles.completion ~= nil or (home and home.module.enabled) == true then
        return nil
    end
    return __TS__ArrayFind(
        __TS__ArrayMap(
            providers,
            function(____, ____bindingPattern0)
                local name
                name = ____bindingPattern0.name
                return exportsOf(name) or ({})
            end
        ),
        function(____, each)
            local ____opt_5 = each.isTheirs
            return ____opt_5 and ____opt_5()
        end
    )
end
function ____exports.engine()
    local holder = setUpByUser() or role("completion")
    local ____temp_11
    local ____opt_7 = holder and holder.isThere
    if (____opt_7 and ____opt_7()) == false then
        ____temp_11 = exportsOf("completion.native")
    else
        ____temp_11 = holder
    end
    return ____temp_11
end
____exports.isNative = function() return ____exports.engine() == exportsOf("completion.native") end
function ____exports.prepare(buffer)
    local function stepBack()
        local ____opt_12 = vim.b[buffer]
        if (____opt_12 and ____opt_12.floe_autocomplete) ~= true or ____exports.isNative() then
            return
        end
        local ____vim_bo_buffer_14 = vim.bo[buffer]
        vim.b[buffer].floe_autocomplete = false
        ____vim_bo_buffer_14.autocomplete = false
    end
    local ____opt_17 = ____exports.engine()
    local ____opt_15 = ____opt_17 and ____opt_17.prepare
    if ____opt_15 ~= nil then
        ____opt_15(buffer)
    end
    vim.schedule(function() return vim.api.nvim_buf_is_valid(buffer) and stepBack() end)
end
return ____exports
