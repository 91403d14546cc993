-- Generated from src/core/keys.ts. Do not edit.
local ____exports = {}
local showsNumbers
local function toggleNumbers()
    local ____vim_go_0 = vim.go
    local number = ____vim_go_0.number
    local relativenumber = ____vim_go_0.relativenumber
    local wanted = (((number or not relativenumber) and "number" or "") .. " ") .. (relativenumber and "relativenumber" or "")
    vim.cmd("setlocal " .. (showsNumbers() and "nonumber norelativenumber" or wanted))
end
showsNumbers = function() return vim.wo.number or vim.wo.relativenumber end
local function showsDiagnostics()
    return vim.diagnostic.is_enabled()
end
local function showsHints()
    return vim.lsp.inlay_hint.is_enabled({bufnr = 0})
end
function ____exports.generalKeys()
    return {
        black_hole_register = {{"n", "x"}, "\\", "\"_"},
        copy_to_clipboard = {
            {"n", "x"},
            "<leader>y",
            function() return require("floe.core.copying").throughClipboard("y") end,
            {expr = true}
        },
        paste_from_clipboard = {
            {"n", "x"},
            "<leader>p",
            function() return require("floe.core.copying").throughClipboard("p") end,
            {expr = true}
        },
        write_file = {"n", "<leader>w", "<Cmd>write<CR>", {within = "file"}},
        quit_window = {"n", "<leader>q", "<Cmd>confirm quit<CR>", {within = "any"}},
        close_buffer = {
            "n",
            "<leader>bd",
            function() return require("floe.core.buffers").close() end
        },
        close_other_buffers = {
            "n",
            "<leader>bo",
            function() return require("floe.core.buffers").closeOthers() end,
            {within = "main"}
        },
        new_buffer = {"n", "<leader>bn", "<Cmd>enew<CR>", {within = "main"}},
        move_or_rename_file = {"n", "<leader>br", "<Cmd>Floe rename<CR>", {within = "file", yields = true}},
        trust_this_project = {"n", "<leader>T", "<Cmd>Floe trust<CR>"},
        history_of_notices = {
            "n",
            "<leader>on",
            function() return require("floe.base.toast").showHistory() end,
            {yields = true}
        },
        pick_theme = {"n", "<leader>ut", "<Cmd>Floe theme<CR>"},
        toggle_line_wrap = {
            "n",
            "<leader>uw",
            "<Cmd>setlocal wrap!<CR>",
            {
                within = "any",
                state = function() return vim.wo.wrap end
            }
        },
        toggle_line_numbers = {"n", "<leader>un", toggleNumbers, {within = "any", state = showsNumbers, yields = true}},
        toggle_diagnostics = {
            "n",
            "<leader>ud",
            function() return vim.diagnostic.enable(not showsDiagnostics()) end,
            {state = showsDiagnostics, yields = true}
        }
    }
end
function ____exports.lspKeys()
    local function ask(request)
        return function() return require("floe.core.server_keys").ask(request) end
    end
    local function hints()
        return vim.lsp.inlay_hint.enable(
            not showsHints(),
            {bufnr = 0}
        )
    end
    local function yielding(desc)
        return {yields = true, desc = desc}
    end
    return {
        go_to_definition = {
            "n",
            "<leader>ld",
            ask("definition")
        },
        go_to_type_definition = {
            "n",
            "<leader>lt",
            ask("typeDefinition")
        },
        go_to_implementation = {
            "n",
            "<leader>li",
            ask("implementation")
        },
        list_references = {
            "n",
            "<leader>lR",
            ask("references")
        },
        list_incoming_calls = {
            "n",
            "<leader>lc",
            ask("incomingCalls"),
            yielding()
        },
        list_outgoing_calls = {
            "n",
            "<leader>lC",
            ask("outgoingCalls"),
            yielding()
        },
        rename = {
            "n",
            "<leader>lr",
            ask("rename")
        },
        code_action = {
            {"n", "x"},
            "<leader>la",
            ask("codeAction")
        },
        hover_documentation = {
            "n",
            "<leader>lh",
            ask("hover")
        },
        show_line_diagnostics = {
            "n",
            "<leader>le",
            function() return vim.diagnostic.open_float() end
        },
        toggle_inlay_hints = {"n", "<leader>uh", hints, {state = showsHints}},
        gd = {
            "n",
            "gd",
            function() return require("floe.core.server_keys").definitionOrSearch() end,
            yielding("go to definition")
        },
        grr = {
            "n",
            "grr",
            ask("references"),
            yielding("list references")
        },
        gri = {
            "n",
            "gri",
            ask("implementation"),
            yielding("go to implementation")
        },
        grt = {
            "n",
            "grt",
            ask("typeDefinition"),
            yielding("go to type definition")
        }
    }
end
return ____exports
