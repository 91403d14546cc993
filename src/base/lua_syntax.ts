// Lua read as a tree, for whatever looks at the user's files without running them.
export type Node = vim.treesitter.SyntaxNode;

/** Neovim's own parser, the last on 'runtimepath'. Under the name "lua" it would keep out one that Floe has built. */
const LANGUAGE = "floe_lua";

export function parseLua(text: string): Node {
  const path = vim.api.nvim_get_runtime_file("parser/lua.*", true).pop();
  vim.treesitter.language.add(LANGUAGE, { path, symbol_name: "lua" });
  // For Lua, a CR by itself ends a line too.
  const [lines] = string.gsub(text, "\r\n?", { "\r": "\n" });
  return (vim.treesitter.get_string_parser(lines, LANGUAGE).parse()[0] as vim.treesitter.SyntaxTree).root();
}

export const children = (node?: Node): Node[] =>
  node?.named_children().filter((each) => each.type() !== "comment") ?? [];

export const child = (node: Node | undefined, type: string): Node | undefined =>
  children(node).find((each) => each.type() === type);

export const textOf = (text: string, node: Node): string => string.sub(text, node.start()[2] + 1, node.end_()[2]);

/** The node and all below it, in the order of the text. */
export function everyNode(node: Node, found: Node[] = []): Node[] {
  found.push(node);
  for (const each of node.named_children()) everyNode(each, found);
  return found;
}
