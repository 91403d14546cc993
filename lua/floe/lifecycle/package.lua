-- Generated from src/lifecycle/package.ts. Do not edit.
local ____lualib = require("floe.lualib_bundle")
local __TS__ObjectAssign = ____lualib.__TS__ObjectAssign
local __TS__SparseArrayNew = ____lualib.__TS__SparseArrayNew
local __TS__SparseArrayPush = ____lualib.__TS__SparseArrayPush
local __TS__SparseArraySpread = ____lualib.__TS__SparseArraySpread
local ____exports = {}
local ____fs = require("floe.base.fs")
local exists = ____fs.exists
local read = ____fs.read
local remove = ____fs.remove
local write = ____fs.write
local paths = require("floe.base.paths")
local ____text = require("floe.base.text")
local capture = ____text.capture
local ____git = require("floe.install.git")
local git = ____git.git
local gitOrRaise = ____git.gitOrRaise
local gitWith = ____git.gitWith
local headOf = ____git.headOf
local localEnvironment = ____git.localEnvironment
local printed = ____git.printed
--- It names the package's folder. bin/floe reads it too.
local MARK = ".git/floe-package"
--- npm leaves .gitignore out.
local IGNORED = {
    "/lua/custom",
    "/node_modules",
    "/nvim-pack-lock.json",
    "/.netrwhist",
    "/spell/",
    ".DS_Store"
}
____exports.packageBehind = function(config) return capture((read((config .. "/") .. MARK)) or "", "^[^\n]+") end
--- The release and commit of a Floe. A package has its commit in a file, if whatever made it has put it there.
function ____exports.versionOf(root)
    local release = capture((read(root .. "/package.json")) or "", "\"version\":%s*\"(.-)\"") or "unknown"
    local stamped = capture((read(root .. "/COMMIT")) or "", "^%x+")
    local ____stamped_1 = stamped
    if ____stamped_1 == nil then
        local ____temp_0
        if ____exports.packageBehind(root) == nil then
            ____temp_0 = headOf(root)
        else
            ____temp_0 = nil
        end
        ____stamped_1 = ____temp_0
    end
    local commit = ____stamped_1
    return ((("Floe " .. release) .. " (") .. (commit == nil and "its package records no commit" or string.sub(commit, 1, 12))) .. ")"
end
--- Commits the package as it is now into the config's repository, and returns that commit; or `parent` if it is the same.
function ____exports.commitPackage(folder, config, parent)
    if not exists(folder .. "/init.lua") then
        error(
            ("the package is gone from " .. paths.short(folder)) .. "; install it again, and run `floe init`",
            0
        )
    end
    local env = __TS__ObjectAssign(
        {},
        localEnvironment(),
        {GIT_INDEX_FILE = config .. "/.git/floe-package-index"}
    )
    local identity = {"-c", "user.name=Floe", "-c", "user.email=floe@localhost"}
    local function step(...)
        local ____printed_5 = printed
        local ____gitWith_4 = gitWith
        local ____config_3 = config
        local ____array_2 = __TS__SparseArrayNew(unpack(identity))
        __TS__SparseArrayPush(____array_2, "--work-tree=" .. folder, ...)
        return ____printed_5(____gitWith_4(
            env,
            ____config_3,
            {__TS__SparseArraySpread(____array_2)}
        ))
    end
    remove(env.GIT_INDEX_FILE)
    step("-c", "core.excludesFile=", "add", "--all")
    local tree = step("write-tree")
    if parent ~= nil and tree == gitOrRaise(config, "rev-parse", parent .. "^{tree}") then
        return parent
    end
    local ____array_6 = __TS__SparseArrayNew(
        "commit-tree",
        "--no-gpg-sign",
        unpack(parent == nil and ({}) or ({"-p", parent}))
    )
    __TS__SparseArrayPush(
        ____array_6,
        "-m",
        ____exports.versionOf(folder),
        tree
    )
    return step(__TS__SparseArraySpread(____array_6))
end
--- Makes a config from the package that is running, in a folder that is there. Returns false if there is no git.
function ____exports.checkOutPackage(config)
    if not git(config, "init", "--quiet", "--template=").ok then
        return false
    end
    write((config .. "/") .. MARK, paths.root .. "\n")
    write(
        config .. "/.git/info/exclude",
        table.concat(IGNORED, "\n") .. "\n"
    )
    gitOrRaise(
        config,
        "reset",
        "--quiet",
        "--hard",
        ____exports.commitPackage(paths.root, config)
    )
    return true
end
return ____exports
