-- Generated from modules/features/picker/git.ts. Do not edit.
local ____exports = {}
local ____api = require("floe.api")
local jobs = ____api.jobs
local notice = ____api.notice
local project = ____api.project
local windows = ____api.windows
local ____parts = require("floe.modules.features.picker.parts")
local builtin = ____parts.builtin
local onChoice = ____parts.onChoice
--- In place of telescope's Enter, which checks the commit out, over the file's uncommitted changes too.
local function showCommit(cwd, commit, file)
    local ____jobs_run_result_0 = jobs.run(
        {
            "git",
            "--literal-pathspecs",
            "show",
            "--no-color",
            "--stat",
            "--patch",
            commit,
            "--",
            unpack(file == nil and ({}) or ({file}))
        },
        {cwd = cwd}
    )
    local stdout = ____jobs_run_result_0.stdout
    local ok = ____jobs_run_result_0.ok
    if not ok then
        return notice("git cannot show " .. commit, "error")
    end
    local buffer = windows.scratch(vim.split(stdout, "\n", {trimempty = true}))
    vim.api.nvim_set_current_win(windows.forFile())
    vim.cmd(("tab sbuffer " .. tostring(buffer)) .. " | setlocal filetype=git")
end
function ____exports.pick(name)
    local file = name == "git_bcommits" and vim.api.nvim_buf_get_name(0) or nil
    if file ~= nil and vim.fn.filereadable(file) == 0 then
        return notice("this buffer is no file on the disk")
    end
    local cwd = project.repository(file)
    if cwd == nil then
        return notice("this folder is in no git repository")
    end
    local function showing(prompt, map)
        return onChoice(
            prompt,
            map,
            function(entry) return entry and vim.schedule(function() return showCommit(
                cwd,
                tostring(entry.value),
                file
            ) end) end
        )
    end
    builtin(
        name,
        {
            cwd = cwd,
            attach_mappings = vim.endswith(name, "commits") and showing or nil
        }
    )
end
return ____exports
