// Takes out the pins that hold nvim-treesitter on its master branch.
import { children, everyNode, Node, parseLua, textOf } from "../../base/lua_syntax";
import { matchesAny } from "../../base/text";
import { commentedOut, Edit, LuaSource, span } from "./lua_file";
import type { Range } from "./vim_file";

type Name = (this: void, line: number, advice: string) => void;

const TREESITTER = ["", "%-textobjects"].flatMap((part) =>
  ["", "%.git"].map((ending) => `nvim%-treesitter/nvim%-treesitter${part}${ending}["']`),
);
const SOURCES = ["^[\"']", "^src%s*=", "^url%s*="];
const PINS = ["branch", "tag", "version", "commit"];
const unpinned = (field: string): string =>
  `its ${field} is taken out, since nvim-treesitter's master branch and its releases fail on this Neovim; Floe's pin of main stands in`;

export function withoutOldTreesitter({ code, text }: LuaSource, name: Name): Edit[] {
  const edits: Edit[] = [];
  const nodes = matchesAny(code, TREESITTER) ? everyNode(parseLua(text)) : [];
  for (const spec of nodes.filter((node) => node.type() === "table_constructor")) {
    const fields = children(spec);
    const source = fields.map((field) => textOf(code, field)).find((each) => matchesAny(each, SOURCES));
    if (!matchesAny(source ?? "", TREESITTER)) continue;
    for (const field of fields) {
      const [key = "", value = ""] = string.match(textOf(code, field), "^(%a+)%s*=%s*(.*)$");
      if (!PINS.includes(key) || matchesAny(value, ["^.main.$", "^false$", "^nil$"])) continue;
      edits.push(commentedOut(text, span(field.field("value")[0] as Node), "nil "));
      name(field.start()[0] + 1, unpinned(key));
    }
  }
  return edits;
}

/** The same for a command of a Vim script, in its `lines`. */
export function unpinPlug(lines: string[], { code, first, last }: Range & { code: string }, name: Name): void {
  if (!matchesAny(code, TREESITTER)) return;
  for (const row of $range(first, last)) {
    for (const key of PINS) {
      const pin = `["']${key}["']%s*:%s*["'][^"']*["']%s*,?`;
      const [given] = string.match(lines[row] as string, pin);
      if (given === undefined || matchesAny(given, ["[\"']main[\"']"])) continue;
      lines[row] = string.gsub(lines[row] as string, pin, "")[0];
      name(row + 1, unpinned(key));
    }
  }
}
