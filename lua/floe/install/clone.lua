-- Generated from src/install/clone.ts. Do not edit.
local ____lualib = require("floe.lualib_bundle")
local __TS__ArrayFilter = ____lualib.__TS__ArrayFilter
local __TS__ArraySome = ____lualib.__TS__ArraySome
local __TS__ObjectAssign = ____lualib.__TS__ObjectAssign
local ____exports = {}
local ____fs = require("floe.base.fs")
local exists = ____fs.exists
local list = ____fs.list
local makeDirectory = ____fs.makeDirectory
local moveOver = ____fs.moveOver
local remove = ____fs.remove
local write = ____fs.write
local paths = require("floe.base.paths")
local ____platform = require("floe.base.platform")
local platform = ____platform.platform
local ____problems = require("floe.base.problems")
local always = ____problems.always
local ____process = require("floe.base.process")
local reason = ____process.reason
local run = ____process.run
local ____state = require("floe.base.state")
local isOffline = ____state.isOffline
local OFFLINE = ____state.OFFLINE
local ____text = require("floe.base.text")
local capture = ____text.capture
local ____spec_names = require("floe.model.spec_names")
local githubRepo = ____spec_names.githubRepo
local ____git = require("floe.install.git")
local gitOrRaise = ____git.gitOrRaise
local mirrored = ____git.mirrored
local NETWORK_TIMEOUT = ____git.NETWORK_TIMEOUT
local remoteEnvironment = ____git.remoteEnvironment
local ____pins = require("floe.install.pins")
local shippedPins = ____pins.shippedPins
local ____retry = require("floe.install.retry")
local retrying = ____retry.retrying
function ____exports.isRunning(pid)
    local alive, ____, code = vim.uv.kill(pid, 0)
    return alive ~= nil or code == "EPERM"
end
--- Lends `body` a scratch folder on the same disk as `target`. Those of dead processes are cleared on the way.
function ____exports.withStage(target, body)
    local area = vim.fs.dirname(vim.fs.dirname(target)) .. "/.floe-staging"
    for ____, name in ipairs(list(area)) do
        if not ____exports.isRunning(tonumber(capture(name, "^%d+")) or vim.uv.os_getpid()) then
            remove((area .. "/") .. name)
        end
    end
    local stage = (((area .. "/") .. tostring(vim.uv.os_getpid())) .. "-") .. vim.fs.basename(target)
    remove(stage)
    makeDirectory(stage)
    always(
        function() return remove(stage) end,
        body,
        stage
    )
end
--- vim.pack wraps git's words in its own, and in Lua positions.
local function gitsWords(report)
    local text = capture(report, "`:\n(.*)$") or report
    text = (string.gsub(text, "^[^\n]*%.lua:%d+: ", ""))
    text = (string.gsub(text, "^vim/%S+:%d+: ", ""))
    local lines = __TS__ArrayFilter(
        vim.split(text, "\n", {trimempty = true}),
        function(____, line) return not vim.startswith(line, "warning: ") end
    )
    return vim.trim(table.concat(lines, "\n"))
end
--- A local repository is best given as a path: git then copies it, which is quick and works despite gaps in its history.
-- But a shallow one must be a URL. Given its path, vim.pack asks for a partial clone, and git then fetches without end.
local function cloneSource(source)
    local path = vim.startswith(source, "file:///") and vim.uri_to_fname(source) or source
    local shallow = __TS__ArraySome(
        {"", "/.git", ".git"},
        function(____, suffix) return exists((path .. suffix) .. "/shallow") end
    )
    return shallow and "file://" .. path or path
end
--- Returns the folder of the clone.
local function cloneInto(stage, url, revision)
    local job = {
        src = cloneSource(mirrored(url)),
        name = "clone",
        revision = revision,
        environment = {XDG_CONFIG_HOME = vim.env.XDG_CONFIG_HOME or false, XDG_DATA_HOME = vim.env.XDG_DATA_HOME or false}
    }
    local settings = remoteEnvironment({url}, {{"submodule.active", ":(exclude)*"}})
    local ____opt_0 = shippedPins()[githubRepo(url) or ""]
    local without = ____opt_0 and ____opt_0.without
    if without ~= nil then
        settings.GIT_TEMPLATE_DIR = stage .. "/template"
    end
    local env = __TS__ObjectAssign({}, settings, {XDG_CONFIG_HOME = stage, XDG_DATA_HOME = stage, NVIM_APPNAME = "nvim"})
    local command = {
        vim.v.progpath,
        "--clean",
        "-l",
        paths.root .. "/lua/floe/install/worker.lua",
        vim.json.encode(job)
    }
    retrying(
        job.src,
        function()
            for ____, name in ipairs(list(stage)) do
                remove((stage .. "/") .. name)
            end
            if without ~= nil then
                write(stage .. "/template/config", "[core]\nsparseCheckout = true\n")
                write(stage .. "/template/info/sparse-checkout", ("/*\n!/" .. without) .. "/\n")
            end
            local outcome = run(command, {env = env, cwd = stage, timeout = NETWORK_TIMEOUT})
            if not outcome.ok then
                error(
                    outcome.stdout == "" and reason(outcome) or gitsWords(outcome.stdout),
                    0
                )
            end
        end
    )
    local made = ((stage .. "/nvim") .. platform.dataSuffix) .. "/site/pack/core/opt/clone"
    if job.src ~= url then
        gitOrRaise(
            made,
            "remote",
            "set-url",
            "origin",
            url
        )
    end
    return made
end
--- Clones `url`, through any mirror and without submodules, to `target`. Raises with git's own reason.
-- If `target` appears meanwhile, it stays.
function ____exports.clone(url, target, revision, finish)
    if isOffline() then
        error(OFFLINE, 0)
    end
    ____exports.withStage(
        target,
        function(stage)
            local made = cloneInto(stage, url, revision)
            if finish ~= nil then
                finish(made)
            end
            makeDirectory(vim.fs.dirname(target))
            moveOver(made, target, "first")
        end
    )
end
return ____exports
