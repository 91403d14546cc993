-- Generated from modules/features/picker/telescope/setup.ts. Do not edit.
local ____lualib = require("floe.lualib_bundle")
local __TS__ArrayMap = ____lualib.__TS__ArrayMap
local __TS__ObjectAssign = ____lualib.__TS__ObjectAssign
local __TS__ArraySome = ____lualib.__TS__ArraySome
local ____exports = {}
local useNativeSorter
local ____api = require("floe.api")
local favourSpeed = ____api.favourSpeed
local files = ____api.files
local listen = ____api.listen
local load = ____api.load
local patch = ____api.patch
local plan = ____api.plan
local relyOn = ____api.relyOn
local setupPlugin = ____api.setupPlugin
local symbol = ____api.symbol
local use = ____api.use
local windows = ____api.windows
local ____previews = require("floe.modules.features.picker.common.previews")
local previewLimits = ____previews.previewLimits
local WIDE = ____previews.WIDE
local ____programs = require("floe.modules.features.picker.common.programs")
local grepCommand = ____programs.grepCommand
local listCommand = ____programs.listCommand
local ____symbols = require("floe.modules.features.picker.common.symbols")
local hasLocals = ____symbols.hasLocals
local ____files = require("floe.modules.features.picker.telescope.files")
local install = ____files.install
local ____open = require("floe.modules.features.picker.telescope.open")
local withIgnored = ____open.withIgnored
local ____parts = require("floe.modules.features.picker.telescope.parts")
local current = ____parts.current
local ____quickfix = require("floe.modules.features.picker.telescope.quickfix")
local send = ____quickfix.send
local ____rows = require("floe.modules.features.picker.telescope.rows")
local placeRow = ____rows.placeRow
local ____sorter = require("floe.modules.features.picker.telescope.sorter")
local byWords = ____sorter.byWords
function useNativeSorter()
    local ____opt_6 = plan().allPlugins["telescope-fzf-native.nvim"]
    local ____opt_4 = ____opt_6 and ____opt_6.handle
    local dir = ____opt_4 and ____opt_4.dir
    if dir == nil or not __TS__ArraySome(
        {"so", "dll"},
        function(____, kind) return files.exists((dir .. "/build/libfzf.") .. kind) end
    ) then
        return
    end
    if load("telescope-fzf-native.nvim", "the picker") then
        pcall(function() return use("telescope").load_extension("fzf") end)
    end
end
local MEGABYTE = 1024 * 1024
--- In place of telescope's own, which deletes a buffer without the question about unsaved changes.
local function closeSelected(prompt)
    current().get_current_picker(prompt):delete_selection(function(entry) return windows.closeBuffer(entry.bufnr) end)
end
--- Telescope's "flex" would refuse a `preview_width` that is not under `horizontal`.
local function layout()
    local layouts = use("telescope.pickers.layout_strategies")
    layouts.floe = function(picker, columns, lines, override)
        local ____temp_2 = columns >= WIDE
        if not ____temp_2 then
            local ____opt_0 = picker.layout_config
            ____temp_2 = (____opt_0 and ____opt_0.preview_width) ~= nil
        end
        local beside = ____temp_2
        return layouts[beside and "horizontal" or "vertical"](picker, columns, lines, override)
    end
    local vertical = {
        mirror = true,
        width = 0.98,
        height = 0.98,
        preview_cutoff = 20,
        preview_height = 0.35
    }
    return {layout_strategy = "floe", layout_config = {vertical = vertical, horizontal = {width = 0.96, preview_width = 0.45}}}
end
--- The picker closes as its prompt is left. If that was by `:edit`, Neovim does to the buffer behind the picker what
-- 'bufhidden' asks for the prompt, and so would drop its unsaved text. So the prompt is marked only as its window closes.
local function hidePrompts()
    local function hide(____bindingPattern0)
        local buffer
        buffer = ____bindingPattern0.buf
        local options = vim.bo[buffer]
        options.bufhidden = "hide"
        listen(
            nil,
            "WinClosed",
            function()
                options.bufhidden = "wipe"
                local ____ = "wipe"
                return nil
            end,
            {buffer = buffer}
        )
    end
    listen(
        vim.api.nvim_create_augroup("floe.picker.prompt", {}),
        "FileType",
        hide,
        {pattern = "TelescopePrompt"}
    )
end
local function measurePlainly()
    patch(
        "plenary: strdisplaywidth",
        "plenary.strings",
        "strdisplaywidth",
        function(measure) return function(text, column)
            local plain = type(text) == "string" and not vim.in_fast_event() and (string.find(text, "%c")) == nil
            return plain and vim.api.nvim_strwidth(text) or measure(text, column)
        end end
    )
end
--- Its own list of a folder, which a link may be, comes late and throws if the picker has closed by then.
local function fillPreview(path, buffer, options)
    local stock = use("telescope.previewers")
    if not files.isDirectory(path) then
        return stock.buffer_previewer_maker(path, buffer, options)
    end
    local names = __TS__ArrayMap(
        files.list(path),
        function(____, name) return vim.fn.strtrans(name) end
    )
    vim.api.nvim_buf_set_lines(
        buffer,
        0,
        -1,
        false,
        names
    )
end
function ____exports.setup(opts)
    favourSpeed()
    local ____previewLimits_result_3 = previewLimits()
    local shown = ____previewLimits_result_3.shown
    local highlighted = ____previewLimits_result_3.highlighted
    local function unset(...)
        return vim.tbl_get(opts, "defaults", ...) == nil
    end
    local function both(keys)
        return {i = keys, n = keys}
    end
    local rows = {entry_index = unset("path_display") and ({display = function() return placeRow end}) or nil}
    local defaults = {
        defaults = __TS__ObjectAssign(
            {
                prompt_prefix = symbol("Search") .. " ",
                vimgrep_arguments = grepCommand(),
                preview = {filesize_limit = shown / MEGABYTE, highlight_limit = highlighted / MEGABYTE},
                buffer_previewer_maker = fillPreview,
                file_sorter = byWords,
                generic_sorter = byWords,
                path_display = {"truncate"},
                get_selection_window = function(____bindingPattern0)
                    local from
                    from = ____bindingPattern0.original_win_id
                    return vim.api.nvim_win_is_valid(from) and windows.forFile(from) or 0
                end,
                mappings = {i = {["<C-q>"] = send}, n = {["<C-q>"] = send, q = "close"}}
            },
            unset("layout_strategy") and unset("layout_config", "width") and layout() or ({})
        ),
        pickers = {
            buffers = {mappings = both({["<M-d>"] = closeSelected})},
            find_files = {
                floe_files = true,
                find_command = listCommand,
                mappings = both({["<M-i>"] = withIgnored("files")})
            },
            live_grep = __TS__ObjectAssign(
                {},
                rows,
                {mappings = both({["<M-i>"] = withIgnored("grep")})}
            ),
            grep_string = rows
        }
    }
    install()
    hidePrompts()
    measurePlainly()
    setupPlugin(
        "telescope",
        vim.tbl_deep_extend("force", defaults, opts)
    )
    useNativeSorter()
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
    local ____temp_10
    if ft == "" then
        ____temp_10 = file and file:read(4096)
    else
        ____temp_10 = nil
    end
    local head = ____temp_10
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
    local preview = relyOn(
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
--- For `:Telescope treesitter`.
function ____exports.provideLocals()
    local function provide(buffer)
        local ____opt_13 = vim.b[buffer]
        return (____opt_13 and ____opt_13.ts_highlight) == true and hasLocals(buffer)
    end
    for ____, buffer in ipairs(vim.api.nvim_list_bufs()) do
        provide(buffer)
    end
    listen(
        vim.api.nvim_create_augroup("floe.picker", {}),
        {"FileType", "CmdlineEnter"},
        function(____bindingPattern0)
            local buf
            buf = ____bindingPattern0.buf
            return provide(buf)
        end
    )
end
return ____exports
