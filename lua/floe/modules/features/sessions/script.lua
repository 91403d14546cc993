-- Generated from modules/features/sessions/script.ts. Do not edit.
local ____lualib = require("floe.lualib_bundle")
local __TS__ArraySlice = ____lualib.__TS__ArraySlice
local __TS__ArrayFilter = ____lualib.__TS__ArrayFilter
local __TS__ArrayMap = ____lualib.__TS__ArrayMap
local __TS__ArrayFind = ____lualib.__TS__ArrayFind
local ____exports = {}
local ____api = require("floe.api")
local files = ____api.files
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
local function isAbsolute(name)
    return texts.matches(name, "^%a?:?[/~]") or texts.matches(name, "^%a[%w+.-]+://")
end
local function expanded(path)
    return vim.fs.normalize(path, {expand_env = false})
end
--- The script without the files that it cannot name safely, private ones, and those that `isForeign` names.
-- It goes to `root`, unless its own folder is inside that and still there.
function ____exports.sanitised(script, root, isForeign)
    local ____texts_0 = texts
    local capture = ____texts_0.capture
    local matches = ____texts_0.matches
    local kept = {}
    local folder, elsewhere = "", false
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
        local path = name ~= nil and not isAbsolute(name) and (folder .. "/") .. name or name
        local moves = matches(command, "^[lt]?cd ")
        if matches(command, "^cd ") then
            if matches(command, "\n") then
                error("its folder has a line break in its name", 0)
            end
            folder = path
            local real = files.realPath(expanded(folder))
            elsewhere = real == nil or not files.isInside(root, real) or isForeign(real)
            if elsewhere then
                command = "cd " .. vim.fn.fnameescape(root)
            end
        elseif elsewhere and argument ~= nil and path ~= name then
            command = ((string.sub(command, 1, -#argument - 1) .. vim.fn.fnameescape(expanded(folder))) .. "/") .. argument
        end
        local ____temp_3 = path ~= nil
        if ____temp_3 then
            local ____moves_2
            if moves then
                ____moves_2 = not matches(command, "^cd ") and not files.isDirectory(expanded(path))
            else
                ____moves_2 = isPrivate(path) or isForeign(expanded(path))
            end
            ____temp_3 = ____moves_2
        end
        local unwanted = ____temp_3
        local line = renumber(
            command,
            not matches(command, "\n") and not unwanted
        )
        if line ~= nil then
            kept[#kept + 1] = line
        end
    end
    return table.concat(kept, "\n")
end
return ____exports
