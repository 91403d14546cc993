-- Generated from modules/features/git_review/index.ts. Do not edit.
local ____exports = {}
local module
local ____api = require("floe.api")
local bind = ____api.bind
local defineModule = ____api.defineModule
local function link(action)
    return function() return require("floe.modules.features.git_review.permalinks")[action](module.settings.hosts) end
end
module = defineModule({
    description = "Review a branch, a range or a pull request side by side, and link to lines on their host",
    settings = {base = "", keys = {
        next_hunk = {"<Tab>", "]h"},
        previous_hunk = {"<S-Tab>", "[h"},
        next_file = {"]f"},
        previous_file = {"[f"},
        help = {"g?"},
        close = {"q"}
    }, hosts = {}},
    exports = {
        open = function(request) return require("floe.modules.features.git_review.requests").open(request, module.settings) end,
        toggle = function(request) return require("floe.modules.features.git_review.requests").toggle(request, module.settings) end,
        complete = function(lead) return require("floe.modules.features.git_review.requests").complete(lead) end
    },
    binds = bind(
        "<leader>g",
        {
            bind(
                "D",
                function() return require("floe.modules.features.git_review.requests").toggle({}, module.settings) end,
                "Review the branch"
            ),
            bind(
                "y",
                link("copy"),
                "Copy a permalink",
                {mode = {"n", "x"}}
            ),
            bind(
                "o",
                link("open"),
                "Open a permalink",
                {mode = {"n", "x"}}
            )
        },
        "+git",
        {yields = true}
    )
})
____exports.default = module
return ____exports
