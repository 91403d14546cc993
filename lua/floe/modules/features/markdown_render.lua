-- Generated from modules/features/markdown_render.ts. Do not edit.
local ____exports = {}
local ____api = require("floe.api")
local bind = ____api.bind
local defineModule = ____api.defineModule
local isBig = ____api.isBig
local plugin = ____api.plugin
local setupPlugin = ____api.setupPlugin
local use = ____api.use
local function plain()
    local callout = {}
    local defaults = use("render-markdown").default
    for name, ____temp_0 in pairs(defaults.callout) do
        local rendered
        rendered = ____temp_0.rendered
        callout[name] = {rendered = (string.gsub(rendered, "^%S+ ", "! "))}
    end
    return {
        callout = callout,
        checkbox = {unchecked = {icon = "☐"}, checked = {icon = "✓"}, custom = {todo = {rendered = "…"}}},
        code = {language_icon = false},
        heading = {icons = {
            "# ",
            "## ",
            "### ",
            "#### ",
            "##### ",
            "###### "
        }, position = "inline"},
        link = {enabled = false},
        sign = {enabled = false}
    }
end
local function ignore(buffer)
    return isBig(buffer)
end
____exports.default = defineModule({
    description = "Draws Markdown's headings, lists and tables in the buffer",
    optional = true,
    plugins = {["render-markdown"] = plugin(
        "MeanderingProgrammer/render-markdown.nvim",
        {
            reads = {},
            evidence = "handler/latex.lua: its one program is utftex or latex2text from PATH, given a formula on standard input.",
            ft = "markdown",
            init = function()
                local ____vim_g_1, ____render_markdown_config_2 = vim.g, "render_markdown_config"
                if ____vim_g_1[____render_markdown_config_2] == nil then
                    ____vim_g_1[____render_markdown_config_2] = {ignore = function() return true end}
                end
                return vim.g.render_markdown_config
            end,
            opts = {ignore = ignore}
        }
    )},
    configs = {["render-markdown"] = function(_, opts) return setupPlugin("render-markdown", opts, plain) end},
    binds = bind("<leader>um", "<Cmd>RenderMarkdown buf_toggle<CR>", "Toggle Markdown rendering", {needs = "render-markdown", ft = "markdown"})
})
return ____exports
