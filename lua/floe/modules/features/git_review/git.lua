-- Generated from modules/features/git_review/git.ts. Do not edit.
local ____lualib = require("floe.lualib_bundle")
local __TS__SparseArrayNew = ____lualib.__TS__SparseArrayNew
local __TS__SparseArrayPush = ____lualib.__TS__SparseArrayPush
local __TS__SparseArraySpread = ____lualib.__TS__SparseArraySpread
local __TS__ObjectAssign = ____lualib.__TS__ObjectAssign
local __TS__ArrayFlatMap = ____lualib.__TS__ArrayFlatMap
local __TS__StringIncludes = ____lualib.__TS__StringIncludes
local ____exports = {}
local ____api = require("floe.api")
local isOffline = ____api.isOffline
local jobs = ____api.jobs
local project = ____api.project
local texts = ____api.texts
local SETTINGS = {"core.fsmonitor=false", "core.hooksPath=/dev/null", "core.splitIndex=false", "diff.autoRefreshIndex=true"}
function ____exports.attempt(____bindingPattern0, args, stdin)
    local index
    local gitDir
    local root
    root = ____bindingPattern0.root
    gitDir = ____bindingPattern0.gitDir
    index = ____bindingPattern0.index
    local place = gitDir == nil and ({}) or ({"--git-dir=" .. gitDir, "--work-tree=" .. root})
    local ____project_disarmGit_3 = project.disarmGit
    local ____array_2 = __TS__SparseArrayNew(unpack(place))
    __TS__SparseArrayPush(____array_2, "status")
    local ____opt_0 = ____project_disarmGit_3(
        {__TS__SparseArraySpread(____array_2)},
        root
    )
    local env = __TS__ObjectAssign({}, ____opt_0 and ____opt_0.env)
    local ____temp_4 = {index, "1"}
    env.GIT_INDEX_FILE = ____temp_4[1]
    env.GIT_LFS_SKIP_SMUDGE = ____temp_4[2]
    if isOffline() then
        env.GIT_ALLOW_PROTOCOL = ""
    end
    local ____array_5 = __TS__SparseArrayNew(unpack(SETTINGS))
    __TS__SparseArrayPush(
        ____array_5,
        "core.bigFileThreshold=" .. tostring(math.floor(math.min(Ice.max_file_size, 2 ^ 30)))
    )
    local settings = {__TS__SparseArraySpread(____array_5)}
    local ____jobs_run_7 = jobs.run
    local ____array_6 = __TS__SparseArrayNew(
        "git",
        unpack(place)
    )
    __TS__SparseArrayPush(
        ____array_6,
        unpack(__TS__ArrayFlatMap(
            settings,
            function(____, each) return {"-c", each} end
        ))
    )
    __TS__SparseArrayPush(
        ____array_6,
        unpack(args)
    )
    return ____jobs_run_7(
        {__TS__SparseArraySpread(____array_6)},
        {cwd = root, env = env, stdin = stdin}
    )
end
--- Its output. It raises git's reason.
function ____exports.git(repository, args, stdin)
    local outcome = ____exports.attempt(repository, args, stdin)
    if outcome.ok then
        return outcome.stdout
    end
    local reason = jobs.reason(outcome)
    return error(
        texts.capture(reason, "fatal: ([^\n]*)") or texts.firstLine(reason),
        0
    )
end
--- The lines of an answer, or none if git has no answer.
function ____exports.ask(repository, ...)
    local args = {...}
    local ____exports_attempt_result_8 = ____exports.attempt(repository, args)
    local ok = ____exports_attempt_result_8.ok
    local stdout = ____exports_attempt_result_8.stdout
    return ok and vim.split(stdout, "\n", {trimempty = true}) or ({})
end
____exports.branchOf = function(repository) return texts.capture(
    ____exports.ask(repository, "symbolic-ref", "--quiet", "HEAD")[1] or "",
    "^refs/heads/(.+)"
) end
function ____exports.commitOf(repository, name)
    local function resolve(text)
        return ____exports.ask(
            repository,
            "rev-parse",
            "--verify",
            "--quiet",
            text
        )[1]
    end
    local ____texts_matches_result_9
    if texts.matches(name, "^[-^]") then
        ____texts_matches_result_9 = nil
    else
        ____texts_matches_result_9 = resolve(name)
    end
    local id = ____texts_matches_result_9
    local ____temp_10
    if id == nil then
        ____temp_10 = nil
    else
        ____temp_10 = resolve(id .. "^{commit}")
    end
    return ____temp_10
end
--- The repository of the current buffer, or else of the working directory.
function ____exports.currentRoot()
    local name = vim.api.nvim_buf_get_name(0)
    local file = vim.bo.buftype == "" and not __TS__StringIncludes(name, "/.git/") and name or ""
    local ____opt_11 = vim.b.floe_origin
    local shown = ____opt_11 and ____opt_11.root
    return shown or project.repository(file) or project.repository() or error("this folder is in no git repository", 0)
end
return ____exports
