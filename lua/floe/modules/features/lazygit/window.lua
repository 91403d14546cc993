-- Generated from modules/features/lazygit/window.ts. Do not edit.
local ____lualib = require("floe.lualib_bundle")
local __TS__ArraySome = ____lualib.__TS__ArraySome
local __TS__ObjectAssign = ____lualib.__TS__ObjectAssign
local ____exports = {}
local ____api = require("floe.api")
local askForTrust = ____api.askForTrust
local files = ____api.files
local notice = ____api.notice
local project = ____api.project
--- Its config for one repository, and the hooks of the fetch that it starts by itself.
local IN_REPOSITORY = {"lazygit.yml", "hooks/reference-transaction", "hooks/pre-auto-gc"}
--- It also takes commands from a .lazygit.yml above the repository, and git from the repository's own config.
local function mayRunCode(folder)
    local root = vim.fs.root(folder, ".git")
    if root ~= nil and __TS__ArraySome(
        IN_REPOSITORY,
        function(____, name) return files.exists((root .. "/.git/") .. name) end
    ) then
        return true
    end
    return vim.fs.root(folder, ".lazygit.yml") ~= nil or project.gitNeedsTrust(folder)
end
function ____exports.open()
    local program = vim.fn.exepath("lazygit")
    if program == "" then
        return notice("lazygit is not installed, or not on PATH")
    end
    local cwd = vim.fn.getcwd()
    if mayRunCode(cwd) and not askForTrust("Running lazygit", cwd) then
        return
    end
    local buffer = vim.api.nvim_create_buf(false, true)
    local size = {
        width = vim.o.columns,
        height = math.max(1, vim.o.lines - vim.o.cmdheight - 1)
    }
    vim.api.nvim_open_win(
        buffer,
        true,
        __TS__ObjectAssign({relative = "editor", row = 0, col = 0}, size, {style = "minimal", border = "none"})
    )
    local function ended(_, code)
        if code == 0 and vim.api.nvim_buf_is_valid(buffer) then
            vim.api.nvim_buf_delete(buffer, {force = true})
        end
        vim.cmd("silent! checktime")
    end
    vim.fn.jobstart({program}, {term = true, cwd = cwd, on_exit = ended})
    vim.cmd("startinsert")
end
return ____exports
