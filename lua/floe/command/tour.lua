-- Generated from src/command/tour.ts. Do not edit.
local ____lualib = require("floe.lualib_bundle")
local __TS__ArrayMap = ____lualib.__TS__ArrayMap
local __TS__SparseArrayNew = ____lualib.__TS__SparseArrayNew
local __TS__SparseArrayPush = ____lualib.__TS__SparseArrayPush
local __TS__SparseArraySpread = ____lualib.__TS__SparseArraySpread
local ____exports = {}
local paths = require("floe.base.paths")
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
        local ____vim_version_result_0 = vim.version()
        local major = ____vim_version_result_0.major
        local minor = ____vim_version_result_0.minor
        local patch = ____vim_version_result_0.patch
        local ____array_6 = __TS__SparseArrayNew((((((("Floe in " .. paths.root) .. ", on Neovim ") .. tostring(major)) .. ".") .. tostring(minor)) .. ".") .. tostring(patch))
        local ____opt_1 = running.manager
        local ____temp_5 = ____opt_1 and ____opt_1.name or "none"
        local ____tostring_4 = tostring
        local ____vim_g_colors_name_3 = vim.g.colors_name
        if ____vim_g_colors_name_3 == nil then
            ____vim_g_colors_name_3 = "default"
        end
        __TS__SparseArrayPush(
            ____array_6,
            (((("Manager: " .. ____temp_5) .. ". Theme: ") .. ____tostring_4(____vim_g_colors_name_3)) .. ". Data: ") .. paths.data,
            "",
            unpack(pluginLines())
        )
        __TS__SparseArrayPush(
            ____array_6,
            unpack(__TS__ArrayMap(
                problems(),
                function(____, problem) return describe(problem) end
            ))
        )
        local lines = {__TS__SparseArraySpread(____array_6)}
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
