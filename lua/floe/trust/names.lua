-- Generated from src/trust/names.ts. Do not edit.
local ____lualib = require("floe.lualib_bundle")
local __TS__ArraySlice = ____lualib.__TS__ArraySlice
local __TS__ArrayMap = ____lualib.__TS__ArrayMap
local __TS__ArrayJoin = ____lualib.__TS__ArrayJoin
local __TS__ArraySort = ____lualib.__TS__ArraySort
local ____exports = {}
local ____patch = require("floe.base.patch")
local patch = ____patch.patch
local ____platform = require("floe.base.platform")
local platform = ____platform.platform
local ____table = require("floe.base.table")
local sortedKeys = ____table.sortedKeys
local ____text = require("floe.base.text")
local matches = ____text.matches
local function there(path)
    return vim.uv.fs_lstat(path) ~= nil
end
--- A wildcard finds the same file as a line break does.
local function unbroken(text)
    return (string.gsub(text, "\\?\n", "[[:cntrl:]]"))
end
--- The name on disk that a text stands for, whether or not its caller has escaped some of it.
local function onDisk(text)
    if there(text) then
        return text
    end
    local plain = string.gsub(text, "\\(.)", "%1")
    return there(plain) and plain or nil
end
--- A pattern whose leading folders, as far as they exist, are text if they would be given to a shell.
local function literalPattern(pattern)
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
                    goto __continue9
                end
                local folders = __TS__ArrayMap(
                    vim.split(name, "/", {plain = true}),
                    function(____, step, index)
                        local isText = matches(step, "[`'$\n]") or matches(step, "{[^,]*}")
                        return isText and (string.gsub(step, "[\\`'{}[%]$*?]", "\\%0")) or steps[index + 1]
                    end
                )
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
                return unbroken(__TS__ArrayJoin(folders, "/") .. rest)
            end
            ::__continue9::
            length = length - 1
        end
    end
    return matches(pattern, "^[/~]") and (string.gsub(pattern, "\\*`", "\\`")) or pattern
end
function ____exports.glob(original, text, ...)
    return original(
        literalPattern(text),
        ...
    )
end
function ____exports.expand(original, text, ...)
    local name, asList = onDisk(text), (select(2, ...))
    if name == nil or matches(name, "/[*?]+$") then
        return ____exports.glob(original, text, ...)
    end
    return (asList == true or asList == 1) and ({name}) or name
end
local broken = {}
--- A script, which is what `vim.cmd` runs, ends a command even at an escaped line break.
function ____exports.keepWhole(escaped)
    local api = vim.api
    for ____, field in ipairs((next(broken)) == nil and ({"nvim_exec2", "nvim_exec"}) or ({})) do
        patch(
            "Neovim: fnameescape",
            api,
            field,
            function(run) return function(script, ...)
                for ____, name in ipairs(type(script) == "string" and __TS__ArraySort(
                    sortedKeys(broken),
                    function(____, a, b) return #b - #a end
                ) or ({})) do
                    script = (string.gsub(
                        script,
                        vim.pesc(name),
                        unbroken
                    ))
                end
                return run(script, ...)
            end end
        )
    end
    broken[escaped] = true
end
return ____exports
