// Changes an old config's code so that it downloads no manager, and what followed the manager's set-up waits for the plugins.
import { children, Node, textOf } from "../../base/lua_syntax";
import { matches, matchesAny } from "../../base/text";
import { commentedOut, Edit, edited, LuaSource, readLua, span, Statement } from "./lua_file";
import { unpinPlug, withoutOldTreesitter } from "./old_treesitter";
import { commandStarts, functionAround, loopAround, PLUG, startingCalls, Starts } from "./starts";
import { isDeferred, Range, VimSource } from "./vim_file";

export const DOOR = 'require("floe.imported")';

export interface Rewriting {
  starts: Starts;
  isDropped(this: void, statement: Statement): boolean;
  idleCalls: string[];
  /** Lists a line of the file that needs a hand. */
  name(this: void, line: number, advice: string): void;
}

const DOWNLOADS = [
  "%f[%w]clone%f[%W]",
  "%f[%w]curl%f[%W]",
  "%f[%w]wget%f[%W]",
  "%f[%w]iwr%f[%W]",
  "Invoke%-WebRequest",
];
const RUNS = ["system", "execute", "cmd", "command", "popen", "jobstart"];
const MANAGERS = ["packer", "vim%-plug", "plug%.vim", "lazy%.nvim", "lazy_?path"];
const IDLE = [
  "^[%w_.]+[^\n]*packadd[^\n]*packer",
  "^p?c?a?l?l?%(?require[%s(,]*[\"']packer_compiled",
  "^[%w_.]+[%s(%[\"']*[^\n<]*PlugInstall[^\n<]*$",
];

const isStatement = (node: Node): boolean => ["block", "chunk"].includes(node.parent()?.type() ?? "");
const insert = (at: number, text: string): Edit => ({ from: at, to: at, text });

/** Whether a node is in a table or an argument, as a spec's `build` and a key's function are. */
const isHandedOn = (node?: Node): boolean =>
  node !== undefined && (["arguments", "table_constructor"].includes(node.type()) || isHandedOn(node.parent()));

/** The test for a missing manager is made false too, since its branch often says so, and waits or quits. */
function withoutDownloads(source: LuaSource, { idleCalls }: Rewriting): Edit[] {
  const { code, text } = source;
  const edits: Edit[] = [];
  for (const call of source.calls) {
    const own = textOf(code, call);
    if (matches(own, "%f[%w_]function%s*%(") || matches(own, "%.setup%f[%W]")) continue;

    let test = call.parent();
    while (test && test.type() !== "if_statement" && !matches(test.type(), "^function_de")) test = test.parent();
    const around = isHandedOn(call) ? textOf(code, test ?? call) : code;
    const downloads = matchesAny(own, RUNS) && matchesAny(own, DOWNLOADS) && matchesAny(string.lower(around), MANAGERS);
    if (downloads || (isStatement(call) && matchesAny(own, [...IDLE, ...idleCalls])))
      edits.push(commentedOut(text, span(call), isStatement(call) ? "" : '"" '));
    const [condition, body] = [test?.field("condition")[0], test?.field("consequence")[0]];
    if (downloads && condition && body && span(call).to <= span(body).to)
      edits.push(commentedOut(text, span(condition), "false "));
  }
  return edits;
}

/** For each block that leads to the set-up, its last statement that does. */
function lastStarts(file: string, source: LuaSource, { starts }: Rewriting): Node[] {
  let found: Node[] = [];
  for (const call of startingCalls(file, source, starts)) {
    const limit = functionAround(source, call);
    for (
      let at: Node | undefined = loopAround(source, call, starts) ?? call;
      at && !limit?.equal(at);
      at = at.parent()
    ) {
      const block = at.parent() as Node;
      if (isStatement(at)) found = [...found.filter((other) => !other.parent()?.equal(block)), at];
    }
  }
  return found;
}

function waiting(file: string, source: LuaSource, how: Rewriting): Edit[] {
  const edits: Edit[] = [];
  const wrap = (name: string, first: Node, last: Node): unknown =>
    edits.push(insert(span(first).from, `${DOOR}.${name}(function() `), insert(span(last).to, " end)"));
  for (const call of startingCalls(file, source, how.starts)) {
    const body = loopAround(source, call, how.starts)?.field("body")[0];
    if (body) wrap("in_turn", children(body)[0] as Node, children(body).pop() as Node);
  }
  // The manager sources these, and would show a missing plugin as a page of errors with a prompt.
  const whole = matches(file, "^a?f?t?e?r?/?plugin/.*%.lua$") && !how.starts.files.includes(file);
  const all = whole ? source.statements : [];
  if (all[0])
    edits.push(insert(all[0].from, `${DOOR}.after_plugins(function() `), insert(source.text.length, "\nend)\n"));
  for (const start of lastStarts(file, source, how)) {
    const rest = children(start.parent()).filter(
      (node) => span(node).from >= span(start).to && node.type() !== "empty_statement",
    );
    const result = rest[rest.length - 1]?.type() === "return_statement" ? textOf(source.code, rest.pop() as Node) : "";
    // What the block returns must be there at once.
    const declared = (node: Node): string => string.match(textOf(source.code, node), "^local%s+([%w_]+)")[0] ?? "%z";
    const [first, last] = [rest[0], rest[rest.length - 1]];
    if (!first || !last) continue;
    if (rest.some((node) => matches(result, `%f[%w_]${declared(node)}%f[^%w_]`)))
      how.name(first.start()[0] + 1, `this now runs before the plugins; give what needs them to ${DOOR}.after_plugins`);
    else wrap("after_plugins", first, last);
  }
  return edits;
}

/** Lines keep their numbers. */
export function rewriteLua(file: string, source: LuaSource, how: Rewriting): string {
  const dropped = source.statements.filter((each) => how.isDropped(each));
  const edits = [
    ...dropped.map((each) => commentedOut(source.text, each)),
    ...withoutDownloads(source, how),
    ...withoutOldTreesitter(source, how.name),
  ];
  const later = waiting(file, source, how);
  const text = edited(source.text, [...edits, ...later]);
  if (loadstring(text)[0] !== undefined) return text;
  // A `break`, a `goto` or `...` cannot move into a function.
  if (how.starts.files.includes(file) || how.starts.functions[file])
    how.name(1, `what follows the manager's set-up now runs before the plugins; give it to ${DOOR}.after_plugins`);
  return edited(source.text, edits);
}

/** A script is sourced twice: up to the set-up at once, and from there on when the plugins can be used. */
export function rewriteVim(file: string, source: VimSource, how: Rewriting): string {
  const lines = [...source.lines];
  function drop({ first, last }: Range): void {
    for (const row of $range(first, last)) lines[row] = `" ${source.lines[row]}`;
  }
  const installs = (code: string): boolean =>
    (matchesAny(code, DOWNLOADS) && matchesAny(code, MANAGERS) && !matches(code, "^%s*Plug%s")) ||
    (matchesAny(code, ["PlugInstall", "packadd%s+packer"]) && (!isDeferred(code) || matches(code, "VimEnter")));
  for (const command of source.commands) {
    const [first, last] = [command.first + 1, command.last - 1];
    const lua = command.lua ? readLua(table.concat(source.lines, "\n", first + 1, last + 1)) : undefined;
    const name = (line: number, advice: string): void => how.name(first + line, advice);
    if (lua && !lua.broken && first <= last)
      for (const [row, line] of ipairs(vim.split(rewriteLua(file, lua, { ...how, name }), "\n")))
        lines[first + row - 1] = line;
    else if (!lua && installs(command.code)) drop(command);
    else if (!lua) unpinPlug(lines, command, how.name);
  }
  for (const statement of source.statements) {
    const own = source.commands.filter(({ first }) => first >= statement.first && first <= statement.last);
    const inIf =
      matches(statement.code, "^%s*if%f[%W]") && !matchesAny(statement.code, [PLUG, "plug#begin", "\n%s*else"]);
    const fetches = matchesAny(statement.code, DOWNLOADS) && matchesAny(statement.code, MANAGERS);
    if (inIf && !own.some(({ lua }) => lua) && (fetches || own.some(({ code }) => installs(code)))) drop(statement);
  }
  const start = source.commands.filter(({ code }) => commandStarts(code, how.starts)).pop();
  const last = start && source.statements.find((statement) => statement.last >= start.last)?.last;
  if (last !== undefined && source.commands.some(({ first, code }) => first > last && matches(code, "%S"))) {
    lines[0] = `if !exists('g:floe_after_plugins')\n${lines[0]}`;
    lines[last] += `\ncall v:lua.require'floe.imported'.after_plugins(expand('<sfile>:p'))\nfinish\nendif`;
  }
  return table.concat(lines, "\n");
}
