// A word that is no variable counts as nil, and Lua says nothing: `Ice.icons = flase`.
import { everyNode, Node, parseLua, textOf } from "../base/lua_syntax";
import { Problem, reported } from "../base/problems";
import type { Dict } from "../base/table";
import { readText } from "../base/text";
import { nearest } from "../base/words";
import { isLost, ran } from "../config/sources";

/** As other languages write them. */
const SPELLINGS: Dict<string> = { yes: "true", on: "true", no: "false", off: "false", none: "nil", null: "nil" };

/** These are given a name to find out whether it exists. */
const ASKING = ["type", "tostring", "print", "assert", "pcall", "vim.is_callable"];

/** Whether it is stored or handed on. A name that is only tested, as in `if Snacks then`, may well be missing. */
function isValue(text: string, node: Node): boolean {
  const above = node.parent() as Node;
  if (above.type() === "field") return above.field("value")[0]?.equal(node) === true;
  if (above.type() === "arguments") return !ASKING.includes(textOf(text, above.parent()?.field("name")[0] as Node));
  return above.type() === "expression_list";
}

export function checkGlobals(found: Problem[]): void {
  const words: Dict<[text: string, nodes: Node[]]> = {};
  for (const { name, file, line } of ran.unknown) {
    if (isLost(file, name) || reported().some((row) => row.file === file && row.line === line)) continue;
    const source = words[file]?.[0] ?? ran.sources.find((each) => each.file === file)?.text ?? readText(file);
    const [text, nodes] = (words[file] ??= [source, everyNode(parseLua(source))]);
    const isThere = (node: Node): boolean =>
      node.type() === "identifier" && node.start()[0] + 1 === line && textOf(text, node) === name;
    if (!nodes.some((node) => isThere(node) && isValue(text, node))) continue;
    const meant = SPELLINGS[string.lower(name)] ?? nearest(name, ["true", "false", "nil"]);
    const advice = meant === undefined ? `if it is text, write "${name}"` : `did you mean ${meant}?`;
    found.push({ message: `${name} is not defined, so it counts as nil; ${advice}`, file, line, note: true });
  }
}
