-- Generated from src/command/verbs/why.ts. Do not edit.
local ____lualib = require("floe.lualib_bundle")
local __TS__ArrayMap = ____lualib.__TS__ArrayMap
local __TS__SparseArrayNew = ____lualib.__TS__SparseArrayNew
local __TS__SparseArrayPush = ____lualib.__TS__SparseArrayPush
local __TS__SparseArraySpread = ____lualib.__TS__SparseArraySpread
local ____exports = {}
local ____fs = require("floe.base.fs")
local isDirectory = ____fs.isDirectory
local realPath = ____fs.realPath
local ____paths = require("floe.base.paths")
local currentFile = ____paths.currentFile
local ____problems = require("floe.base.problems")
local suggest = ____problems.suggest
local ____state = require("floe.base.state")
local state = ____state.state
local ____table = require("floe.base.table")
local sortedKeys = ____table.sortedKeys
local ____file = require("floe.inspect.file")
local aboutFile = ____file.aboutFile
local ____why = require("floe.inspect.why")
local why = ____why.why
local ____verb = require("floe.command.verb")
local defineVerb = ____verb.defineVerb
local function names()
    local ____vim_list_unique_1 = vim.list.unique
    local ____array_0 = __TS__SparseArrayNew(unpack(sortedKeys(state.plan.allModules)))
    __TS__SparseArrayPush(
        ____array_0,
        unpack(sortedKeys(state.plan.roles))
    )
    __TS__SparseArrayPush(
        ____array_0,
        unpack(sortedKeys(Ice.plugins))
    )
    __TS__SparseArrayPush(
        ____array_0,
        unpack(__TS__ArrayMap(
            state.plan.servers,
            function(____, ____bindingPattern0)
                local key
                key = ____bindingPattern0.key
                return key
            end
        ))
    )
    return ____vim_list_unique_1({__TS__SparseArraySpread(____array_0)})
end
____exports.default = defineVerb({
    usage = "[key, plugin, server, module, role or file]",
    summary = "Say who declared it, who changed it, and why it is on or off; for a file, or this buffer, which tools were chosen",
    args = {0, 1},
    complete = names,
    run = function(call)
        local subject = unpack(call.args, 1, 1)
        local own = currentFile()
        if subject == nil and own == "" then
            error("there is no file here; name a key, plugin, server, module or file", 0)
        end
        local lines = subject == nil and aboutFile(state.plan, own, vim.bo.filetype) or why(state.plan, subject)
        local ____temp_2
        if #lines == 0 and subject ~= nil and not isDirectory(subject) then
            ____temp_2 = realPath(subject)
        else
            ____temp_2 = nil
        end
        local file = ____temp_2
        if file ~= nil then
            lines = aboutFile(
                state.plan,
                file,
                vim.filetype.match({filename = file}) or ""
            )
        end
        if #lines == 0 then
            error(
                (tostring(subject) .. " is no key, plugin, server or module") .. suggest(
                    subject,
                    names()
                ),
                0
            )
        end
        for ____, line in ipairs(lines) do
            call.print(line)
        end
    end
})
return ____exports
