-- Generated from modules/features/tree/oil/guards.ts. Do not edit.
local ____lualib = require("floe.lualib_bundle")
local __TS__ArrayFilter = ____lualib.__TS__ArrayFilter
local ____exports = {}
local ____api = require("floe.api")
local files = ____api.files
local patch = ____api.patch
local platform = ____api.platform
local texts = ____api.texts
local use = ____api.use
local ____promises = require("floe.modules.features.tree.promises")
local closeDeleted = ____promises.closeDeleted
local mendImporters = ____promises.mendImporters
local withheld = ____promises.withheld
local function part(name)
    return use("oil." .. name)
end
--- The file that one of oil's names stands for, if it is on this machine.
local function pathOf(url)
    local path = texts.capture(url or "", "^oil://(.*)")
    return path ~= nil and platform.windows and (string.gsub(path, "^/(%a)", "%1:")) or path
end
local function isMove(____bindingPattern0)
    local dest_url
    local src_url
    local ____type
    ____type = ____bindingPattern0.type
    src_url = ____bindingPattern0.src_url
    dest_url = ____bindingPattern0.dest_url
    return ____type == "move" and pathOf(src_url) ~= nil and pathOf(dest_url) ~= nil
end
local function followChanges()
    local finish
    patch(
        "oil: perform_action",
        part("adapters.files"),
        "perform_action",
        function(perform) return function(action, done)
            local from, to, deleted = pathOf(action.src_url), pathOf(action.dest_url), pathOf(action.url)
            finish = isMove(action) and mendImporters(from, to) or nil
            perform(
                action,
                function(fault)
                    if action.type == "delete" and deleted ~= nil then
                        vim.schedule(function() return closeDeleted(deleted) end)
                    end
                    done(fault)
                end
            )
        end end
    )
    patch(
        "oil: will_perform_file_operations",
        part("lsp.helpers"),
        "will_perform_file_operations",
        function(tell) return function(all)
            return tell(__TS__ArrayFilter(
                all,
                function(____, action) return not isMove(action) end
            ))
        end end
    )
    patch(
        "oil: update_moved_buffers",
        part("util"),
        "update_moved_buffers",
        function(update) return function(kind, source, target)
            local from, to = pathOf(source), pathOf(target)
            if from == nil or to == nil then
                return update(kind, source, target)
            end
            files.moveBuffers(from, to)
            if kind == "directory" then
                update(kind, source .. "/", target .. "/")
            end
            if finish ~= nil then
                finish()
            end
        end end
    )
end
local function guardPreviews()
    local options = part("config").preview_win
    if not options then
        return
    end
    patch(
        "oil: preview",
        options,
        "disable_preview",
        function(refuses) return function(path) return withheld(path) ~= nil or refuses(path) end end
    )
    patch(
        "oil: preview",
        part("util"),
        "read_file_to_scratch_buffer",
        function(read) return function(path, method)
            local ____temp_2
            if vim.fn.fnameescape(path) == path then
                ____temp_2 = read(path, method)
            else
                ____temp_2 = nil
            end
            return ____temp_2
        end end
    )
end
function ____exports.install()
    followChanges()
    guardPreviews()
end
return ____exports
