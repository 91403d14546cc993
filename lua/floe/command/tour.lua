-- Generated from src/command/tour.ts. Do not edit.
local ____lualib = require("floe.lualib_bundle")
local __TS__ArrayMap = ____lualib.__TS__ArrayMap
local __TS__SparseArrayNew = ____lualib.__TS__SparseArrayNew
local __TS__SparseArrayPush = ____lualib.__TS__SparseArrayPush
local __TS__SparseArraySpread = ____lualib.__TS__SparseArraySpread
local ____exports = {}
local paths = require("floe.base.paths")
local ____platform = require("floe.base.platform")
local neovimVersion = ____platform.neovimVersion
local ____problems = require("floe.base.problems")
local describe = ____problems.describe
local ____problems = require("floe.check.problems")
local problems = ____problems.problems
local ____plugins = require("floe.inspect.plugins")
local pluginLines = ____plugins.pluginLines
local ____registry = require("floe.manager.registry")
local running = ____registry.running
local ____missing = require("floe.manager.missing")
local afterInstalls = ____missing.afterInstalls
function ____exports.report()
    afterInstalls(function()
        local ____array_5 = __TS__SparseArrayNew((("Floe in " .. paths.root) .. ", on Neovim ") .. neovimVersion())
        local ____opt_0 = running.manager
        local ____temp_4 = ____opt_0 and ____opt_0.name or "none"
        local ____tostring_3 = tostring
        local ____vim_g_colors_name_2 = vim.g.colors_name
        if ____vim_g_colors_name_2 == nil then
            ____vim_g_colors_name_2 = "default"
        end
        __TS__SparseArrayPush(
            ____array_5,
            (((("Manager: " .. ____temp_4) .. ". Theme: ") .. ____tostring_3(____vim_g_colors_name_2)) .. ". Data: ") .. paths.data,
            "",
            unpack(pluginLines())
        )
        __TS__SparseArrayPush(
            ____array_5,
            unpack(__TS__ArrayMap(
                problems(),
                function(____, problem) return describe(problem) end
            ))
        )
        local lines = {__TS__SparseArraySpread(____array_5)}
        vim.schedule(function()
            if vim.trim(vim.fn.execute("messages")) ~= "" then
                io.stderr:write("\n")
            end
            io.stdout:write(table.concat(lines, "\n") .. "\n")
            vim.cmd(#problems() > 0 and "cquit" or "qall!")
        end)
    end)
end
return ____exports
