-- Generated from src/lifecycle/bundle/pack.ts. Do not edit.
local ____lualib = require("floe.lualib_bundle")
local __TS__ArrayIncludes = ____lualib.__TS__ArrayIncludes
local ____exports = {}
local ____fs = require("floe.base.fs")
local isDirectory = ____fs.isDirectory
local list = ____fs.list
local read = ____fs.read
local replace = ____fs.replace
local ____problems = require("floe.base.problems")
local always = ____problems.always
local ____table = require("floe.base.table")
local entries = ____table.entries
local ____format = require("floe.lifecycle.bundle.format")
local checksum = ____format.checksum
local homes = ____format.homes
local LIMIT = ____format.LIMIT
local MANIFEST = ____format.MANIFEST
local platform = ____format.platform
local SEAL = ____format.SEAL
local VERSION = ____format.VERSION
local ____tar = require("floe.lifecycle.bundle.tar")
local encode = ____tar.encode
local END = ____tar.END
local LEFT_OUT = {"floe/node_modules", "floe/tests/servers/node_modules", "tools/staging"}
--- Ends a loop of links that lead out of the install.
local DEEPEST = 64
--- A place on this machine as a path of the bundle, if it is in one of the parts.
local function inside(real)
    for ____, ____value in ipairs(entries(homes())) do
        local part = ____value[1]
        local home = ____value[2]
        local base = vim.uv.fs_realpath(home)
        if base ~= nil and vim.startswith(real, base .. "/") then
            return part .. string.sub(real, #base + 1)
        end
    end
    return nil
end
--- Calls `add` for all that is at `source`, but for the files in `skipped`.
local function visit(source, path, depth, skipped, add)
    local stat, real = vim.uv.fs_stat(source), vim.uv.fs_realpath(source)
    if not stat or real == nil or __TS__ArrayIncludes(LEFT_OUT, path) or __TS__ArrayIncludes(skipped, source) then
        return
    end
    if depth > DEEPEST then
        error(source .. " is in a loop of links", 0)
    end
    local ____temp_3
    local ____temp_2 = depth > 0
    if ____temp_2 then
        local ____opt_0 = vim.uv.fs_lstat(source)
        ____temp_2 = (____opt_0 and ____opt_0.type) == "link"
    end
    if ____temp_2 then
        ____temp_3 = inside(real)
    else
        ____temp_3 = nil
    end
    local linked = ____temp_3
    if linked ~= nil then
        add({
            path = path,
            kind = "link",
            executable = false,
            content = string.rep("../", depth) .. linked
        })
    elseif stat.type == "directory" then
        add({path = path, kind = "folder", executable = false, content = ""})
        for ____, name in ipairs(list(source)) do
            visit(
                (source .. "/") .. name,
                (path .. "/") .. name,
                depth + 1,
                skipped,
                add
            )
        end
    elseif stat.type == "file" then
        local content, message = read(source)
        add({
            path = path,
            kind = "file",
            executable = bit.band(stat.mode, 64) ~= 0,
            content = content or error(message or source, 0)
        })
    end
end
local function writeBundle(draft, target)
    local parts = entries(homes())
    local manifest = {
        version = VERSION,
        platform = platform(),
        homes = homes(),
        entries = {}
    }
    local file, refusal = io.open(draft, "wb")
    if not file then
        error((("cannot write " .. target) .. ": ") .. refusal, 0)
    end
    local size = 0
    local function put(bytes)
        size = size + #bytes
        if size > LIMIT then
            error("the install is larger than a bundle may be (4 GiB)", 0)
        end
        local written, message = file:write(bytes)
        if not written then
            error((("cannot write " .. target) .. ": ") .. message, 0)
        end
    end
    local function add(entry)
        manifest.entries[entry.path] = checksum(entry)
        put(encode(entry))
    end
    local function fill()
        for ____, ____value in ipairs(parts) do
            local part = ____value[1]
            local home = ____value[2]
            visit(
                home,
                part,
                0,
                {draft, target},
                add
            )
        end
        local content = vim.json.encode(manifest, {sort_keys = true})
        put(encode({path = MANIFEST, kind = "file", executable = false, content = content}))
        put(encode({
            path = SEAL,
            kind = "file",
            executable = false,
            content = vim.fn.sha256(content)
        }))
        put(END)
    end
    always(
        function() return file:close() end,
        fill
    )
    local ____opt_4 = vim.uv.fs_stat(draft)
    if (____opt_4 and ____opt_4.size) ~= size then
        error(("cannot write " .. target) .. ": the disk is full", 0)
    end
end
--- Packs the install into one file, which appears only when whole. Returns its size.
function ____exports.pack(target)
    if isDirectory(target) then
        error(((target .. " is a folder; name a file, such as ") .. target) .. "/floe.tar", 0)
    end
    replace(
        target,
        function(draft) return writeBundle(draft, target) end,
        "last"
    )
    local ____opt_6 = vim.uv.fs_stat(target)
    return ____opt_6 and ____opt_6.size or 0
end
return ____exports
