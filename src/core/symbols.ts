/** What stands in for a glyph when `Ice.icons` is false; any other kind shows nothing. */
const PLAIN: Record<string, string | undefined> = {
  Error: "E",
  Warn: "W",
  Info: "I",
  Hint: "H",
  Modified: "●",
  Locked: "[RO]",
  Search: ">",
};

export function nerdSymbols(): Record<string, string> {
  return {
    Error: "\uf057",
    Warn: "\uf071",
    Info: "\uf05a",
    Hint: "\uf0eb",
    Branch: "\ue725",
    Modified: "\u25cf",
    Locked: "\uf023",
    Search: "\uf002",
    Recent: "\uf1da",
    New: "\uf15b",
    Settings: "\uf013",
    Quit: "\uf08b",
    Palette: "\uf1fc",
    Text: "\uea93",
    Method: "\uea8c",
    Function: "\uea8c",
    Constructor: "\uea8c",
    Field: "\ueb5f",
    Variable: "\uea88",
    Class: "\ueb5b",
    Interface: "\ueb61",
    Module: "\uea8b",
    Property: "\ueb65",
    Unit: "\uea96",
    Value: "\uea95",
    Enum: "\uea95",
    Keyword: "\ueb62",
    Snippet: "\ueb66",
    Color: "\ueb5c",
    File: "\uea7b",
    Reference: "\uea94",
    Folder: "\uea83",
    EnumMember: "\ueb5e",
    Constant: "\ueb5d",
    Struct: "\uea91",
    Event: "\uea86",
    Operator: "\ueb64",
    TypeParameter: "\uea92",
  };
}

/** Whether the text has a character from Unicode's private use areas, where Nerd Fonts live. */
function hasGlyph(text: string): boolean {
  return (vim.fn.str2list(text) as number[]).some((point) => (point >= 0xe000 && point <= 0xf8ff) || point >= 0xf0000);
}

/** The icon for a kind, honouring `Ice.symbols` and `Ice.icons`. */
export function symbol(kind: string): string {
  const icon = Ice.symbols[kind];
  return typeof icon === "string" && (Ice.icons || !hasGlyph(icon)) ? icon : (PLAIN[kind] ?? "");
}
