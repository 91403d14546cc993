-- Generated from modules/features/tree/promises.ts. Do not edit.
local ____exports = {}
local ____api = require("floe.api")
local files = ____api.files
local isPrivate = ____api.isPrivate
local notice = ____api.notice
local texts = ____api.texts
local windows = ____api.windows
--- To be called just before a move. Returns what to call once it has succeeded, and the buffers have followed.
function ____exports.mendImporters(from, to)
    local finish = files.prepareMove(from, to)
    return function()
        local changed = finish()
        if changed > 0 then
            notice("mended " .. texts.count(changed, "file"))
        end
    end
end
____exports.isThere = function(path) return vim.uv.fs_lstat(path) ~= nil end
--- Closes the buffers of a deleted file or folder, with the question about unsaved changes.
function ____exports.closeDeleted(path)
    for ____, ____value in ipairs(vim.fn.getbufinfo({buflisted = 1})) do
        local bufnr = ____value.bufnr
        local name = ____value.name
        if files.isInside(path, name) and not ____exports.isThere(name) then
            windows.closeBuffer(bufnr)
        end
    end
end
--- Why a file is not previewed, if it is not.
function ____exports.withheld(path)
    local stat = vim.uv.fs_stat(path)
    if not stat or stat.type == "directory" then
        return nil
    end
    if isPrivate(path) then
        return "private"
    end
    return stat.type ~= "file" and "no ordinary file" or (stat.size > Ice.max_file_size and "big" or nil)
end
return ____exports
