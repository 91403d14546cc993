// One of an old config's Lua files, read as data: what its top-level statements do, and the means to set some aside.
import { everyNode, Node, parseLua } from "../../base/lua_syntax";
import { capture, matches } from "../../base/text";

export interface Statement {
  /** Its text, without comments. */
  code: string;
  line: number;
  from: number;
  to: number;
  /** The Lua module, if it is only a `require`. */
  requires?: string;
}

export interface LuaSource {
  text: string;
  /** The text with spaces for its comments. */
  code: string;
  broken: boolean;
  statements: Statement[];
  /** Every call, at any depth. */
  calls: Node[];
}

export function readLua(text: string): LuaSource {
  const root = parseLua(text);
  const nodes = everyNode(root);
  const parts: string[] = [];
  let at = 0;
  for (const comment of nodes.filter((node) => node.type() === "comment")) {
    const [from, to] = [comment.start()[2], comment.end_()[2]];
    // The parser finds a second one inside `--   --`, as banners have it.
    if (from < at) continue;
    parts.push(string.sub(text, at + 1, from), string.gsub(string.sub(text, from + 1, to), "[^\n]", " ")[0]);
    at = to;
  }
  const code = table.concat(parts) + string.sub(text, at + 1);
  const statements = root
    .named_children()
    .filter((node) => node.type() !== "comment")
    .map((node): Statement => {
      const [from, to] = [node.start()[2], node.end_()[2]];
      const own = string.sub(code, from + 1, to);
      const requires = capture(own, "^require%s*%(?%s*[\"']([^\"']+)[\"']%s*%)?$");
      return {
        code: own,
        line: node.start()[0] + 1,
        from,
        to,
        requires: requires === undefined ? undefined : string.gsub(requires, "/", ".")[0],
      };
    });
  const calls = nodes.filter((node) => node.type() === "function_call");
  return { text, code, statements, calls, broken: loadstring(text)[0] === undefined };
}

export const startsLazy = (code: string): boolean =>
  matches(code, "[\"']lazy[\"']%s*%)?%s*%.setup") || matches(code, "%f[%w_]lazy%.setup");

/** Whether a statement is part of getting lazy.nvim, which Floe does. */
export function getsLazy({ code }: Statement): boolean {
  return (
    !startsLazy(code) &&
    !matches(code, "^return") &&
    // A function or a block of settings may have other work too. Its download is taken out by itself.
    !matches(code, "function%f[%W]") &&
    ["lazy_?path", "lazy_?repo", "lazy/lazy%.nvim", "folke/lazy%.nvim%.git"].some((mark) =>
      matches(string.lower(code), mark),
    )
  );
}

/** Puts `text` in the place of some bytes. */
export interface Edit {
  from: number;
  to: number;
  text: string;
}

export const span = (node: Node): { from: number; to: number } => ({ from: node.start()[2], to: node.end_()[2] });

export const commentedOut = (text: string, { from, to }: { from: number; to: number }, stand = ""): Edit => ({
  from,
  to,
  text: `${stand}--[====[ ${string.sub(text, from + 1, to)} ]====]`,
});

/** An edit inside another is left out. */
export function edited(text: string, edits: Edit[]): string {
  const turns = new LuaMap<Edit, number>();
  for (const [turn, edit] of ipairs(edits)) turns.set(edit, turn);
  const width = ({ from, to }: Edit): number => (from === to ? math.huge : to - from);
  const sorted = [...edits];
  table.sort(sorted, (a, b) =>
    a.from !== b.from
      ? a.from < b.from
      : width(a) !== width(b)
        ? width(a) > width(b)
        : (turns.get(a) as number) < (turns.get(b) as number),
  );
  const parts: string[] = [];
  let at = 0;
  for (const edit of sorted) {
    if (edit.from < at) continue;
    parts.push(string.sub(text, at + 1, edit.from), edit.text);
    at = edit.to;
  }
  return table.concat(parts) + string.sub(text, at + 1);
}
