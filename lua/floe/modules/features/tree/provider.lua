-- Generated from modules/features/tree/provider.ts. Do not edit.
local ____lualib = require("floe.lualib_bundle")
local __TS__ArraySome = ____lualib.__TS__ArraySome
local __TS__ObjectAssign = ____lualib.__TS__ObjectAssign
local ____exports = {}
local ____api = require("floe.api")
local load = ____api.load
local isLoaded = ____api.isLoaded
local function netrw(folder)
    vim.cmd("20Lexplore " .. vim.fn.fnameescape(folder or ""))
end
--- Any one of `plugins` will do.
function ____exports.treeOf(plugins, view, facts)
    local function isReady()
        return __TS__ArraySome(
            plugins,
            function(____, name) return load(name, "the file tree") end
        )
    end
    local function open(folder)
        local ____isReady_result_0
        if isReady() then
            ____isReady_result_0 = view().open(folder)
        else
            ____isReady_result_0 = netrw(folder)
        end
        return ____isReady_result_0
    end
    local function close()
        return __TS__ArraySome(
            plugins,
            function(____, name) return isLoaded(name) end
        ) and view().close()
    end
    return __TS__ObjectAssign(
        {},
        facts,
        {
            open = open,
            close = close,
            toggle = function(folder)
                local ____ = close() or open(folder)
                return nil
            end,
            wantsFolder = function()
                local ____temp_3 = isReady() and vim.fn.isdirectory(vim.fn.bufname()) == 1
                if ____temp_3 then
                    local ____opt_1 = view().takesFolder
                    ____temp_3 = (____opt_1 and ____opt_1()) ~= true
                end
                return ____temp_3
            end,
            entry = function()
                local ____opt_4 = view().entry
                return ____opt_4 and ____opt_4()
            end
        }
    )
end
return ____exports
