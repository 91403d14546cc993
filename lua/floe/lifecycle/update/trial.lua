-- Generated from src/lifecycle/update/trial.ts. Do not edit.
local ____lualib = require("floe.lualib_bundle")
local __TS__ArrayIncludes = ____lualib.__TS__ArrayIncludes
local __TS__ArrayFilter = ____lualib.__TS__ArrayFilter
local __TS__SparseArrayNew = ____lualib.__TS__SparseArrayNew
local __TS__SparseArrayPush = ____lualib.__TS__SparseArrayPush
local __TS__SparseArraySpread = ____lualib.__TS__SparseArraySpread
local __TS__ArrayMap = ____lualib.__TS__ArrayMap
local ____exports = {}
local ____copy = require("floe.base.copy")
local copyTree = ____copy.copyTree
local link = ____copy.link
local ____fs = require("floe.base.fs")
local exists = ____fs.exists
local list = ____fs.list
local makeDirectory = ____fs.makeDirectory
local read = ____fs.read
local remove = ____fs.remove
local write = ____fs.write
local paths = require("floe.base.paths")
local ____platform = require("floe.base.platform")
local platform = ____platform.platform
local ____process = require("floe.base.process")
local reason = ____process.reason
local run = ____process.run
local ____text = require("floe.base.text")
local matches = ____text.matches
local ____git = require("floe.install.git")
local defaultBranch = ____git.defaultBranch
local gitOnline = ____git.gitOnline
local gitOrRaise = ____git.gitOrRaise
local gitSetting = ____git.gitSetting
local ____places = require("floe.lifecycle.update.places")
local TRIAL = ____places.TRIAL
--- In milliseconds. Preparing may compile many parsers.
local TIMEOUTS = {plan = 120000, load = 120000, prepare = 1800000}
local ASK = "lua vim.schedule(function()\n  local ok, message = pcall(_G.floe_trial or function() error(\"init.lua did not finish\", 0) end)\n  if not ok then io.stderr:write(\"\\n\", tostring(message)) end\n  os.exit(ok and 0 or 1)\nend)"
--- Writes out a commit of `repository` as a repository of its own, with the same objects. Git runs in the original,
-- so that the files which a partial clone lacks are fetched into it, and the switch needs no network.
local function ____unpack(repository, commit, target, url)
    makeDirectory(target)
    gitOrRaise(target, "init", "--quiet", "--template=")
    local common = gitOrRaise(repository, "rev-parse", "--path-format=absolute", "--git-common-dir")
    write(target .. "/.git/objects/info/alternates", common .. "/objects\n", false)
    write(target .. "/.git/HEAD", commit .. "\n", false)
    copyTree(common .. "/shallow", target .. "/.git/shallow")
    local refs = gitOrRaise(
        repository,
        "for-each-ref",
        "--format=%(objectname) %(refname)",
        "refs/remotes",
        "refs/tags"
    )
    if refs ~= "" then
        write(target .. "/.git/packed-refs", refs .. "\n", false)
    end
    local branch = defaultBranch(repository)
    if branch ~= nil then
        gitOrRaise(target, "symbolic-ref", "refs/remotes/origin/HEAD", "refs/remotes/origin/" .. branch)
    end
    local command = {
        "--work-tree=" .. target,
        "read-tree",
        "--reset",
        "-u",
        commit
    }
    gitOnline(repository, url or repository, command, {GIT_INDEX_FILE = target .. "/.git/index"})
end
local function linkEntries(from, to, except)
    if except == nil then
        except = {}
    end
    makeDirectory(to)
    for ____, name in ipairs(list(from)) do
        if not __TS__ArrayIncludes(except, name) then
            link((from .. "/") .. name, (to .. "/") .. name)
        end
    end
end
--- A home with Floe at `commit`, and all else as it is in `present`.
function ____exports.makeScratch(name, present, commit)
    local home = (TRIAL .. "/") .. name
    local config = (home .. "/config/") .. (vim.env.NVIM_APPNAME or "nvim")
    local data = ((home .. "/data/") .. (vim.env.NVIM_APPNAME or "nvim")) .. platform.dataSuffix
    local scratch = {
        home = home,
        config = config,
        data = data,
        plugins = data .. "/site/pack/floe/opt",
        lock = data .. "/lazy-lock.json"
    }
    ____unpack(
        paths.root,
        commit,
        config,
        gitSetting(paths.root, "remote.origin.url")
    )
    copyTree(paths.custom, config .. "/lua/custom", "follow")
    local settings = (vim.env.XDG_CONFIG_HOME or tostring(vim.uv.os_homedir()) .. "/.config") .. "/git"
    if exists(settings) then
        link(settings, home .. "/config/git")
    end
    for ____, plugin in ipairs(list(present.places.plugins)) do
        linkEntries((present.places.plugins .. "/") .. plugin, (scratch.plugins .. "/") .. plugin)
    end
    linkEntries(paths.data .. "/site/pack", data .. "/site/pack", {"floe", "core"})
    for ____, part in ipairs({"parser", "parser-info"}) do
        copyTree((paths.data .. "/site/") .. part, (data .. "/site/") .. part, "follow")
    end
    if exists(present.places.tools) then
        link(present.places.tools, data .. "/mason")
    end
    if present.lock ~= nil then
        write(scratch.lock, present.lock, false)
    end
    return scratch
end
--- Puts another commit of an installed plugin in the place of its links.
function ____exports.placePlugin(scratch, dir, commit, url)
    local target = (scratch.plugins .. "/") .. vim.fs.basename(dir)
    remove(target)
    ____unpack(dir, commit, target, url)
    return target
end
--- Names files as the user knows them.
local function tidy(scratch, text)
    local result = text
    for ____, folder in ipairs({scratch.config, scratch.plugins, scratch.home}) do
        result = (string.gsub(
            result,
            vim.pesc(folder) .. "/",
            ""
        ))
    end
    return vim.trim((string.gsub(result, "\r", "")))
end
--- Starts the editor of a scratch home, headless. Raises if it gives no answer.
function ____exports.ask(scratch, step, pins)
    local question = {step = step, pins = pins, answer = scratch.home .. "/answer.json"}
    local env = {FLOE_TRIAL = vim.json.encode(question)}
    for ____, kind in ipairs({"config", "data", "state", "cache"}) do
        env[("XDG_" .. string.upper(kind)) .. "_HOME"] = (scratch.home .. "/") .. kind
    end
    if step ~= "prepare" then
        env.FLOE_OFFLINE = "1"
    end
    remove(question.answer)
    local hook = "autocmd VimEnter * ++once " .. (string.gsub(ASK, "\n", " "))
    local command = {
        vim.v.progpath,
        "--headless",
        "-n",
        "-i",
        "NONE",
        "-u",
        scratch.config .. "/init.lua",
        "--cmd",
        hook
    }
    local outcome = run(command, {env = env, cwd = scratch.home, stdin = "", timeout = TIMEOUTS[step]})
    local text = read(question.answer)
    if not outcome.ok or text == nil then
        error(
            "it does not start: " .. tidy(
                scratch,
                reason(outcome)
            ),
            0
        )
    end
    local answer = vim.json.decode(text)
    local uncaught = __TS__ArrayFilter(
        vim.split(outcome.stderr, "[\r\n]+"),
        function(____, line) return matches(line, "%f[%w]E%d+: ") or matches(line, "callback: ") or matches(line, "^Error executing") end
    )
    local ____array_0 = __TS__SparseArrayNew(unpack(answer.problems))
    __TS__SparseArrayPush(
        ____array_0,
        unpack(uncaught)
    )
    answer.problems = __TS__ArrayMap(
        {__TS__SparseArraySpread(____array_0)},
        function(____, problem) return tidy(scratch, problem) end
    )
    return answer
end
--- A problem's text, less what differs between two starts that have the same problem.
function ____exports.essence(problem)
    local text = (string.gsub(problem, "\n%s*#? ?stack ?trace.*$", ""))
    text = (string.gsub(text, "%S*/([^/%s]+):%d+:", "%1:"))
    return (string.gsub(text, "0x%x+", ""))
end
return ____exports
