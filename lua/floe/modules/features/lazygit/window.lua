-- Generated from modules/features/lazygit/window.ts. Do not edit.
local ____lualib = require("floe.lualib_bundle")
local __TS__ArraySome = ____lualib.__TS__ArraySome
local ____exports = {}
local ____api = require("floe.api")
local askForTrust = ____api.askForTrust
local files = ____api.files
local notice = ____api.notice
local project = ____api.project
local windows = ____api.windows
--- Its config for one repository, and the hooks of the fetch that it starts by itself.
local IN_REPOSITORY = {"lazygit.yml", "hooks/reference-transaction", "hooks/pre-auto-gc"}
--- It also takes commands from a .lazygit.yml above the repository, and git from the repository's own config.
local function mayRunCode(folder)
    local root = project.repository(folder)
    if root ~= nil and __TS__ArraySome(
        IN_REPOSITORY,
        function(____, name) return files.exists((root .. "/.git/") .. name) end
    ) then
        return true
    end
    return vim.fs.root(folder, ".lazygit.yml") ~= nil or project.gitNeedsTrust(folder)
end
function ____exports.open(cwd)
    if cwd == nil then
        cwd = vim.fn.getcwd()
    end
    local program = vim.fn.exepath("lazygit")
    if program == "" then
        return notice("lazygit is not installed, or not on PATH")
    end
    if mayRunCode(cwd) and not askForTrust("Running lazygit", cwd) then
        return
    end
    local ____windows_float_result_0 = windows.float({}, {at = "screen"})
    local buffer = ____windows_float_result_0.buffer
    windows.terminal(
        buffer,
        {program},
        {
            cwd = cwd,
            onExit = function() return vim.cmd("silent! checktime") end
        }
    )
end
return ____exports
