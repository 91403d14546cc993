// What the checks use, chiefly the parser that finds lines in the user's Lua.

declare namespace vim.treesitter {
  interface SyntaxNode {
    type(this: SyntaxNode): string;
    start(this: SyntaxNode): LuaMultiReturn<[row: number, column: number, byte: number]>;
    end_(this: SyntaxNode): LuaMultiReturn<[row: number, column: number, byte: number]>;
    field(this: SyntaxNode, name: string): SyntaxNode[];
    named_children(this: SyntaxNode): SyntaxNode[];
  }

  interface SyntaxTree {
    root(this: SyntaxTree): SyntaxNode;
  }

  interface StringParser {
    parse(this: StringParser): SyntaxTree[];
  }

  function get_string_parser(text: string, language: string): StringParser;
}

declare namespace vim {
  function tbl_contains(table: object, value: unknown): boolean;
}
