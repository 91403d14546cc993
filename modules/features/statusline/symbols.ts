// The definitions around the cursor, from the parser or else the server. The statusline only reads what is noted here.
import { isBig, isLoaded, texts, use } from "../../../src/api";

type Node = vim.treesitter.SyntaxNode;
type Range = { start: { line: number }; end: { line: number } };
type Found = { name: string; kind: number; range?: Range; location?: { range: Range }; children?: Found[] };
type Span = { name: string; first: number; last: number };

/** Grammars name their definitions much alike. */
const DEFINING = ["func", "method", "class", "struct", "interface", "impl", "trait", "enum", "^mod", "namespace"];
const USING = ["call", "invocation", "^struct_expression", "variant"];
/** The protocol's module, namespace, class, method, constructor, enum, interface, function and struct. */
const KINDS = [2, 3, 5, 6, 9, 10, 11, 12, 23];
const METHOD = "textDocument/documentSymbol";

const field = (node: Node | undefined, name: string): Node | undefined => node?.field(name)[0];

function nameOf(node: Node): Node | undefined {
  const kind = node.type();
  if (kind === "section") return field(node.named_children()[0], "heading_content");
  if (kind === "type_spec") return field(node, "name");
  if (!texts.matchesAny(kind, DEFINING) || texts.matchesAny(kind, USING) || !field(node, "body")) return undefined;
  let declared = field(node, "declarator");
  while (field(declared, "declarator")) declared = field(declared, "declarator");
  const holder = field(node.parent(), "value")?.equal(node) ? node.parent() : undefined;
  return field(node, "name") ?? declared ?? field(node, "type") ?? field(holder, "name") ?? field(holder, "key");
}

function byParser(row: number): string[] {
  const names: string[] = [];
  const column = math.max(vim.fn.col("."), string.find(vim.api.nvim_get_current_line(), "%S")[0] ?? 1) - 1;
  for (let node = vim.treesitter.get_node({ pos: [row, column] }); node; node = node.parent()) {
    const name = nameOf(node);
    if (name) names.unshift(vim.treesitter.get_node_text(name, 0));
  }
  return names;
}

function spansOf(symbols: Found[], spans: Span[] = []): Span[] {
  for (const { name, kind, location, range = location?.range, children = [] } of symbols) {
    if (range && KINDS.includes(kind)) spans.push({ name, first: range.start.line, last: range.end.line });
    spansOf(children, spans);
  }
  return spans;
}

/** The server's last answer, and the state of the buffer that it was asked for. */
let known: { buffer: number; tick: unknown; spans: Span[] } | undefined;

function byServer(row: number): string[] {
  const [buffer, tick] = [vim.api.nvim_get_current_buf(), vim.b.changedtick];
  const [client] = _G.package.loaded["vim.lsp"] === undefined ? [] : vim.lsp.get_clients({ bufnr: 0, method: METHOD });
  if (!client) return [];
  if (known?.buffer !== buffer || known.tick !== tick) {
    const asked = (known = { buffer, tick, spans: known?.buffer === buffer ? known.spans : [] });
    const { textDocument } = vim.lsp.util.make_position_params(0, client.offset_encoding) as { textDocument: object };
    client.request(METHOD, { textDocument }, (_, answer) => {
      asked.spans = spansOf(typeof answer === "object" ? (answer as Found[]) : []);
      follow();
    });
  }
  const around = known.spans.filter(({ first, last }) => first <= row && row <= last);
  table.sort(around, (a, b) => a.last - a.first > b.last - b.first);
  return around.map(({ name }) => name);
}

function update(): void {
  if (vim.bo.buftype !== "" || isBig()) return;
  const row = vim.fn.line(".") - 1;
  const found = vim.b.ts_highlight === true ? byParser(row) : byServer(row);
  const names = found.map((name) => texts.firstLine(name));
  if (vim.deep_equal(names, vim.b.floe_symbols ?? [])) return;
  vim.b.floe_symbols = names;
  if (isLoaded("lualine")) use<{ refresh(this: void): void }>("lualine").refresh();
  else vim.cmd("redrawstatus");
}

let due = false;

/** A key that is held down gets one look for many moves. */
export function follow(): void {
  if (!due) vim.defer_fn(() => ((due = false), update()), 60);
  due = true;
}
