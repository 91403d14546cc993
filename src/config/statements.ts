// The top-level statements of a file: which one failed, and what it would have set.
import { child, children, everyNode, Node, parseLua, textOf } from "../base/lua_syntax";
import { capture, matches } from "../base/text";
import type { Failure } from "./stops";

export interface Statement {
  node: Node;
  code: string;
}

export interface Outline {
  text: string;
  statements: Statement[];
  /** The names that are given a value anywhere but in their declaration. */
  assigned: LuaSet<string>;
}

/** What a node assigns to, or declares. */
function targetsOf(node: Node): Node[] {
  if (node.type() === "function_declaration") return node.field("name");
  return child(child(node, "assignment_statement") ?? node, "variable_list")?.field("name") ?? [];
}

export function outlineOf(text: string): Outline {
  const root = parseLua(text);
  const assigned = new LuaSet<string>();
  for (const node of everyNode(root)) {
    const assigns = ["assignment_statement", "function_declaration"].includes(node.type());
    if (assigns && node.parent()?.type() !== "variable_declaration" && !matches(textOf(text, node), "^local%s"))
      for (const target of targetsOf(node)) assigned.add(textOf(text, target));
  }
  return { text, assigned, statements: children(root).map((node) => ({ node, code: textOf(text, node) })) };
}

export const targets = ({ text }: Outline, { node }: Statement): string[] =>
  targetsOf(node).map((target) => textOf(text, target));

export const mentions = (code: string, name: string): boolean => matches(code, `%f[%w_]${vim.pesc(name)}%f[^%w_]`);

/**
 * The index of the statement that failed, from `first` on. Lua tells only its line. Of several there, it is the last
 * that has the name to blame, so that one too many may be lost, but none runs twice.
 */
export function failedAt(
  { statements }: Outline,
  first: number,
  { line, callee, problem }: Failure,
): number | undefined {
  if (line === undefined) return undefined;
  const name = callee === undefined || vim.startswith(callee, "__") ? capture(problem.message, "'([%w_]+)'") : callee;
  let [last, named] = [undefined as number | undefined, undefined as number | undefined];
  for (let index = first; index < statements.length; index++) {
    const { node, code } = statements[index] as Statement;
    if (node.start()[0] >= line) break;
    last = index;
    if (name !== undefined && node.end_()[0] + 1 >= line && mentions(code, name)) named = index;
  }
  return named ?? last;
}
