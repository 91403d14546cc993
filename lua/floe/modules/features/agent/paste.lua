-- Generated from modules/features/agent/paste.ts. Do not edit.
local ____lualib = require("floe.lualib_bundle")
local __TS__ArrayIncludes = ____lualib.__TS__ArrayIncludes
local ____exports = {}
--- For a program that has asked for bracketed paste, the text keeps its lines. Any other would take each as Enter.
function ____exports.asPaste(text, bracketed)
    local plain = (string.gsub(text, "[%z-\b\v-]", ""))
    plain = (string.gsub(
        plain,
        ((((string.char(194) .. "[") .. string.char(128)) .. "-") .. string.char(159)) .. "]",
        ""
    ))
    return bracketed and ("[200~" .. plain) .. " [201~" or (string.gsub(plain, "[\n\t]+", " ")) .. " "
end
--- Follows a program's output for whether it wants bracketed paste. A request may be split between two chunks.
function ____exports.pasteWatcher()
    local tail, wanted = "", false
    return {
        read = function(chunk)
            for modes, state in string.gmatch(tail .. chunk, "%[%?([%d;]+)([hl])") do
                if __TS__ArrayIncludes(
                    vim.split(modes, ";"),
                    "2004"
                ) then
                    wanted = state == "h"
                end
            end
            tail = string.sub(tail .. chunk, -24)
        end,
        wanted = function() return wanted end
    }
end
return ____exports
