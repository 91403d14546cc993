-- Generated from src/core/symbols.ts. Do not edit.
local ____lualib = require("floe.lualib_bundle")
local __TS__ArraySome = ____lualib.__TS__ArraySome
local ____exports = {}
--- What stands in for a glyph when `Ice.icons` is false; any other kind shows nothing.
local PLAIN = {
    Error = "E",
    Warn = "W",
    Info = "I",
    Hint = "H",
    Modified = "●",
    Locked = "[RO]",
    Search = ">"
}
function ____exports.nerdSymbols()
    return {
        Error = "",
        Warn = "",
        Info = "",
        Hint = "",
        Branch = "",
        Modified = "●",
        Locked = "",
        Search = "",
        Recent = "",
        New = "",
        Settings = "",
        Quit = "",
        Palette = "",
        Text = "",
        Method = "",
        Function = "",
        Constructor = "",
        Field = "",
        Variable = "",
        Class = "",
        Interface = "",
        Module = "",
        Property = "",
        Unit = "",
        Value = "",
        Enum = "",
        Keyword = "",
        Snippet = "",
        Color = "",
        File = "",
        Reference = "",
        Folder = "",
        EnumMember = "",
        Constant = "",
        Struct = "",
        Event = "",
        Operator = "",
        TypeParameter = ""
    }
end
--- Whether the text has a character from Unicode's private use areas, where Nerd Fonts live.
local function hasGlyph(text)
    return __TS__ArraySome(
        vim.fn.str2list(text),
        function(____, point) return point >= 57344 and point <= 63743 or point >= 983040 end
    )
end
--- The icon for a kind, honouring `Ice.symbols` and `Ice.icons`.
function ____exports.symbol(kind)
    local icon = Ice.symbols[kind]
    return type(icon) == "string" and (Ice.icons or not hasGlyph(icon)) and icon or (PLAIN[kind] or "")
end
return ____exports
