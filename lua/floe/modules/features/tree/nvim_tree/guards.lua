-- Generated from modules/features/tree/nvim_tree/guards.ts. Do not edit.
local ____lualib = require("floe.lualib_bundle")
local __TS__ArrayFilter = ____lualib.__TS__ArrayFilter
local ____exports = {}
local ____api = require("floe.api")
local files = ____api.files
local patch = ____api.patch
local use = ____api.use
local windows = ____api.windows
local ____promises = require("floe.modules.features.tree.promises")
local isThere = ____promises.isThere
local mendImporters = ____promises.mendImporters
local function list(buffer, on)
    return vim.cmd(((("noautocmd call setbufvar(" .. tostring(buffer)) .. ", \"&buflisted\", ") .. tostring(on)) .. ")")
end
--- With a file, the tree deletes its buffer by force, if that is listed. So unsaved ones are not listed meanwhile.
function ____exports.askAboutUnsaved()
    local function removal()
        return use("nvim-tree.actions.fs.remove-file")
    end
    patch(
        "nvim-tree: remove",
        removal,
        "remove",
        function(remove) return function(node)
            local all = vim.fn.getbufinfo({buflisted = 1, bufmodified = 1})
            local unsaved = __TS__ArrayFilter(
                all,
                function(____, ____bindingPattern0)
                    local name
                    name = ____bindingPattern0.name
                    return files.isInside(node.absolute_path, name) and isThere(name)
                end
            )
            for ____, ____value in ipairs(unsaved) do
                local bufnr = ____value.bufnr
                list(bufnr, 0)
            end
            local ok, removed = pcall(remove, node)
            for ____, ____value in ipairs(unsaved) do
                local bufnr = ____value.bufnr
                list(bufnr, 1)
            end
            for ____, ____value in ipairs(unsaved) do
                local bufnr = ____value.bufnr
                local name = ____value.name
                if not isThere(name) then
                    windows.closeBuffer(bufnr)
                end
            end
            local ____ok_0
            if ok then
                ____ok_0 = removed
            else
                ____ok_0 = error(removed, 0)
            end
            return ____ok_0
        end end
    )
end
function ____exports.followMoves()
    local function utils()
        return use("nvim-tree.utils")
    end
    patch(
        "nvim-tree: rename_loaded_buffers",
        utils,
        "rename_loaded_buffers",
        function() return function(from, to)
            files.moveBuffers(from, to)
        end end
    )
    local ____use_result_1 = use("nvim-tree.api")
    local events = ____use_result_1.events
    local finish
    events.subscribe(
        "WillRenameNode",
        function(move)
            finish = mendImporters(move.old_name, move.new_name)
            return finish
        end
    )
    events.subscribe(
        "NodeRenamed",
        function()
            if finish ~= nil then
                finish()
            end
            finish = nil
        end
    )
end
return ____exports
