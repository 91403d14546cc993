-- Generated from modules/features/tree/menu.ts. Do not edit.
local ____lualib = require("floe.lualib_bundle")
local __TS__ArrayMap = ____lualib.__TS__ArrayMap
local __TS__ArrayFind = ____lualib.__TS__ArrayFind
local __TS__SparseArrayNew = ____lualib.__TS__SparseArrayNew
local __TS__SparseArrayPush = ____lualib.__TS__SparseArrayPush
local __TS__SparseArraySpread = ____lualib.__TS__SparseArraySpread
local ____exports = {}
local ____api = require("floe.api")
local canPick = ____api.canPick
local contextMenu = ____api.contextMenu
local copyText = ____api.copyText
local notice = ____api.notice
local pick = ____api.pick
local plan = ____api.plan
local function vimgrep(folder)
    vim.ui.input(
        {prompt = "Grep: "},
        function(text)
            if text == nil or text == "" then
                return
            end
            local search = ((("/\\V" .. vim.fn.escape(text, "\\/")) .. "/j ") .. vim.fn.fnameescape(folder)) .. "/**"
            local found = pcall(function() return vim.cmd("silent vimgrep " .. search) end)
            if found then
                vim.cmd("botright copen")
            else
                notice("no match for " .. text)
            end
        end
    )
end
local function search(folder)
    if not canPick() or not pick("grep", {cwd = folder}) then
        vimgrep(folder)
    end
end
function ____exports.open()
    local ____opt_0 = plan().roles.tree
    local trees = __TS__ArrayMap(
        ____opt_0 and ____opt_0.providers or ({}),
        function(____, ____bindingPattern0)
            local module
            module = ____bindingPattern0.module
            return module.exports or ({})
        end
    )
    local ____opt_4 = __TS__ArrayFind(
        trees,
        function(____, ____bindingPattern0)
            local filetype
            filetype = ____bindingPattern0.filetype
            return filetype == vim.bo.filetype
        end
    )
    local ____opt_2 = ____opt_4 and ____opt_4.entry
    local chosen = ____opt_2 and ____opt_2()
    if not chosen then
        return
    end
    local path = chosen.path
    local isRoot = chosen.isRoot
    local isFolder = vim.fn.isdirectory(path) == 1
    local function on(key, label, action)
        return {key = key, label = label, action = action}
    end
    local opening = {
        on(
            "s",
            "Open in a split",
            function() return chosen.open("horizontal") end
        ),
        on(
            "v",
            "Open in a vertical split",
            function() return chosen.open("vertical") end
        ),
        on(
            "t",
            "Open in a new tab",
            function() return chosen.open("tab") end
        )
    }
    local changing = {
        on("r", "Rename", chosen.rename),
        on("d", "Delete", chosen.remove)
    }
    local ____contextMenu_7 = contextMenu
    local ____array_6 = __TS__SparseArrayNew(unpack(isFolder and ({}) or opening))
    __TS__SparseArrayPush(
        ____array_6,
        on(
            "g",
            "Search in this folder",
            function() return search(isFolder and path or vim.fs.dirname(path)) end
        ),
        on("a", "New file or folder", chosen.create),
        on(
            "y",
            "Copy the path",
            function() return copyText(path, "the path") end
        ),
        unpack(isRoot and ({}) or changing)
    )
    ____contextMenu_7(
        {__TS__SparseArraySpread(____array_6)},
        vim.fs.basename(path)
    )
end
return ____exports
