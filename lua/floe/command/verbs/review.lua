-- Generated from src/command/verbs/review.ts. Do not edit.
local ____lualib = require("floe.lualib_bundle")
local __TS__ArrayMap = ____lualib.__TS__ArrayMap
local ____exports = {}
local ____fs = require("floe.base.fs")
local normal = ____fs.normal
local ____state = require("floe.base.state")
local state = ____state.state
local ____verb = require("floe.command.verb")
local defineVerb = ____verb.defineVerb
local function reviews()
    local planned = state.plan.allModules.git_review
    return planned and planned.enabled and planned.module.exports or nil
end
____exports.default = defineVerb({
    usage = "[revision or range] [--staged|--unstaged|--merge-base|--pr] [-- paths]",
    summary = "Review the branch, a range or a pull request",
    only = "editor",
    args = {0, 2},
    flags = {staged = true, unstaged = true, ["merge-base"] = true, pr = true},
    rest = true,
    complete = function(lead)
        local ____opt_2 = reviews()
        return ____opt_2 and ____opt_2.complete(lead) or ({})
    end,
    run = function(____bindingPattern0)
        local rest
        local flags
        local args
        args = ____bindingPattern0.args
        flags = ____bindingPattern0.flags
        rest = ____bindingPattern0.rest
        local ____temp_4 = reviews() or error("the module git_review is off; try :Floe enable git_review", 0)
        local open = ____temp_4.open
        local paths = __TS__ArrayMap(
            rest,
            function(____, path) return normal(
                path == "%" and vim.api.nvim_buf_get_name(0) or path,
                vim.fn.getcwd()
            ) end
        )
        open({revisions = args, flags = flags, paths = paths})
    end
})
return ____exports
