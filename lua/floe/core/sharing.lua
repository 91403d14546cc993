-- Generated from src/core/sharing.ts. Do not edit.
local ____exports = {}
local ____big_files = require("floe.core.big_files")
local isBig = ____big_files.isBig
local ____private_files = require("floe.core.private_files")
local isPrivate = ____private_files.isPrivate
--- Why a file's text must not be sent, if it must not.
function ____exports.fileWithheld(file)
    local name = vim.fs.basename(file)
    if isPrivate(file) then
        return name .. " is private, so it is not sent (Ice.private_files)"
    end
    local ____opt_0 = vim.uv.fs_stat(file)
    return (____opt_0 and ____opt_0.size or 0) > Ice.max_file_size and name .. " is big, so it is not sent (Ice.max_file_size)" or nil
end
--- Why a buffer's text must not be sent, if it must not. It may have grown, or have been private under an earlier name.
function ____exports.bufferWithheld(buffer)
    local file = vim.api.nvim_buf_get_name(buffer)
    local cause = ____exports.fileWithheld(file)
    if cause ~= nil or not vim.api.nvim_buf_is_loaded(buffer) then
        return cause
    end
    local ____opt_2 = vim.b[buffer]
    if (____opt_2 and ____opt_2.floe_private) == true then
        return "this buffer was private, so it is not sent (Ice.private_files)"
    end
    local size = vim.api.nvim_buf_get_offset(
        buffer,
        vim.api.nvim_buf_line_count(buffer)
    )
    return (isBig(buffer) or size > Ice.max_file_size) and "this buffer is big, so it is not sent (Ice.max_file_size)" or nil
end
return ____exports
