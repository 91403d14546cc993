-- Generated from src/core/keys.ts. Do not edit.
local ____exports = {}
function ____exports.generalKeys()
    return {
        black_hole_register = {{"n", "x"}, "\\", "\"_"},
        copy_to_clipboard = {{"n", "x"}, "<leader>y", "\"+y"},
        paste_from_clipboard = {{"n", "x"}, "<leader>p", "\"+p"},
        write_file = {"n", "<leader>w", "<Cmd>write<CR>"},
        quit_window = {"n", "<leader>q", "<Cmd>confirm quit<CR>"},
        close_buffer = {
            "n",
            "<leader>bd",
            function() return require("floe.core.buffers").close() end
        },
        close_other_buffers = {
            "n",
            "<leader>bo",
            function() return require("floe.core.buffers").closeOthers() end
        },
        new_buffer = {"n", "<leader>bn", "<Cmd>enew<CR>"},
        trust_this_project = {"n", "<leader>T", "<Cmd>Floe trust<CR>"},
        pick_theme = {"n", "<leader>ut", "<Cmd>Floe theme<CR>"},
        toggle_line_wrap = {"n", "<leader>uw", "<Cmd>setlocal wrap!<CR>"}
    }
end
function ____exports.lspKeys()
    local function hints()
        return vim.lsp.inlay_hint.enable(
            not vim.lsp.inlay_hint.is_enabled({bufnr = 0}),
            {bufnr = 0}
        )
    end
    return {
        go_to_definition = {
            "n",
            "<leader>ld",
            function() return vim.lsp.buf.definition() end
        },
        go_to_type_definition = {
            "n",
            "<leader>lt",
            function() return vim.lsp.buf.type_definition() end
        },
        go_to_implementation = {
            "n",
            "<leader>li",
            function() return vim.lsp.buf.implementation() end
        },
        list_references = {
            "n",
            "<leader>lR",
            function() return vim.lsp.buf.references() end
        },
        rename = {
            "n",
            "<leader>lr",
            function() return vim.lsp.buf.rename() end
        },
        code_action = {
            {"n", "x"},
            "<leader>la",
            function() return vim.lsp.buf.code_action() end
        },
        hover_documentation = {
            "n",
            "<leader>lh",
            function() return vim.lsp.buf.hover() end
        },
        show_line_diagnostics = {
            "n",
            "<leader>le",
            function() return vim.diagnostic.open_float() end
        },
        toggle_inlay_hints = {"n", "<leader>uh", hints}
    }
end
return ____exports
