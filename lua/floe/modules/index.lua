-- Generated from modules/index.ts. Do not edit.
local ____exports = {}
____exports.features = {
    "autopairs",
    "buffer_tabs",
    "completion",
    "dashboard",
    "format",
    "git_signs",
    "icons",
    "indent_guides",
    "jump",
    "key_hints",
    "lazy",
    "lsp",
    "picker",
    "statusline",
    "surround",
    "themes",
    "todo",
    "tools",
    "tree",
    "treesitter",
    "trouble"
}
____exports.langs = {"lua", "python", "typescript"}
return ____exports
