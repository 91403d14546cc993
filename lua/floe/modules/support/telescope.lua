-- Generated from modules/support/telescope.ts. Do not edit.
local ____exports = {}
local ____api = require("floe.api")
local buffers = ____api.buffers
local setupPlugin = ____api.setupPlugin
local symbol = ____api.symbol
local use = ____api.use
local ____git_grep = require("floe.modules.support.git_grep")
local ripgrepStandIn = ____git_grep.ripgrepStandIn
--- In place of telescope's own, which deletes a buffer without the question about unsaved changes.
local function closeSelected(prompt)
    local state = use("telescope.actions.state")
    state.get_current_picker(prompt):delete_selection(function(entry) return buffers().close(entry.bufnr) end)
end
function ____exports.setup(opts)
    local megabytes = Ice.max_file_size / (1024 * 1024)
    local close = {["<M-d>"] = closeSelected}
    local defaults = {
        defaults = {
            prompt_prefix = symbol("Search") .. " ",
            vimgrep_arguments = ripgrepStandIn(),
            preview = {
                filesize_limit = math.max(megabytes, 1),
                highlight_limit = math.min(megabytes, 0.25)
            }
        },
        pickers = {buffers = {mappings = {i = close, n = close}}}
    }
    setupPlugin(
        "telescope",
        vim.tbl_deep_extend("force", defaults, opts)
    )
end
return ____exports
