-- Generated from src/lifecycle/bundle/verify.ts. Do not edit.
local ____exports = {}
local ____problems = require("floe.base.problems")
local always = ____problems.always
local ____table = require("floe.base.table")
local isTable = ____table.isTable
local sortedKeys = ____table.sortedKeys
local ____text = require("floe.base.text")
local matches = ____text.matches
local ____format = require("floe.lifecycle.bundle.format")
local checksum = ____format.checksum
local homes = ____format.homes
local LIMIT = ____format.LIMIT
local linkTarget = ____format.linkTarget
local MANIFEST = ____format.MANIFEST
local SEAL = ____format.SEAL
local VERSION = ____format.VERSION
local ____tar = require("floe.lifecycle.bundle.tar")
local decode = ____tar.decode
function ____exports.eachEntry(path, visit)
    local stat = vim.uv.fs_stat(path)
    if (stat and stat.type) ~= "file" then
        error("there is no such file", 0)
    end
    if stat.size > LIMIT then
        error("it is larger than 4 GiB", 0)
    end
    local file, refusal = io.open(path, "rb")
    if not file then
        error(refusal, 0)
    end
    always(
        function() return file:close() end,
        decode,
        file,
        stat.size,
        visit
    )
end
--- Reads the whole bundle, and writes nothing. Returns its manifest, or raises with what is wrong.
function ____exports.verify(file)
    local parts = homes()
    local found = {}
    local folders = {}
    local papers = {}
    local function partOf(path)
        return parts[(string.match(path, "^[^/]*")) or ""]
    end
    ____exports.eachEntry(
        file,
        function(entry)
            local ____entry_2 = entry
            local path = ____entry_2.path
            local kind = ____entry_2.kind
            local content = ____entry_2.content
            if path == MANIFEST or path == SEAL then
                local ____content_3 = content
                papers[path] = ____content_3
                return nil
            end
            local odd = matches(("/" .. path) .. "/", "/%.?%.?/") or matches(path, "\\")
            local ____temp_4
            if parts[path] == nil then
                ____temp_4 = folders[vim.fs.dirname(path)] ~= nil
            else
                ____temp_4 = kind == "folder"
            end
            local placed = ____temp_4
            if odd or partOf(path) == nil or not placed then
                error(("the path " .. path) .. " leaves its folder", 0)
            end
            if kind == "link" and partOf(linkTarget(path, content) or "") == nil then
                error(("the link " .. path) .. " leaves its folder", 0)
            end
            if found[path] ~= nil then
                error(("it holds " .. path) .. " twice", 0)
            end
            if kind == "folder" then
                folders[path] = true
            end
            found[path] = checksum(entry)
        end
    )
    local text = papers[MANIFEST] or error("it has no manifest, so it is cut short or is not a bundle", 0)
    if vim.fn.sha256(text) ~= papers[SEAL] then
        error("its manifest has been altered", 0)
    end
    local manifest = vim.json.decode(text)
    if manifest.version ~= VERSION then
        error(
            (("its format version is " .. tostring(manifest.version)) .. ", and this Floe reads ") .. tostring(VERSION),
            0
        )
    end
    if not isTable(manifest.entries) or not isTable(manifest.homes) then
        error("its manifest is incomplete", 0)
    end
    for ____, path in ipairs(vim.list_extend(
        sortedKeys(found),
        sortedKeys(manifest.entries)
    )) do
        if found[path] ~= manifest.entries[path] then
            error(path .. " has been altered", 0)
        end
    end
    return manifest
end
return ____exports
