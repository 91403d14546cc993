-- Generated from src/core/root.ts. Do not edit.
local ____lualib = require("floe.lualib_bundle")
local __TS__ArrayIncludes = ____lualib.__TS__ArrayIncludes
local ____exports = {}
local ____events = require("floe.base.events")
local freshGroup = ____events.freshGroup
local listen = ____events.listen
function ____exports.defaultMarkers()
    return {
        ".git",
        "package.json",
        ".prettierrc",
        "tsconfig.json",
        "pubspec.yaml",
        ".gitignore",
        "stylua.toml",
        "README.md"
    }
end
____exports.followsNearest = function() return Ice.auto_chdir == "nearest" or not vim.deep_equal(
    Ice.chdir_root_pattern,
    ____exports.defaultMarkers()
) end
local function follow()
    local ____vim_bo_0 = vim.bo
    local buftype = ____vim_bo_0.buftype
    local filetype = ____vim_bo_0.filetype
    if Ice.auto_chdir == false or __TS__ArrayIncludes(Ice.chdir_exclude_buftype, buftype) or __TS__ArrayIncludes(Ice.chdir_exclude_filetype, filetype) then
        return
    end
    if buftype ~= "" or vim.o.autochdir or vim.fn.haslocaldir() == 1 or vim.fn.haslocaldir(-1, 0) == 1 then
        return
    end
    local file = vim.api.nvim_buf_get_name(0)
    if file == "" or (string.find(file, "^%a[%w+.-]+://")) ~= nil or vim.fn.isdirectory(file) == 1 then
        return
    end
    local ____followsNearest_result_1
    if ____exports.followsNearest() then
        ____followsNearest_result_1 = require("floe.trust.project").nearestMarked(file)
    else
        ____followsNearest_result_1 = require("floe.core.project_folder").folderFor(
            file,
            vim.fn.bufname()
        )
    end
    local root = ____followsNearest_result_1
    if root ~= nil and root ~= vim.fs.normalize(
        vim.fn.getcwd(),
        {expand_env = false}
    ) then
        vim.api.nvim_set_current_dir(root)
    end
end
function ____exports.followRoots()
    local group = freshGroup("root")
    local waiting = false
    listen(
        group,
        {"VimEnter", "BufEnter"},
        function()
            if waiting or vim.v.vim_did_enter == 0 then
                return
            end
            waiting = true
            vim.schedule(function()
                waiting = false
                pcall(follow)
            end)
        end
    )
end
return ____exports
