-- Generated from src/trust/names.ts. Do not edit.
local ____lualib = require("floe.lualib_bundle")
local __TS__ArraySlice = ____lualib.__TS__ArraySlice
local ____exports = {}
local ____platform = require("floe.base.platform")
local platform = ____platform.platform
local ____text = require("floe.base.text")
local matches = ____text.matches
local function there(path)
    return vim.uv.fs_lstat(path) ~= nil
end
--- The name on disk that a text stands for, whether or not its caller has escaped some of it.
local function onDisk(text)
    if there(text) then
        return text
    end
    local plain = string.gsub(text, "\\(.)", "%1")
    return there(plain) and plain or nil
end
--- A pattern whose leading folders, as far as they exist, are text.
function ____exports.literalPattern(pattern)
    if platform.windows then
        return pattern
    end
    local steps = vim.split(pattern, "/", {plain = true})
    do
        local length = #steps
        while length > 0 do
            do
                local name = onDisk(table.concat(
                    __TS__ArraySlice(steps, 0, length),
                    "/"
                ))
                if name == nil then
                    goto __continue8
                end
                local rest = (string.gsub(
                    table.concat(
                        {
                            "",
                            unpack(__TS__ArraySlice(steps, length))
                        },
                        "/"
                    ),
                    "\\*`",
                    "\\`"
                ))
                return (string.gsub(name, "[\\`'{}[%]$*?]", "\\%0")) .. rest
            end
            ::__continue8::
            length = length - 1
        end
    end
    return matches(pattern, "^[/~]") and (string.gsub(pattern, "\\*`", "\\`")) or pattern
end
--- The file that an argument of expand() names as it stands, if it does.
function ____exports.literalName(text)
    return onDisk(text)
end
return ____exports
