-- Generated from modules/features/tree/neo_tree/guards.ts. Do not edit.
local ____lualib = require("floe.lualib_bundle")
local __TS__ArraySome = ____lualib.__TS__ArraySome
local ____exports = {}
local ____api = require("floe.api")
local files = ____api.files
local patch = ____api.patch
local project = ____api.project
local texts = ____api.texts
local use = ____api.use
local windows = ____api.windows
local ____promises = require("floe.modules.features.tree.promises")
local closeDeleted = ____promises.closeDeleted
local isThere = ____promises.isThere
local mendImporters = ____promises.mendImporters
local withheld = ____promises.withheld
local function part(name)
    return function() return use("neo-tree." .. name) end
end
--- Whether the user has their own way to mend importers. Both would make the same change twice.
local function mendsByItself()
    local ____use_result_0 = use("neo-tree")
    local config = ____use_result_0.config
    local function asksServers(____bindingPattern0)
        local handler
        handler = ____bindingPattern0.handler
        local dumped, code = pcall(string.dump, handler)
        return dumped and texts.matchesAny(code, {"on_rename", "willRename"})
    end
    return _G.package.loaded["lsp-file-operations"] ~= nil or __TS__ArraySome(
        config and config.event_handlers or ({}),
        function(____, each) return asksServers(each) end
    )
end
--- False if it fails. neo-tree then tries, and reports.
local function move(____bindingPattern0)
    local destination
    local source
    source = ____bindingPattern0.source
    destination = ____bindingPattern0.destination
    local ____mendsByItself_result_3
    if mendsByItself() then
        ____mendsByItself_result_3 = nil
    else
        ____mendsByItself_result_3 = mendImporters(source, destination)
    end
    local finish = ____mendsByItself_result_3
    local moved = pcall(function()
        files.makeDirectory(vim.fs.dirname(destination))
        return files.rename(source, destination)
    end)
    if not moved then
        return false
    end
    files.moveBuffers(source, destination)
    if finish ~= nil then
        finish()
    end
    return true
end
local function keepUnsaved()
    patch(
        "neo-tree: fire_event",
        part("events"),
        "fire_event",
        function(fire) return function(event, about)
            local answer = fire(event, about)
            if event == "file_deleted" then
                closeDeleted(about)
            end
            local moving = event == "before_file_rename" or event == "before_file_move"
            local open = moving and (answer and answer.handled) ~= true
            return open and move(about) and ({handled = true}) or answer
        end end
    )
    patch(
        "neo-tree: find_buffer_by_name",
        part("utils"),
        "find_buffer_by_name",
        function(find) return function(name)
            local buffer = (find(name))
            local ____temp_10 = buffer > 0
            if ____temp_10 then
                local ____opt_8 = vim.bo[buffer]
                ____temp_10 = ____opt_8 and ____opt_8.modified
            end
            return ____temp_10 and not isThere(name) and -1 or buffer
        end end
    )
end
--- The marks still come, from its jobs in the background.
local function holdGit()
    local function needsTrust(folder)
        local ____project_gitNeedsTrust_12 = project.gitNeedsTrust
        local ____folder_11 = folder
        if ____folder_11 == nil then
            ____folder_11 = vim.fn.getcwd()
        end
        return ____project_gitNeedsTrust_12(____folder_11)
    end
    patch(
        "neo-tree: git",
        part("git"),
        "status",
        function(status) return function(first, second, third, ...)
            local earlier = type(third) == "string" or first == "HEAD"
            local ____earlier_13
            if earlier then
                ____earlier_13 = third
            else
                ____earlier_13 = first
            end
            if needsTrust(____earlier_13) then
                return earlier and ({}) or nil
            end
            return status(first, second, third, ...)
        end end
    )
    for name, field in pairs({["git.ls-files"] = "ignored", ["git.check-ignore"] = "check"}) do
        do
            if #vim.api.nvim_get_runtime_file(("lua/neo-tree/" .. (string.gsub(name, "%.", "/"))) .. ".lua", false) == 0 then
                goto __continue21
            end
            patch(
                "neo-tree: git",
                part(name),
                field,
                function(list) return function(folder, ...)
                    if needsTrust(folder) then
                        return {}
                    end
                    return list(folder, ...)
                end end
            )
        end
        ::__continue21::
    end
end
local function guardNames()
    patch(
        "neo-tree: navigate",
        part("sources.buffers"),
        "navigate",
        function(navigate) return function(state, folder, ...)
            local ____folder_14 = folder
            if ____folder_14 == nil then
                ____folder_14 = vim.fn.getcwd()
            end
            local path = ____folder_14
            if vim.fn.fnameescape(path) ~= path then
                state.bind_to_cwd = false
            end
            return navigate(state, folder, ...)
        end end
    )
end
local function guardPreviews()
    patch(
        "neo-tree: preview",
        part("sources.common.preview"),
        "preview",
        function(show) return function(____self, buffer, ...)
            local ____temp_15
            if type(buffer) == "number" then
                ____temp_15 = withheld(vim.api.nvim_buf_get_name(buffer))
            else
                ____temp_15 = nil
            end
            local reason = ____temp_15
            if reason == nil then
                return show(____self, buffer, ...)
            end
            local note = windows.scratch({"Not previewed: it is " .. reason})
            show(____self, note)
            if #vim.fn.win_findbuf(note) == 0 then
                vim.api.nvim_buf_delete(note, {})
            end
            return
        end end
    )
end
function ____exports.install()
    keepUnsaved()
    holdGit()
    guardNames()
    guardPreviews()
end
return ____exports
