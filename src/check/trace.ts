// Reads the user's Lua, without running it, for every place that writes or reads a part of `Ice`.
import type { Path } from "../config/problems";
import type { Source } from "../config/sources";
import * as paths from "../core/paths";
import { exists } from "../util/fs";
import type { Dict } from "../util/table";
import { matches, readText } from "../util/text";

type Node = vim.treesitter.SyntaxNode;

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
const children = (node?: Node): Node[] => node?.named_children().filter((each) => each.type() !== "comment") ?? [];
const child = (node: Node | undefined, type: string): Node | undefined =>
  children(node).find((each) => each.type() === type);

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

export function trace(sources: Source[]): Mention[] {
  const notes: { ref: Ref; file: string; line: number; write: boolean }[] = [];
  const required: Dict<Ref> = {};

  function traceFile(file: string, text: string, result: Ref): void {
    const textOf = (node: Node): string => string.sub(text, node.start()[2] + 1, node.end_()[2]);

    function note(refs: Ref[], node: Node, write: boolean): void {
      for (const ref of refs) notes.push({ ref, file, line: node.start()[0] + 1, write });
    }

    function wordsOf(node: Node | undefined, scope: Scope): Path | undefined {
      const kind = node?.type();
      if (!node) return undefined;
      if (kind === "string" || kind === "number") return [loadstring(`return ${textOf(node)}`)[0]?.() as string];
      if (kind === "identifier") return scope[textOf(node)]?.words;
      if (kind !== "table_constructor") return undefined;
      const words = children(node).flatMap((field) => {
        const value = field.field("value")[0];
        return (value?.type() === "string" ? wordsOf(value, scope) : undefined) ?? [];
      });
      return words.length > 0 ? words : undefined;
    }

    function refsOf(node: Node | undefined, scope: Scope): Ref[] {
      if (!node) return [];
      if (node.type() === "identifier") return scope[textOf(node)]?.refs ?? [];
      if (!matches(node.type(), "_index_expression$")) return [];
      if (textOf(node) === "_G.Ice") return [{ holder: ICE, path: [] }];
      const key = node.field("field")[0] ?? (node.field("method")[0] as Node);
      const keys = node.type() === "bracket_index_expression" ? wordsOf(key, scope) : [textOf(key)];
      return below(refsOf(node.field("table")[0], scope), keys ?? [ANY]);
    }

    function link(from: Ref[], into: Ref[]): void {
      for (const { holder, path } of from) {
        if (holder !== ICE) for (const place of into) holder.mounts.push([path, place]);
      }
    }

    function write(into: Ref[], at: Node, value: Node | undefined, scope: Scope): void {
      note(into, at, true);
      if (value) visit(value, scope, into, []);
    }

    function visitTable(node: Node, scope: Scope, into: Ref[]): void {
      let index = 0;
      for (const field of children(node)) {
        const name = field.field("name")[0];
        const computed = vim.startswith(textOf(field), "[");
        const keys = !name ? [++index] : computed ? (wordsOf(name, scope) ?? [ANY]) : [textOf(name)];
        write(below(into, keys), field, field.field("value")[0], scope);
      }
    }

    function visitAssignment(node: Node, scope: Scope, local: boolean): void {
      const values = children(child(node, "expression_list"));
      for (const [index, target] of ipairs(child(node, "variable_list")?.field("name") ?? [])) {
        const value = values[index - 1];
        if (target.type() !== "identifier") {
          write(refsOf(target, scope), target, value, scope);
        } else if (local || textOf(target) !== "Ice") {
          const known = refsOf(value, scope);
          const refs = known.length > 0 ? known : [newRef()];
          if (value) visit(value, scope, known.length > 0 ? [] : refs, []);
          scope[textOf(target)] = { refs, words: wordsOf(value, scope) };
        }
      }
    }

    function visitRequire(name: string, into: Ref[]): void {
      const stem = `${paths.root}/lua/${string.gsub(name, "%.", "/")[0]}`;
      const path = [`${stem}.lua`, `${stem}/init.lua`].find((each) => exists(each));
      if (path === undefined || !vim.startswith(path, `${paths.custom}/`)) return;
      if (!required[path]) pcall(() => traceFile(path, readText(path), (required[path] = newRef())));
      link(required[path] ? [required[path]] : [], into);
    }

    function visitCall(node: Node, scope: Scope, into: Ref[]): void {
      const callee = node.field("name")[0] as Node;
      const name = textOf(callee);
      const given = children(node.field("arguments")[0]);
      const [first, last] = [given[0], given[given.length - 1]];
      if (name === "require") return visitRequire(tostring(wordsOf(first, scope)?.[0]), into);
      if (name === "table.insert" || name === "vim.list_extend") {
        const list = refsOf(first, scope);
        note(list, node, false);
        return write(below(list, [ANY]), node, name === "table.insert" ? last : undefined, scope);
      }
      if (matches(name, "%.ft:set$")) {
        const callbacks = refsOf(callee.field("table")[0], scope);
        return write(below(callbacks, wordsOf(first, scope) ?? [ANY]), node, last, scope);
      }
      visit(callee, scope, [], []);
      // These give back the tables that they are given.
      const passes = matches(name, "extend$") || matches(name, "define%a+$");
      for (const argument of given) visit(argument, scope, passes ? into : [], []);
    }

    /** `into` is where the node's value goes, and `returns` where that of a `return` does. */
    function visit(node: Node, scope: Scope, into: Ref[], returns: Ref[]): void {
      const kind = node.type();
      if (kind === "table_constructor") return visitTable(node, scope, into);
      if (kind === "function_call") return visitCall(node, scope, into);
      if (kind === "assignment_statement") return visitAssignment(node, scope, false);
      if (kind === "variable_declaration")
        return visitAssignment(child(node, "assignment_statement") ?? node, scope, true);
      if (kind === "identifier" || matches(kind, "_index_expression$")) {
        const refs = refsOf(node, scope);
        note(refs, node, false);
        return link(refs, into);
      }
      if (kind === "function_definition" || kind === "function_declaration") {
        const own = inner(scope);
        const named = refsOf(node.field("name")[0], scope);
        note(named, node, true);
        for (const name of children(node.field("parameters")[0])) own[textOf(name)] = { refs: [] };
        for (const body of node.field("body")) visit(body, own, [], [...into, ...named]);
        return;
      }
      if (kind === "for_generic_clause") {
        const call = child(child(node, "expression_list"), "function_call");
        const words = wordsOf(children(call?.field("arguments")[0])[0], scope);
        for (const [index, name] of ipairs(children(child(node, "variable_list"))))
          scope[textOf(name)] = { refs: [], words: index === 2 ? words : undefined };
      }
      if (kind === "return_statement") note(returns, node, true);
      const own = kind === "block" || kind === "for_statement" ? inner(scope) : scope;
      for (const each of children(node)) visit(each, own, kind === "return_statement" ? returns : into, returns);
    }

    const tree = vim.treesitter.get_string_parser(text, "lua").parse()[0] as vim.treesitter.SyntaxTree;
    visit(tree.root(), { Ice: { refs: [{ holder: ICE, path: [] }] } }, [], [result]);
  }

  for (const { file, text, mounts } of sources) {
    const holder: Holder = { mounts: mounts.map(([part, path]) => [part, { holder: ICE, path }]) };
    // Without the parser, a problem is still told, only with no line.
    pcall(traceFile, file, text, { holder, path: [] });
  }
  return notes.flatMap(({ ref, file, line, write }) => placesInIce(ref).map((path) => ({ path, file, line, write })));
}
