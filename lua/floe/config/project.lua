-- Generated from src/config/project.ts. Do not edit.
local ____exports = {}
local paths = require("floe.core.paths")
local ____notice = require("floe.ui.notice")
local notice = ____notice.notice
local ____fs = require("floe.util.fs")
local read = ____fs.read
--- The nearest one above the first file argument, or above the working directory.
function ____exports.projectFile()
    local first = vim.fn.argc() > 0 and vim.fn.fnamemodify(
        vim.fn.argv(0),
        ":p"
    ) or ""
    for folder in vim.fs.parents(vim.fn.isdirectory(first) == 1 and first .. "/file" or (first == "" and vim.fn.getcwd() .. "/file" or first)) do
        local ____opt_0 = vim.uv.fs_stat(folder .. "/.floe.lua")
        if (____opt_0 and ____opt_0.type) == "file" then
            return vim.uv.fs_realpath(folder .. "/.floe.lua")
        end
    end
    return nil
end
--- The file's bytes if they are trusted. vim.secure.read would stop the editor with a question, so its database is read here.
function ____exports.trustedBytes(file)
    local bytes = read(file)
    local database = "\n" .. (string.gsub((read(vim.fn.stdpath("state") .. "/trust")) or "", "\r", ""))
    local verdict = (string.match(
        database,
        ("\n(%S+) " .. vim.pesc(file)) .. "\n"
    ))
    if bytes ~= nil and verdict == vim.fn.sha256(bytes) then
        return bytes
    end
    local news = verdict == nil and "is not trusted" or "has changed since it was trusted"
    if verdict ~= "!" then
        notice(
            ((paths.short(file) .. " ") .. news) .. ", so it did not run. Read it, then run :Floe trust",
            "warn"
        )
    end
    return nil
end
return ____exports
