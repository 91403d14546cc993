-- Generated from src/tasks/saving.ts. Do not edit.
local ____lualib = require("floe.lualib_bundle")
local __TS__ArrayFilter = ____lualib.__TS__ArrayFilter
local __TS__ArrayEvery = ____lualib.__TS__ArrayEvery
local ____exports = {}
local ____fs = require("floe.base.fs")
local isInside = ____fs.isInside
local realPath = ____fs.realPath
local ____notice = require("floe.base.notice")
local notice = ____notice.notice
local ____text = require("floe.base.text")
local count = ____text.count
local firstLine = ____text.firstLine
local ____windows = require("floe.core.windows")
local isFile = ____windows.isFile
local ____project = require("floe.trust.project")
local projectOf = ____project.projectOf
local always = false
local function unsavedIn(root)
    return __TS__ArrayFilter(
        vim.api.nvim_list_bufs(),
        function(____, buffer)
            local name = vim.api.nvim_buf_get_name(buffer)
            local ____opt_0 = vim.bo[buffer]
            return (____opt_0 and ____opt_0.modified) == true and isFile(buffer) and name ~= "" and isInside(
                root,
                realPath(name) or name
            )
        end
    )
end
local function save(buffer)
    local saved, cause = pcall(function() return vim.api.nvim_buf_call(
        buffer,
        function() return vim.cmd("silent update") end
    ) end)
    if not saved then
        notice("nothing has run, as a file cannot be saved: " .. (string.gsub(
            firstLine(cause),
            ".*Vim%S*:(E)",
            "%1"
        )), "warn")
    end
    return saved
end
--- Saves `own`, offers to save the other files of a folder's project, and returns whether to go on.
function ____exports.saveFor(folder, own)
    if own ~= nil and vim.api.nvim_buf_is_valid(own) and not save(own) then
        return false
    end
    local unsaved = unsavedIn(projectOf(folder).root)
    if unsaved[1] == nil then
        return true
    end
    if not always and not vim.o.autowrite and not vim.o.autowriteall then
        local name = vim.fn.strtrans(vim.fs.basename(vim.api.nvim_buf_get_name(unsaved[1])))
        local more = #unsaved > 1 and " and " .. count(#unsaved - 1, "other file") or ""
        local answer = vim.fn.confirm((("Save " .. name) .. more) .. " first?", "&Yes\n&No\n&Always\n&Cancel", 1)
        vim.cmd("redraw")
        always = answer == 3
        if answer ~= 1 and not always then
            return answer == 2
        end
    end
    return __TS__ArrayEvery(
        unsaved,
        function(____, buffer) return save(buffer) end
    )
end
return ____exports
