-- Generated from src/command/verbs/try.ts. Do not edit.
local ____lualib = require("floe.lualib_bundle")
local __TS__ArrayMap = ____lualib.__TS__ArrayMap
local ____exports = {}
local ____copy = require("floe.base.copy")
local copyTree = ____copy.copyTree
local ____fs = require("floe.base.fs")
local remove = ____fs.remove
local write = ____fs.write
local paths = require("floe.base.paths")
local ____verb = require("floe.command.verb")
local defineVerb = ____verb.defineVerb
local PARTS = "COMMIT after bin doc ftplugin init.lua lua/floe package.json pins.json scripts/provide.sh typescript"
local function switchOf(word)
    local sign, name = string.match(word, "^([+-])([%w_]+)$")
    if name == nil then
        error(("\"" .. word) .. "\" is neither +module nor -module; Neovim's arguments go after --", 0)
    end
    return ((("Ice.modules[\"" .. name) .. "\"].enabled = ") .. tostring(sign == "+")) .. "\n"
end
____exports.default = defineVerb({
    usage = "[--fresh [+module] [-module] [--manager pack] --] [nvim arguments]",
    summary = "Run this checkout with data of its own, leaving your config alone; if fresh, without lua/custom",
    only = "shell",
    standalone = true,
    flags = {fresh = true, manager = {"lazy", "pack"}},
    args = {0, math.huge},
    rest = true,
    run = function(call)
        local folder = vim.fn.tempname()
        local ____call_flags_manager_0 = call.flags.manager
        if ____call_flags_manager_0 == nil then
            ____call_flags_manager_0 = "lazy"
        end
        local settings = {
            ("Ice.manager = \"" .. tostring(____call_flags_manager_0)) .. "\"\n",
            unpack(__TS__ArrayMap(
                call.args,
                function(____, word) return switchOf(word) end
            ))
        }
        for ____, part in ipairs(vim.split(PARTS, " ")) do
            copyTree((paths.root .. "/") .. part, (folder .. "/floe/") .. part, "follow")
        end
        write(
            folder .. "/floe/lua/custom/init.lua",
            table.concat(settings)
        )
        local ____temp_1 = {folder .. "/data", folder .. "/state"}
        vim.env.XDG_DATA_HOME = ____temp_1[1]
        vim.env.XDG_STATE_HOME = ____temp_1[2]
        local words = {
            (folder .. "/floe/bin/floe") .. (paths.isWindows and ".cmd" or ""),
            "try",
            unpack(call.rest)
        }
        local line = table.concat(
            __TS__ArrayMap(
                words,
                function(____, word) return vim.fn.shellescape(word) end
            ),
            " "
        )
        local status = os.execute(paths.isWindows and ("\"" .. line) .. "\"" or line)
        remove(folder)
        return status == 0 or status == true
    end
})
return ____exports
