declare namespace vim.treesitter {
  interface SyntaxNode {
    type(this: SyntaxNode): string;
    start(this: SyntaxNode): LuaMultiReturn<[row: number, column: number, byte: number]>;
    end_(this: SyntaxNode): LuaMultiReturn<[row: number, column: number, byte: number]>;
    parent(this: SyntaxNode): SyntaxNode | undefined;
    equal(this: SyntaxNode, other: SyntaxNode): boolean;
    has_error(this: SyntaxNode): boolean;
    named_descendant_for_range(this: SyntaxNode, ...range: [number, number, number, number]): SyntaxNode | undefined;
    field(this: SyntaxNode, name: string): SyntaxNode[];
    named_children(this: SyntaxNode): SyntaxNode[];
  }

  interface SyntaxTree {
    root(this: SyntaxTree): SyntaxNode;
  }

  interface StringParser {
    parse(this: StringParser): SyntaxTree[];
  }

  function get_parser(buffer: number): { parse(this: unknown, rows: number[]): SyntaxTree[] | undefined } | undefined;
  function get_captures_at_pos(buffer: number, row: number, column: number): { capture: string }[];
  function get_node(options: { pos: [row: number, column: number] }): SyntaxNode | undefined;
  function get_node_text(node: SyntaxNode, buffer: number): string;
  function get_string_parser(text: string, language: string): StringParser;
  function start(buffer?: number, language?: string): void;
  const language_version: number;
  const minimum_language_version: number;
  function stop(buffer?: number): void;
}

declare namespace vim.treesitter.highlighter {
  const active: Record<number, { tree: { lang(this: unknown): string } } | undefined>;
}

declare namespace vim.treesitter.language {
  function add(language: string, options?: object): LuaMultiReturn<[boolean | undefined, string?]>;
  function get_lang(filetype: string): string | undefined;
  function inspect(language: string): { symbols: Record<string, boolean | undefined> };
}

declare namespace vim.treesitter.query {
  function get(language: string, name: string): object | undefined;
  function parse(language: string, text: string): object;
  function set(language: string, name: string, text: string): void;
}
