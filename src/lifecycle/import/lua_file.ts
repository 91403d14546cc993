// One of an old config's Lua files, read as data: what its top-level statements do, and the means to set some aside.
import { everyNode, parseLua } from "../../base/lua_syntax";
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
}

export function readLua(text: string): LuaSource {
  const root = parseLua(text);
  const parts: string[] = [];
  let at = 0;
  for (const comment of everyNode(root).filter((node) => node.type() === "comment")) {
    const [from, to] = [comment.start()[2], comment.end_()[2]];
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
  return { text, code, statements, broken: loadstring(text)[0] === undefined };
}

export const startsLazy = (code: string): boolean =>
  matches(code, "[\"']lazy[\"']%s*%)?%s*%.setup") || matches(code, "%f[%w_]lazy%.setup");

/** Whether a statement is part of getting lazy.nvim, which Floe does. */
export function getsLazy({ code }: Statement): boolean {
  return (
    !startsLazy(code) &&
    ["lazy_?path", "lazy_?repo", "lazy/lazy%.nvim", "folke/lazy%.nvim%.git"].some((mark) =>
      matches(string.lower(code), mark),
    )
  );
}

/** The file with some statements made comments, and those from `later` on in a function that it returns. Lines keep their numbers. */
export function rewritten(
  { text, statements }: LuaSource,
  isDropped: (statement: Statement) => boolean,
  later?: Statement,
): string {
  const parts: string[] = [];
  let at = 0;
  for (const statement of statements) {
    const { from, to } = statement;
    const own = string.sub(text, from + 1, to);
    parts.push(string.sub(text, at + 1, from), statement === later ? "return function() " : "");
    parts.push(isDropped(statement) ? `--[====[ ${own} ]====]` : own);
    at = to;
  }
  return `${table.concat(parts)}${string.sub(text, at + 1)}${later ? "\nend\n" : ""}`;
}
