-- Generated from modules/features/picker/common/git.ts. Do not edit.
local ____lualib = require("floe.lualib_bundle")
local __TS__SparseArrayNew = ____lualib.__TS__SparseArrayNew
local __TS__SparseArrayPush = ____lualib.__TS__SparseArrayPush
local __TS__SparseArraySpread = ____lualib.__TS__SparseArraySpread
local ____exports = {}
local ____api = require("floe.api")
local askForTrust = ____api.askForTrust
local jobs = ____api.jobs
local notice = ____api.notice
local project = ____api.project
local windows = ____api.windows
--- In place of the plugins' Enter, which checks the commit out, over the file's uncommitted changes too.
function ____exports.showCommit(cwd, commit, file)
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
    windows.enterForFile()
    vim.cmd(("tab sbuffer " .. tostring(buffer)) .. " | setlocal filetype=git")
end
--- The plugins give git a name as it is, so that a file called `-A` or `*` stages all the others.
function ____exports.stage(cwd, file, undo)
    if project.gitNeedsTrust(cwd) and not askForTrust("Staging", cwd) then
        return
    end
    local verb = undo and ({"reset", "--quiet"}) or ({"add"})
    local ____jobs_run_2 = jobs.run
    local ____array_1 = __TS__SparseArrayNew(
        "git",
        "--literal-pathspecs",
        unpack(verb)
    )
    __TS__SparseArrayPush(____array_1, "--", file)
    local outcome = ____jobs_run_2(
        {__TS__SparseArraySpread(____array_1)},
        {cwd = cwd}
    )
    if not outcome.ok then
        notice(
            (("git cannot " .. (undo and "unstage" or "stage")) .. " it: ") .. jobs.reason(outcome),
            "error"
        )
    end
end
return ____exports
