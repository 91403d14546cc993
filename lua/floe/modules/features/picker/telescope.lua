-- Generated from modules/features/picker/telescope.ts. Do not edit.
local ____exports = {}
local ____api = require("floe.api")
local buffers = ____api.buffers
local reach = ____api.reach
local ripgrepStandIn = ____api.ripgrepStandIn
local setupPlugin = ____api.setupPlugin
local symbol = ____api.symbol
local use = ____api.use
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
local function skipBinary(path, buffer, ____bindingPattern0)
    local winid
    local ft
    ft = ____bindingPattern0.ft
    if ft == nil then
        ft = ""
    end
    winid = ____bindingPattern0.winid
    local file = io.open(path, "rb")
    local ____temp_2
    if ft == "" then
        ____temp_2 = file and file:read(4096)
    else
        ____temp_2 = nil
    end
    local head = ____temp_2
    if file ~= nil then
        file:close()
    end
    if (string.find(head or "", "%z")) == nil then
        return true
    end
    local previews = use("telescope.previewers.utils")
    previews.set_preview_message(buffer, winid, "Binary cannot be previewed")
    return false
end
--- Telescope tells a binary file by giving its name to a shell, which runs whatever is in `$(...)` there.
function ____exports.guardPreviews()
    local preview = reach(
        "telescope: preview",
        function() return use("telescope.config").values.preview end
    )
    if type(preview) ~= "table" then
        return
    end
    preview.check_mime_type = false
    if preview.filetype_hook == nil then
        preview.filetype_hook = skipBinary
    end
end
return ____exports
