-- Generated from src/lifecycle/import/relocate.ts. Do not edit.
local ____lualib = require("floe.lualib_bundle")
local __TS__ArrayFilter = ____lualib.__TS__ArrayFilter
local __TS__ArraySome = ____lualib.__TS__ArraySome
local __TS__ArrayFind = ____lualib.__TS__ArrayFind
local ____exports = {}
local ____fs = require("floe.base.fs")
local isInside = ____fs.isInside
local paths = require("floe.base.paths")
local ____table = require("floe.base.table")
local entries = ____table.entries
local ____text = require("floe.base.text")
local capture = ____text.capture
local matches = ____text.matches
local matchesAny = ____text.matchesAny
--- The entry file sets it. It has no quotes, so it can stand inside any string of code.
____exports.FOLDER = "floe_custom"
local TAIL = "([%w_./-]*)"
--- The new path of a file or a folder, with the slashes that it had at its ends.
local function moved(moves, tail)
    local lead, path, trail = string.match(tail, "^(/?)(.-)(/?)$")
    if lead == nil then
        lead = ""
    end
    if path == nil then
        path = ""
    end
    if trail == nil then
        trail = ""
    end
    local below = __TS__ArrayFilter(
        entries(moves),
        function(____, ____bindingPattern0)
            local from
            from = ____bindingPattern0[1]
            return vim.startswith(from, path .. "/")
        end
    )
    local from, to = unpack(below[1] or ({}), 1, 2)
    local inside = from == nil and "" or string.sub(from, #path + 1)
    local together = to ~= nil and vim.endswith(to, inside) and path ~= "lua" and path ~= "lua/custom"
    return (lead .. (moves[path] or (together and string.sub(to, 1, -#inside - 1) or path))) .. trail
end
local QUOTED = "%s*[\"']config[\"']"
local function relocateLine(line, moves)
    local home = vim.fs.normalize("~")
    local text = line
    local function swap(pattern, by)
        text = (string.gsub(text, pattern, by))
        return text
    end
    for ____, call in ipairs({("%s*%(" .. QUOTED) .. "%s*%)", QUOTED}) do
        swap(
            "[%w_.]*%f[%w_]fn%.stdpath" .. call,
            function() return "vim.g." .. ____exports.FOLDER end
        )
    end
    swap(
        ("([%w_.]*)stdpath%(" .. QUOTED) .. "%s*%)",
        function(owner) return (owner == "" or owner == ".") and (owner .. "g:") .. ____exports.FOLDER or nil end
    )
    swap(
        (("(" .. ____exports.FOLDER) .. "%s*%.%.?%s*[\"'])") .. TAIL,
        function(start, tail) return start .. moved(moves, tail) end
    )
    for ____, folder in ipairs({"~/%.config", "%$HOME/%.config", "%$XDG_CONFIG_HOME", "~/AppData/Local"}) do
        swap(
            (folder .. "/nvim%f[^%w_.-]") .. TAIL,
            function(tail) return "\0" .. moved(moves, tail) end
        )
    end
    if isInside(home, paths.custom) then
        swap(
            "/%.config/nvim%f[^%w_.-]" .. TAIL,
            function(tail) return string.sub(paths.custom, #home + 1) .. moved(moves, tail) end
        )
    end
    swap(
        "%z",
        function() return vim.fn.fnamemodify(paths.custom, ":~") end
    )
    swap(
        "([\"'])%./" .. TAIL,
        function(quote, tail)
            local there = matches(tail, "[Ss]nip") and __TS__ArraySome(
                entries(moves),
                function(____, ____bindingPattern0)
                    local from
                    from = ____bindingPattern0[1]
                    return vim.startswith(from, tail)
                end
            )
            return there and ((quote .. vim.fn.fnamemodify(paths.custom, ":~")) .. "/") .. moved(moves, tail) or nil
        end
    )
    return text
end
local SUSPECTS = {
    "stdpath",
    "%.config",
    "AppData",
    "XDG_CONFIG",
    "[\"']%./"
}
--- `name` is given each line whose path may lead elsewhere now.
function ____exports.relocate(file, text, moves, name)
    local lines = vim.split(text, "\n", {plain = true})
    local shifted = vim.fs.dirname(moves[file] or file) ~= vim.fs.dirname(file)
    local ____opt_0 = __TS__ArrayFind(
        entries(moves),
        function(____, ____bindingPattern0)
            local to
            local from
            from = ____bindingPattern0[1]
            to = ____bindingPattern0[2]
            return from ~= to and matches(from, "/plugins/")
        end
    )
    local gone = ____opt_0 and ____opt_0[1]
    for row, line in ipairs(lines) do
        do
            if matches(
                line,
                vim.endswith(file, ".lua") and "^%s*%-%-" or "^%s*\""
            ) then
                goto __continue21
            end
            local now = matchesAny(line, SUSPECTS) and relocateLine(line, moves) or line
            lines[row] = now
            if shifted and matchesAny(line, {"<sfile>", "<script>", "debug%.getinfo%(1"}) then
                name(
                    row,
                    ("this file is now lua/custom/" .. tostring(moves[file])) .. "; check the path that it works out from its own"
                )
            elseif matchesAny(now, {"stdpath[\"',%s(]+config[\"']", "[\"']XDG_CONFIG_HOME[\"'].*nvim", "%.config[\"',%s]+nvim"}) then
                name(row, "this path leads to Floe's folder; your files are in vim.g." .. ____exports.FOLDER)
            elseif gone ~= nil and matches(now, ____exports.FOLDER .. ".*[,\"']%s*[\"']plugins[\"']") then
                name(
                    row,
                    tostring(capture(gone, "^.-/plugins")) .. " is now lua/custom/plugins; check this path"
                )
            elseif matches(line, "%f[%w]sou?r?c?e?%s+%$MYVIMRC") then
                name(row, "to apply your edits, use :Floe reload")
            elseif matches(line, "^%s*sou?r?c?e?%s+%S*[/.]vimrc%s*$") and now == line and not matches(line, "<sfile>") then
                name(row, "this file is outside the config, so it is run as it is, with any plugin manager of its own")
            end
        end
        ::__continue21::
    end
    return table.concat(lines, "\n")
end
return ____exports
