-- Generated from src/apply/unsaved.ts. Do not edit.
local ____lualib = require("floe.lualib_bundle")
local __TS__ArraySome = ____lualib.__TS__ArraySome
local ____exports = {}
local ____fs = require("floe.base.fs")
local isInside = ____fs.isInside
local ____patch = require("floe.base.patch")
local patch = ____patch.patch
local ____state = require("floe.base.state")
local state = ____state.state
local ____registry = require("floe.manager.registry")
local live = ____registry.live
--- Whether the nearest Lua caller is a plugin of one of Floe's modules. A user's own plugin may have asked already.
local function calledByShippedPlugin()
    local level = 3
    while true do
        local ____opt_0 = debug.getinfo(level, "S")
        if not ((____opt_0 and ____opt_0.what) == "C") then
            break
        end
        level = level + 1
    end
    local ____vim_fs_normalize_5 = vim.fs.normalize
    local ____string_sub_4 = string.sub
    local ____opt_2 = debug.getinfo(level, "S")
    local source = ____vim_fs_normalize_5(
        ____string_sub_4(____opt_2 and ____opt_2.source or "", 2),
        {expand_env = false}
    )
    for ____, ____temp_8 in pairs(live) do
        local planned
        local dir
        dir = ____temp_8.dir
        planned = ____temp_8.planned
        if isInside(dir, source) then
            return __TS__ArraySome(
                planned.modules,
                function(____, name)
                    local ____opt_6 = state.plan.allModules[name]
                    return ____opt_6 and ____opt_6.builtin
                end
            )
        end
    end
    return false
end
function ____exports.guardBuffers()
    local api = vim.api
    patch(
        "Neovim: nvim_buf_delete",
        api,
        "nvim_buf_delete",
        function(remove) return function(buffer, options)
            local ____temp_11
            if options and options.force and vim.api.nvim_buf_is_loaded(buffer) then
                ____temp_11 = vim.bo[buffer]
            else
                ____temp_11 = nil
            end
            local given = ____temp_11
            local precious = (given and given.modified) == true and given.buflisted and given.buftype == "" and calledByShippedPlugin()
            if precious and not require("floe.core.buffers").mayClose(buffer) then
                return
            end
            remove(buffer, options)
        end end
    )
end
return ____exports
