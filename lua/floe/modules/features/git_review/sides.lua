-- Generated from modules/features/git_review/sides.ts. Do not edit.
local ____lualib = require("floe.lualib_bundle")
local __TS__ArrayIncludes = ____lualib.__TS__ArrayIncludes
local __TS__StringIncludes = ____lualib.__TS__StringIncludes
local __TS__ObjectAssign = ____lualib.__TS__ObjectAssign
local __TS__ArraySome = ____lualib.__TS__ArraySome
local ____exports = {}
local isUtf8
local ____api = require("floe.api")
local files = ____api.files
local isPrivate = ____api.isPrivate
local jobs = ____api.jobs
local texts = ____api.texts
local ____changes = require("floe.modules.features.git_review.changes")
local LINK = ____changes.LINK
local SUBMODULE = ____changes.SUBMODULE
local ____git = require("floe.modules.features.git_review.git")
local attempt = ____git.attempt
local git = ____git.git
local function big(size)
    return {
        note = ("Big: " .. tostring(size)) .. " bytes (Ice.max_file_size)",
        withheld = true,
        traits = {}
    }
end
--- The lines that Neovim would make of these bytes.
function ____exports.decode(bytes)
    local wide = __TS__ArrayIncludes(
        {
            string.char(255, 254),
            string.char(254, 255)
        },
        string.sub(bytes, 1, 2)
    )
    local readable, unicode = pcall(files.readText, "", bytes, math.huge)
    local text = readable and wide and unicode or (string.gsub(bytes, "^﻿", ""))
    if __TS__StringIncludes(text, "\0") then
        return {
            note = "Binary: " .. texts.count(#bytes, "byte"),
            traits = {}
        }
    end
    local traits = wide and ({"UTF-16"}) or (#text < #bytes and ({"BOM"}) or ({}))
    if texts.matches(
        text,
        ((("[" .. string.char(128)) .. "-") .. string.char(255)) .. "]"
    ) and not isUtf8(text) then
        text = vim.iconv(text, "latin1", "utf-8") or text
        traits[#traits + 1] = "Latin-1"
    end
    local unix, ends = string.gsub(text, "\r\n", "\n")
    if ends > 0 and ends == select(
        2,
        string.gsub(text, "\n", "")
    ) then
        text = unix
        traits[#traits + 1] = "CRLF"
    end
    local lines = vim.split(text, "\n", {plain = true})
    if lines[#lines] == "" then
        table.remove(lines)
    else
        traits[#traits + 1] = "no final newline"
    end
    return {lines = lines, traits = traits}
end
isUtf8 = function(text) return vim.iconv(
    vim.iconv(text, "utf-8", "utf-16le") or "",
    "utf-16le",
    "utf-8"
) == text end
--- As a checkout would write it. Where the filter for that fails or is held back, it is what git stores.
local function stored(repository, ____bindingPattern0, limit)
    local id
    local mode
    local path
    path = ____bindingPattern0.path
    mode = ____bindingPattern0.mode
    id = ____bindingPattern0.id
    if mode == SUBMODULE then
        return {lines = {"Subproject commit " .. id}, traits = {}}
    end
    local size = tonumber(git(repository, {"cat-file", "-s", id})) or 0
    if size > limit then
        return big(size)
    end
    local ____temp_0
    if mode == LINK then
        ____temp_0 = nil
    else
        ____temp_0 = attempt(repository, {"cat-file", "--filters", "--path=" .. path, id})
    end
    local converted = ____temp_0
    local bytes = converted and converted.ok and converted.stdout or git(repository, {"cat-file", "blob", id})
    return mode == LINK and ({
        lines = vim.split(bytes, "\n"),
        traits = {}
    }) or ____exports.decode(bytes)
end
local function onDisk(repository, version, limit)
    local ____temp_3 = {(repository.root .. "/") .. version.path, version}
    local file = ____temp_3[1]
    local mode = ____temp_3[2].mode
    local id = ____temp_3[2].id
    if texts.matches(id, "[^0]") and (mode == SUBMODULE or not vim.uv.fs_lstat(file)) then
        return stored(repository, version, limit)
    end
    if mode == SUBMODULE then
        return {
            lines = {"Subproject commit " .. (jobs.headOf(file) or "unknown")},
            traits = {}
        }
    end
    local target = vim.uv.fs_readlink(file)
    if target ~= nil then
        return {
            lines = vim.split(target, "\n"),
            traits = {}
        }
    end
    local ____opt_4 = vim.uv.fs_stat(file)
    local size = ____opt_4 and ____opt_4.size or 0
    if size > limit then
        return big(size)
    end
    local bytes, cause = files.read(file, size + Ice.max_file_size)
    local side = ____exports.decode(bytes or error(cause or file, 0))
    return side.lines and __TS__ObjectAssign({}, side, {file = file}) or side
end
local KINDS = {["100755"] = "executable", [LINK] = "link", [SUBMODULE] = "submodule"}
--- Private and big files are read only if `asked`.
function ____exports.sidesOf(____bindingPattern0, ____bindingPattern1, asked)
    local to
    local repository
    repository = ____bindingPattern0.repository
    to = ____bindingPattern0.to
    local status
    local path
    local now
    local old
    old = ____bindingPattern1.old
    now = ____bindingPattern1.now
    path = ____bindingPattern1.path
    status = ____bindingPattern1.status
    local secret = __TS__ArraySome(
        {old and old.path or path, path},
        function(____, name) return isPrivate((repository.root .. "/") .. name) end
    )
    local function read(version, reader)
        if status == "U" then
            return {note = "Unmerged: it has a conflict", traits = {}}
        end
        if not version then
            return {lines = {}, traits = {}}
        end
        if secret and not asked then
            return {note = "Private (Ice.private_files)", withheld = true, traits = {}}
        end
        local ok, side = pcall(reader, repository, version, asked and math.huge or Ice.max_file_size)
        if not ok then
            return {note = "It cannot be read: " .. side, traits = {}}
        end
        local kind = KINDS[version.mode]
        return kind == nil and side or __TS__ObjectAssign(
            {},
            side,
            {traits = {
                kind,
                unpack(side.traits)
            }}
        )
    end
    return {
        read(old, stored),
        read(now, to.at == "files" and onDisk or stored)
    }
end
return ____exports
