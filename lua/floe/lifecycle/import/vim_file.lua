-- Generated from src/lifecycle/import/vim_file.ts. Do not edit.
local ____lualib = require("floe.lualib_bundle")
local __TS__ArrayMap = ____lualib.__TS__ArrayMap
local __TS__ObjectAssign = ____lualib.__TS__ObjectAssign
local ____exports = {}
local ____text = require("floe.base.text")
local capture = ____text.capture
local matches = ____text.matches
local matchesAny = ____text.matchesAny
local OPENS = {
    "^if%f[%W]",
    "^for%s",
    "^whi?l?e?%f[%W]",
    "^try%f[%W]",
    "^fun?c?t?i?o?n?[!%s].*%("
}
local CLOSES = {
    "^end?i?f?%f[%W]",
    "^endfor?%f[%W]",
    "^endwh?i?l?e?%f[%W]",
    "^endtr?y?%f[%W]",
    "^endfu?n?c?t?i?o?n?%f[%W]"
}
--- Whether a command keeps the rest of its line for later, as a mapping does.
____exports.isDeferred = function(code) return matchesAny(code, {"^[%s:]*%a*map!?%s", "^[%s:]*%a?%a?no%a*!?%s", "^[%s:]*aut?o?c?m?d?!?%s", "^[%s:]*comm?a?n?d?!?%s"}) end
local function depthChange(code)
    local change = 0
    for ____, part in ipairs(____exports.isDeferred(code) and ({}) or vim.split(code, "|", {plain = true})) do
        local command = capture(part, "^[%s:]*(.*)") or ""
        change = change + (matchesAny(command, OPENS) and 1 or (matchesAny(command, CLOSES) and -1 or 0))
    end
    return change
end
function ____exports.readVim(text)
    local lines = vim.split(text, "\r?\n")
    local plain = __TS__ArrayMap(
        lines,
        function(____, line) return (matches(line, "^%s*\"") or matches(line, "^%s*%-%-")) and "" or line end
    )
    local function range(first, last)
        return {
            first = first,
            last = last,
            code = table.concat(plain, "\n", first + 1, last + 1)
        }
    end
    local found = {
        text = text,
        lines = lines,
        code = table.concat(plain, "\n"),
        commands = {},
        statements = {}
    }
    local at, depth, begun = 0, 0, 0
    while at < #lines do
        local first, line = at, plain[at + 1]
        local opening = capture(line, "^[%s:]*[%a3]+%s*<<(.*)") or capture(line, "^%s*let%s.-=<<(.*)")
        local ____temp_0
        if opening == nil then
            ____temp_0 = nil
        else
            ____temp_0 = vim.trim((string.gsub(opening, "%f[%a]trim%f[%A]", "")))
        end
        local marker = ____temp_0
        local ____end = marker == "" and "." or capture(marker or "", "%S+$")
        local function goesOn()
            local ____temp_1
            if ____end == nil then
                ____temp_1 = matches(lines[at + 1 + 1] or "", "^%s*\"?\\")
            else
                ____temp_1 = at + 1 < #lines and vim.trim(lines[at + 1]) ~= ____end
            end
            return ____temp_1
        end
        while goesOn() do
            at = at + 1
        end
        if ____end ~= nil then
            for row = first, at do
                if matches(lines[row + 1], "^%s*\"") then
                    plain[row + 1] = lines[row + 1]
                end
            end
        end
        local ____found_commands_2 = found.commands
        ____found_commands_2[#____found_commands_2 + 1] = __TS__ObjectAssign(
            {},
            range(first, at),
            {lua = ____end ~= nil and matches(line, "^[%s:]*lua")}
        )
        depth = math.max(
            0,
            depth + (____end == nil and depthChange(line) or 0)
        )
        if depth == 0 then
            local ____found_statements_3 = found.statements
            ____found_statements_3[#____found_statements_3 + 1] = range(begun, at)
            begun = at + 1
        end
        at = at + 1
    end
    return found
end
return ____exports
