-- Generated from src/lifecycle/bundle/tar.ts. Do not edit.
local ____lualib = require("floe.lualib_bundle")
local __TS__ArrayFind = ____lualib.__TS__ArrayFind
local ____exports = {}
local BLOCK = 512
--- In bytes. No system has longer paths.
local LONGEST_NAME = 4096
--- In bytes. An entry is held in memory, as one string.
local LARGEST_ENTRY = 2000 * 1024 * 1024
local TYPES = {file = "0", link = "2", folder = "5"}
local function padded(text, length)
    return text .. string.rep("\0", length - #text)
end
local function field(text, length)
    return padded(
        string.sub(text, 1, length),
        length
    )
end
local function padding(size)
    return (BLOCK - size % BLOCK) % BLOCK
end
local function sum(block)
    local total = 8 * 32
    for index = 1, BLOCK do
        total = total + (index > 148 and index <= 156 and 0 or string.byte(block, index))
    end
    return total
end
local function record(path, flag, mode, body, target)
    if target == nil then
        target = ""
    end
    local numbers = {
        string.format("%07o", mode),
        "0000000",
        "0000000",
        string.format("%011o", #body),
        string.format(
            "%011o",
            os.time()
        )
    }
    local head = (field(path, 100) .. table.concat(numbers, "\0")) .. "\0"
    local tail = padded(
        (flag .. field(target, 100)) .. "ustar  ",
        BLOCK - 156
    )
    local checksum = string.format(
        "%06o",
        sum((head .. "        ") .. tail)
    )
    return ((((head .. checksum) .. "\0 ") .. tail) .. body) .. string.rep(
        "\0",
        padding(#body)
    )
end
function ____exports.encode(____bindingPattern0)
    local content
    local executable
    local kind
    local path
    path = ____bindingPattern0.path
    kind = ____bindingPattern0.kind
    executable = ____bindingPattern0.executable
    content = ____bindingPattern0.content
    local target = kind == "link" and content or ""
    local function long(flag, text)
        return #text > 100 and record("././@LongLink", flag, 0, text .. "\0") or ""
    end
    local mode = (executable or kind ~= "file") and 493 or 420
    return (long("K", target) .. long("L", path)) .. record(
        path,
        TYPES[kind],
        mode,
        kind == "file" and content or "",
        target
    )
end
____exports.END = string.rep("\0", 2 * BLOCK)
--- Calls `visit` for each entry of an archive of `size` bytes. Raises if it is cut short, damaged or of another kind.
function ____exports.decode(file, size, visit)
    local left = size
    local function take(length)
        if length > left then
            error("it is cut short", 0)
        end
        left = left - length
        return length == 0 and "" or (file:read(length) or "")
    end
    local function text(raw)
        return (string.match(raw, "^[^%z]*")) or ""
    end
    local long = {}
    do
        local block = take(BLOCK)
        while (string.find(block, "%Z")) ~= nil do
            do
                local function octal(first, last)
                    return tonumber((string.match(
                        string.sub(block, first, last),
                        "^ *([0-7]+)[ %z]*$"
                    )) or "", 8) or -1
                end
                local flag, length = string.sub(block, 157, 157), octal(125, 136)
                if octal(149, 156) ~= sum(block) or length < 0 then
                    error("it is damaged, or is not a bundle", 0)
                end
                local named = flag == "L" or flag == "K"
                if length > left then
                    error("it is cut short", 0)
                end
                if length > (named and LONGEST_NAME + 1 or LARGEST_ENTRY) then
                    error(
                        named and ("a name in it is longer than the limit of " .. tostring(LONGEST_NAME)) .. " bytes" or "a file in it is larger than the limit of 2000 MiB",
                        0
                    )
                end
                local body = take(length)
                take(padding(length))
                if named then
                    long[flag] = text(body)
                    goto __continue15
                end
                local path = long.L or text(string.sub(block, 1, 100))
                local kind = __TS__ArrayFind(
                    {"file", "link", "folder"},
                    function(____, each) return TYPES[each] == flag end
                ) or error(path .. " is no file, link or folder", 0)
                local content = kind == "link" and (long.K or text(string.sub(block, 158, 257))) or body
                long = {}
                visit({
                    path = path,
                    kind = kind,
                    content = content,
                    executable = bit.band(
                        octal(101, 108),
                        64
                    ) ~= 0
                })
            end
            ::__continue15::
            block = take(BLOCK)
        end
    end
    take(BLOCK)
end
return ____exports
