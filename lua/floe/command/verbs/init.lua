-- Generated from src/command/verbs/init.ts. Do not edit.
local ____exports = {}
local ____copy = require("floe.base.copy")
local copyTree = ____copy.copyTree
local ____fs = require("floe.base.fs")
local exists = ____fs.exists
local makeDirectory = ____fs.makeDirectory
local replace = ____fs.replace
local paths = require("floe.base.paths")
local ____process = require("floe.base.process")
local reason = ____process.reason
local run = ____process.run
local ____move_aside = require("floe.base.move_aside")
local moveAside = ____move_aside.moveAside
local ____git = require("floe.install.git")
local git = ____git.git
local ____survey = require("floe.lifecycle.import.survey")
local surveyConfig = ____survey.surveyConfig
local ____package = require("floe.lifecycle.package")
local checkOutPackage = ____package.checkOutPackage
local packageBehind = ____package.packageBehind
local ____verb = require("floe.command.verb")
local defineVerb = ____verb.defineVerb
local function copy(from, to)
    return copyTree(from, to, "follow", "node_modules")
end
--- A checkout is cloned, with its own origin, so that the new one can be updated.
local function duplicate(target)
    if not exists(paths.root .. "/.git") then
        makeDirectory(target)
        if not checkOutPackage(target) then
            copy(paths.root, target)
        end
        local own = exists(paths.config .. "/lua/floe/boot.lua") and paths.config .. "/lua/custom" or paths.custom
        local ____exists_result_0
        if exists(own) then
            ____exists_result_0 = copy(own, target .. "/lua/custom")
        else
            ____exists_result_0 = nil
        end
        return ____exists_result_0
    end
    local outcome = run({
        "git",
        "clone",
        "--quiet",
        paths.root,
        target
    })
    if not outcome.ok then
        error(
            reason(outcome),
            0
        )
    end
    local origin = git(paths.root, "remote", "get-url", "origin")
    if origin.ok then
        git(
            target,
            "remote",
            "set-url",
            "origin",
            vim.trim(origin.stdout)
        )
    end
    if exists(paths.custom) then
        copy(paths.custom, target .. "/lua/custom")
    end
end
____exports.default = defineVerb({
    summary = "Install Floe into the config folder, moving an existing one to a dated backup",
    only = "shell",
    standalone = true,
    run = function(call)
        local target = paths.config
        if vim.uv.fs_realpath(target) == vim.uv.fs_realpath(paths.root) then
            return call.print("Floe is already in " .. target)
        end
        makeDirectory(vim.fs.dirname(target))
        local function fill(draft)
            duplicate(draft)
            if not vim.uv.fs_lstat(target) then
                return
            end
            local backup = moveAside(
                target,
                (target .. ".backup-") .. os.date("%Y-%m-%d-%H%M%S")
            )
            call.print("Your old config is in " .. backup)
            local readable, found = pcall(surveyConfig, backup)
            local ____readable_3
            if readable then
                ____readable_3 = found and found.kind
            else
                ____readable_3 = nil
            end
            local kind = ____readable_3
            local command = (vim.fn.shellescape(target .. "/bin/floe") .. " import ") .. vim.fn.shellescape(backup)
            if kind ~= nil then
                call.print((("It is a config for " .. kind) .. ". To bring its files along, with floe import: ") .. command)
            end
        end
        replace(target, fill, "last")
        call.print(((("Floe is in " .. target) .. ". Start ") .. (vim.fn.exepath("nvim") == vim.v.progpath and "nvim" or vim.v.progpath)) .. ", and edit lua/custom/init.lua there.")
        if packageBehind(target) ~= nil then
            call.print("To update: `npm install -g` the newer package, then `floe update`.")
        end
    end
})
return ____exports
