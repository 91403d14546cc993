// Reads the user's Lua, without running it, for every place that writes or reads a part of `Ice`.
import { exists } from "../base/fs";
import { child, children, Node, parseLua, textOf as partOf } from "../base/lua_syntax";
import * as paths from "../base/paths";
import type { Dict, Path } from "../base/table";
import { matches, readText } from "../base/text";
import type { Source } from "../config/sources";

/** Stands in a path for a key that only running the file would tell. */
export const ANY = "\0";

export interface Mention {
  path: Path;
  file: string;
  line: number;
  write: boolean;
}

/** A table of the user's, such as a local's, with the places where its parts end up. */
interface Holder {
  mounts: [part: Path, place: Ref][];
}

interface Ref {
  holder: Holder;
  path: Path;
}

/** What a name may stand for: tables, or the strings that it holds or loops over. */
type Scope = Dict<{ refs: Ref[]; words?: Path }>;

const ICE: Holder = { mounts: [] };
const newRef = (): Ref => ({ holder: { mounts: [] }, path: [] });
const below = (refs: Ref[], keys: Path): Ref[] =>
  refs.flatMap(({ holder, path }) => keys.map((key) => ({ holder, path: [...path, key] })));
const inner = (scope: Scope): Scope => setmetatable({}, { __index: scope });

function placesInIce({ holder, path }: Ref, open = new LuaSet<Holder>()): Path[] {
  if (holder === ICE) return [path];
  if (open.has(holder)) return [];
  open.add(holder);
  const found = holder.mounts
    .filter(([part]) => part.every((key, index) => path[index] === key))
    .flatMap(([part, to]) => placesInIce({ holder: to.holder, path: [...to.path, ...path.slice(part.length)] }, open));
  open.delete(holder);
  return found;
}

/** What all the files that are read share. */
interface Findings {
  notes: { ref: Ref; file: string; line: number; write: boolean }[];
  /** What each file of the user's that is required returns. */
  required: Dict<Ref>;
}

interface Reading extends Findings {
  file: string;
  text: string;
}

const textOf = ({ text }: Reading, node: Node): string => partOf(text, node);

function link(from: Ref[], into: Ref[]): void {
  for (const { holder, path } of from) {
    if (holder !== ICE) for (const place of into) holder.mounts.push([path, place]);
  }
}

function note(source: Reading, refs: Ref[], node: Node, write: boolean): void {
  const { notes, file } = source;
  for (const ref of refs) notes.push({ ref, file, line: node.start()[0] + 1, write });
}

function wordsOf(source: Reading, node: Node | undefined, scope: Scope): Path | undefined {
  const kind = node?.type();
  if (!node) return undefined;
  if (kind === "string" || kind === "number") return [loadstring(`return ${textOf(source, node)}`)[0]?.() as string];
  if (kind === "identifier") return scope[textOf(source, node)]?.words;
  if (kind !== "table_constructor") return undefined;
  const words = children(node).flatMap((field) => {
    const value = field.field("value")[0];
    return (value?.type() === "string" ? wordsOf(source, value, scope) : undefined) ?? [];
  });
  return words.length > 0 ? words : undefined;
}

function refsOf(source: Reading, node: Node | undefined, scope: Scope): Ref[] {
  if (!node) return [];
  if (node.type() === "identifier") return scope[textOf(source, node)]?.refs ?? [];
  if (!matches(node.type(), "_index_expression$")) return [];
  if (textOf(source, node) === "_G.Ice") return [{ holder: ICE, path: [] }];
  const key = node.field("field")[0] ?? (node.field("method")[0] as Node);
  const keys = node.type() === "bracket_index_expression" ? wordsOf(source, key, scope) : [textOf(source, key)];
  return below(refsOf(source, node.field("table")[0], scope), keys ?? [ANY]);
}

function write(source: Reading, into: Ref[], at: Node, value: Node | undefined, scope: Scope): void {
  note(source, into, at, true);
  if (value) visit(source, value, scope, into, []);
}

function visitTable(source: Reading, node: Node, scope: Scope, into: Ref[]): void {
  let index = 0;
  for (const field of children(node)) {
    const name = field.field("name")[0];
    const computed = vim.startswith(textOf(source, field), "[");
    const keys = !name ? [++index] : computed ? (wordsOf(source, name, scope) ?? [ANY]) : [textOf(source, name)];
    write(source, below(into, keys), field, field.field("value")[0], scope);
  }
}

function visitAssignment(source: Reading, node: Node, scope: Scope, local: boolean): void {
  const values = children(child(node, "expression_list"));
  for (const [index, target] of ipairs(child(node, "variable_list")?.field("name") ?? [])) {
    const value = values[index - 1];
    if (target.type() !== "identifier") {
      write(source, refsOf(source, target, scope), target, value, scope);
    } else if (local || textOf(source, target) !== "Ice") {
      const known = refsOf(source, value, scope);
      const refs = known.length > 0 ? known : [newRef()];
      if (value) visit(source, value, scope, known.length > 0 ? [] : refs, []);
      scope[textOf(source, target)] = { refs, words: wordsOf(source, value, scope) };
    }
  }
}

function visitRequire(source: Reading, name: string, into: Ref[]): void {
  const { required } = source;
  const stem = `${paths.root}/lua/${string.gsub(name, "%.", "/")[0]}`;
  const path = [`${stem}.lua`, `${stem}/init.lua`].find((each) => exists(each));
  if (path === undefined || !vim.startswith(path, `${paths.custom}/`)) return;
  if (!required[path]) pcall(() => traceFile(source, path, readText(path), (required[path] = newRef())));
  link(required[path] ? [required[path]] : [], into);
}

function visitCall(source: Reading, node: Node, scope: Scope, into: Ref[]): void {
  const callee = node.field("name")[0] as Node;
  const name = textOf(source, callee);
  const given = children(node.field("arguments")[0]);
  const [first, last] = [given[0], given[given.length - 1]];
  if (name === "require") return visitRequire(source, tostring(wordsOf(source, first, scope)?.[0]), into);
  if (name === "table.insert" || name === "vim.list_extend") {
    const list = refsOf(source, first, scope);
    note(source, list, node, false);
    return write(source, below(list, [ANY]), node, name === "table.insert" ? last : undefined, scope);
  }
  if (matches(name, "%.ft:set$")) {
    const callbacks = refsOf(source, callee.field("table")[0], scope);
    return write(source, below(callbacks, wordsOf(source, first, scope) ?? [ANY]), node, last, scope);
  }
  visit(source, callee, scope, [], []);
  // These give back the tables that they are given.
  const passes = matches(name, "extend$") || matches(name, "define%a+$");
  for (const argument of given) visit(source, argument, scope, passes ? into : [], []);
}

/** `into` is where the node's value goes, and `returns` where that of a `return` does. */
function visit(source: Reading, node: Node, scope: Scope, into: Ref[], returns: Ref[]): void {
  const kind = node.type();
  if (kind === "table_constructor") return visitTable(source, node, scope, into);
  if (kind === "function_call") return visitCall(source, node, scope, into);
  if (kind === "assignment_statement") return visitAssignment(source, node, scope, false);
  if (kind === "variable_declaration")
    return visitAssignment(source, child(node, "assignment_statement") ?? node, scope, true);
  if (kind === "identifier" || matches(kind, "_index_expression$")) {
    const refs = refsOf(source, node, scope);
    note(source, refs, node, false);
    return link(refs, into);
  }
  if (kind === "function_definition" || kind === "function_declaration") {
    const own = inner(scope);
    const named = refsOf(source, node.field("name")[0], scope);
    note(source, named, node, true);
    for (const name of children(node.field("parameters")[0])) own[textOf(source, name)] = { refs: [] };
    for (const body of node.field("body")) visit(source, body, own, [], [...into, ...named]);
    return;
  }
  if (kind === "for_generic_clause") {
    const call = child(child(node, "expression_list"), "function_call");
    const words = wordsOf(source, children(call?.field("arguments")[0])[0], scope);
    for (const [index, name] of ipairs(children(child(node, "variable_list"))))
      scope[textOf(source, name)] = { refs: [], words: index === 2 ? words : undefined };
  }
  if (kind === "return_statement") note(source, returns, node, true);
  const own = kind === "block" || kind === "for_statement" ? inner(scope) : scope;
  for (const each of children(node)) visit(source, each, own, kind === "return_statement" ? returns : into, returns);
}

function traceFile({ notes, required }: Findings, file: string, text: string, result: Ref): void {
  visit({ notes, required, file, text }, parseLua(text), { Ice: { refs: [{ holder: ICE, path: [] }] } }, [], [result]);
}

export function trace(sources: Source[]): Mention[] {
  const findings: Findings = { notes: [], required: {} };
  for (const { file, text, mounts } of sources) {
    const holder: Holder = { mounts: mounts.map(([part, path]) => [part, { holder: ICE, path }]) };
    // Without the parser, a problem is still told, only with no line.
    pcall(traceFile, findings, file, text, { holder, path: [] });
  }
  return findings.notes.flatMap(({ ref, file, line, write }) =>
    placesInIce(ref).map((path) => ({ path, file, line, write })),
  );
}
