-- Generated from src/command/verb.ts. Do not edit.
local ____exports = {}
function ____exports.defineVerb(verb)
    return verb
end
--- Prints rows for a program to read.
function ____exports.printJson(call, rows)
    call.print(vim.json.encode(rows, {indent = "  ", sort_keys = true}))
end
return ____exports
