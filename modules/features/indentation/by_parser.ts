import { isLoaded, parsers, use } from "../../../src/api";

const EXPRESSION = "v:lua.require'floe.modules.features.indentation.by_parser'.indent()";

/** Whether the code from the line above to this one is unfinished, as it often is while it is typed. */
function isBroken(line: number): boolean {
  const above = math.max(1, vim.fn.prevnonblank(line - 1));
  const root = vim.treesitter
    .get_parser(0)
    ?.parse([above - 1, line])?.[0]
    ?.root();
  const column = string.match(vim.fn.getline(above) as string, "^%s*")[0]?.length ?? 0;
  return root?.named_descendant_for_range(above - 1, column, line - 1, 0)?.has_error() ?? true;
}

/** For 'indentexpr'. In unfinished code the runtime file guesses better than a parser. */
export function indent(): number {
  const [line, stock] = [vim.v.lnum, vim.b.floe_indentexpr as string];
  if (line > 1 && stock !== "" && isBroken(line)) return vim.fn.eval(stock) as number;
  return use<{ indentexpr(this: void): number }>("nvim-treesitter").indentexpr();
}

/** `stock` is the runtime file's 'indentexpr'. Any other is the user's, and stays. */
export function takeOver(buffer: number, stock: string): void {
  if (!vim.api.nvim_buf_is_loaded(buffer)) return;
  const options = vim.bo[buffer] as vim.BufferOptions;
  const language = vim.treesitter.language.get_lang(options.filetype) ?? options.filetype;
  if (options.indentexpr !== stock || stock === EXPRESSION || !isLoaded("nvim-treesitter")) return;
  if (!parsers.provideQuery(language, "indents")) return;
  (vim.b[buffer] as vim.Variables).floe_indentexpr = stock;
  options.indentexpr = EXPRESSION;
}
