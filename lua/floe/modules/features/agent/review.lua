-- Generated from modules/features/agent/review.ts. Do not edit.
local ____exports = {}
local ____api = require("floe.api")
local notice = ____api.notice
local plan = ____api.plan
function ____exports.toggle(baseline)
    if type(baseline) == "string" then
        return notice(baseline)
    end
    local ____opt_0 = plan().allModules.git_review
    local reviews = ____opt_0 and ____opt_0.module.exports
    if not reviews then
        return notice("the review needs the module git_review, which is gone from Ice.modules")
    end
    local snapshot = {gitDir = baseline.store, tree = baseline.tree, label = "since the agent started"}
    reviews.toggle({root = baseline.root, snapshot = snapshot, hunkKeys = {"]q", "[q"}})
end
return ____exports
