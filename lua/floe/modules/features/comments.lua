-- Generated from modules/features/comments/index.ts. Do not edit.
local ____lualib = require("floe.lualib_bundle")
local __TS__ArrayIncludes = ____lualib.__TS__ArrayIncludes
local ____exports = {}
local module
local ____api = require("floe.api")
local bind = ____api.bind
local defineModule = ____api.defineModule
local tables = ____api.tables
local function add(place)
    return function() return require("floe.modules.features.comments.insert").add(place) end
end
local function newline()
    local ____module_settings_lists_includes_result_0
    if __TS__ArrayIncludes(module.settings.lists, vim.bo.filetype) then
        ____module_settings_lists_includes_result_0 = require("floe.modules.features.comments.lists").enter()
    else
        ____module_settings_lists_includes_result_0 = nil
    end
    return ____module_settings_lists_includes_result_0
end
local function binds()
    local keys = {
        bind(
            "O",
            add("above"),
            "Comment above"
        ),
        bind(
            "o",
            add("below"),
            "Comment below"
        ),
        bind(
            "A",
            add("end"),
            "Comment at the end of the line"
        )
    }
    local rows = {bind("gc", keys, "+comment", {within = "text", yields = true})}
    local ____Ice_modules_1 = Ice.modules
    local completion = ____Ice_modules_1.completion
    if not tables.isTable(completion) or completion.enabled == false or Ice.roles.completion == false then
        local function enter()
            local ____temp_2
            if vim.fn.pumvisible() == 1 then
                ____temp_2 = nil
            else
                ____temp_2 = newline()
            end
            return ____temp_2
        end
        local more = {mode = "i", ft = module.settings.lists, passthrough = true, yields = true}
        rows[#rows + 1] = bind("<CR>", enter, "Continue the list", more)
    end
    return rows
end
module = defineModule({
    description = "Starts a comment above, below or at the end of the line, and continues Markdown's lists on Enter",
    hosts = {"nvim", "vscode"},
    settings = {lists = {
        "markdown",
        "markdown.mdx",
        "mdx",
        "rmd",
        "quarto"
    }},
    exports = {newline = newline},
    binds = binds
})
____exports.default = module
return ____exports
