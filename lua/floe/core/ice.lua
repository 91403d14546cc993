-- Generated from src/core/ice.ts. Do not edit.
local ____exports = {}
local ____shipped = require("floe.model.shipped")
local shippedKeys = ____shipped.shippedKeys
local ____filetypes = require("floe.core.filetypes")
local filetypeCallbacks = ____filetypes.filetypeCallbacks
local ____keys = require("floe.core.keys")
local generalKeys = ____keys.generalKeys
local lspKeys = ____keys.lspKeys
local ____private_files = require("floe.core.private_files")
local privatePatterns = ____private_files.privatePatterns
local ____root = require("floe.core.root")
local defaultMarkers = ____root.defaultMarkers
local ____symbols = require("floe.core.symbols")
local nerdSymbols = ____symbols.nerdSymbols
local function shipped(keys)
    for ____, entry in pairs(keys) do
        if entry ~= false then
            shippedKeys[entry] = entry[2]
        end
    end
    return keys
end
function ____exports.createIce()
    local ice = {
        plugins = {},
        lazy = {},
        manager = "lazy",
        offline = false,
        modules = {},
        roles = {},
        lsp = {},
        keymap = {
            general = shipped(generalKeys()),
            plugins = {}
        },
        remap = {},
        colorschemes = {},
        highlights = {},
        ft = filetypeCallbacks(),
        symbols = nerdSymbols(),
        icons = true,
        auto_chdir = true,
        chdir_root_pattern = defaultMarkers(),
        chdir_exclude_filetype = {"NvimTree", "help"},
        chdir_exclude_buftype = {"terminal", "nofile"},
        format_on_save = false,
        trust = {},
        private_files = privatePatterns(),
        max_file_size = 1024 * 1024,
        protect_keys = true,
        load_tracker = false
    }
    ice.lsp.keymap = {
        mapLsp = shipped(lspKeys()),
        cmp = {
            show_completion = "<A-.>",
            hide_completion = "<A-,>",
            prev_item = "<C-k>",
            next_item = "<C-j>",
            confirm = "<Tab>",
            doc_up = "<C-u>",
            doc_down = "<C-d>"
        }
    }
    return ice
end
return ____exports
