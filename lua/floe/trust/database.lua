-- Generated from src/trust/database.ts. Do not edit.
local ____lualib = require("floe.lualib_bundle")
local __TS__ObjectAssign = ____lualib.__TS__ObjectAssign
local __TS__ArrayMap = ____lualib.__TS__ArrayMap
local ____exports = {}
local ____fs = require("floe.base.fs")
local read = ____fs.read
local write = ____fs.write
local paths = require("floe.base.paths")
local ____platform = require("floe.base.platform")
local platform = ____platform.platform
local ____table = require("floe.base.table")
local entries = ____table.entries
local ____text = require("floe.base.text")
local matches = ____text.matches
____exports.FOLDER = "directory"
____exports.DENIED = "!"
local FILE = vim.fs.dirname(paths.state) .. "/trust"
local cached
--- By real path. Another editor's changes show at once.
function ____exports.marks()
    local stat = vim.uv.fs_stat(FILE)
    local stamp = (((tostring(stat and stat.size) .. " ") .. tostring(stat and stat.mtime.sec)) .. " ") .. tostring(stat and stat.mtime.nsec)
    if (cached and cached.stamp) == stamp then
        return cached.marks
    end
    local found = {}
    for line in string.gmatch((read(FILE)) or "", "[^\r\n]+") do
        local mark, path = string.match(line or "", "^(%S+) (.+)$")
        if path ~= nil then
            found[platform.windows and (string.gsub(path, "\\", "/")) or path] = mark
        end
    end
    cached = {stamp = stamp, marks = found}
    return found
end
--- Sets the marks of some paths, or removes them with `false`.
function ____exports.setMarks(changes)
    local all = __TS__ObjectAssign(
        {},
        ____exports.marks()
    )
    for ____, ____value in ipairs(entries(changes)) do
        local path = ____value[1]
        local mark = ____value[2]
        if mark ~= false and matches(path, "[\r\n]") then
            error("a name with a line break cannot be stored; rename it, or add it to Ice.trust", 0)
        end
        local ____path_9 = path
        local ____temp_8
        if mark == false then
            ____temp_8 = nil
        else
            ____temp_8 = mark
        end
        all[____path_9] = ____temp_8
    end
    local function native(path)
        return platform.windows and (string.gsub(path, "/", "\\")) or path
    end
    write(
        FILE,
        table.concat(__TS__ArrayMap(
            entries(all),
            function(____, ____bindingPattern0)
                local mark
                local path
                path = ____bindingPattern0[1]
                mark = ____bindingPattern0[2]
                return ((mark .. " ") .. native(path)) .. "\n"
            end
        ))
    )
    cached = nil
end
return ____exports
