-- Generated from modules/features/sessions/script.ts. Do not edit.
local ____lualib = require("floe.lualib_bundle")
local __TS__ArraySlice = ____lualib.__TS__ArraySlice
local __TS__ArrayFilter = ____lualib.__TS__ArrayFilter
local __TS__ArrayMap = ____lualib.__TS__ArrayMap
local __TS__ArrayFind = ____lualib.__TS__ArrayFind
local ____exports = {}
local ____api = require("floe.api")
local isPrivate = ____api.isPrivate
local texts = ____api.texts
--- The commands that name a file.
local NAMING = {
    "badd %+%d+",
    "%$argadd",
    "edit",
    "balt",
    "%s*silent file",
    "[lt]?cd"
}
local function unescaped(argument)
    return (string.gsub(argument, "\\(.)", "%1"))
end
--- A line that ends in an escape goes on in the next, as part of a name.
local function commands(script)
    local found = {}
    local open = {}
    for ____, line in ipairs(vim.split(script, "\n", {plain = true})) do
        do
            open[#open + 1] = line
            if #((string.match(
                string.reverse(line),
                "^\\*"
            )) or "") % 2 == 1 then
                goto __continue4
            end
            found[#found + 1] = table.concat(open, "\n")
            open = {}
        end
        ::__continue4::
    end
    return found
end
--- A window may get its file by its number among the arguments, which changes as some are left out.
local function argumentNumbers()
    local global = {}
    local list = global
    return function(command, kept)
        if command == "argglobal" or command == "arglocal" then
            list = command == "arglocal" and ({}) or global
        end
        if vim.startswith(command, "$argadd ") then
            list[#list + 1] = kept
        end
        local number = tonumber(texts.capture(command, "^(%d+)argu$"))
        if number == nil then
            return kept and command or nil
        end
        return list[number] and tostring(#__TS__ArrayFilter(
            __TS__ArraySlice(list, 0, number),
            function(____, each) return each end
        )) .. "argu" or nil
    end
end
--- The script without the files that it cannot name safely, and without private ones.
function ____exports.sanitised(script)
    local ____texts_0 = texts
    local capture = ____texts_0.capture
    local matches = ____texts_0.matches
    local kept = {}
    local folder = ""
    local renumber = argumentNumbers()
    for ____, given in ipairs(commands(script)) do
        local command = (string.gsub(given, "^if bufexists%(.* | else | (edit .*) | endif$", "%1"))
        local argument = __TS__ArrayFind(
            __TS__ArrayMap(
                NAMING,
                function(____, verb) return capture(command, ("^" .. verb) .. " (.*)$") or "" end
            ),
            function(____, each) return each ~= "" end
        )
        local ____temp_1
        if argument == nil then
            ____temp_1 = nil
        else
            ____temp_1 = unescaped(argument)
        end
        local name = ____temp_1
        local path = name ~= nil and not matches(name, "^%a?:?[/~]") and (folder .. "/") .. name or name
        local moves = matches(command, "^[lt]?cd ")
        if matches(command, "^cd ") then
            if matches(command, "\n") then
                error("its folder has a line break in its name", 0)
            end
            folder = path
        end
        local secret = path ~= nil and not moves and isPrivate(path)
        local line = renumber(
            command,
            not matches(command, "\n") and not secret
        )
        if line ~= nil then
            kept[#kept + 1] = line
        end
    end
    return table.concat(kept, "\n")
end
return ____exports
