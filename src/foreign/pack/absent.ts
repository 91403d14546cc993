// While a plugin that `vim.pack.add` has named is not installed, the lines that need it wait. The files run again when it comes.
import * as paths from "../../base/paths";
import { placeHere, Problem, report } from "../../base/problems";
import { Dict } from "../../base/table";
import { matchesAny } from "../../base/text";
import { ran } from "../../config/sources";

/** What Lua and Neovim say of a module, a theme, a command, a function, a package or a global that is not there. */
const ABSENCES = [
  "module '[^']*' not found",
  "loop or previous error loading",
  "E185:",
  "E492:",
  "E117:",
  "E919:",
  "Command not found",
  "global '%u[%w_]*' %(a nil value%)",
];

const loaded = _G.package.loaded as Dict<unknown>;
let names: string[] = [];
let first: Problem | undefined;
/** By `file:line`, where the user's code has reached into a module that is not there. */
let touched = new LuaSet<string>();

function touch(): object {
  const { file, line } = placeHere();
  touched.add(`${file}:${line}`);
  first ??= { file, line, message: "" };
  return NOTHING;
}

/** It takes any field and any call, so that the lines after it run, and name their plugins too. A loop over it ends at once. */
const NOTHING: object = setmetatable(
  {},
  {
    __index: touch,
    __newindex: touch,
    __call(this: object, ...args: unknown[]): unknown {
      return select("#", ...args) === 2 && select(1, ...args)[0] === undefined ? undefined : touch();
    },
  },
);

/** A `require` that has failed leaves a mark that is no table, and would fail again. */
function forget(): void {
  for (const [name, value] of pairs(loaded))
    if (value === NOTHING || type(value) === "number" || type(value) === "userdata") loaded[name] = undefined;
}

/** A loader for `require` in one of the user's own lines. Under `pcall`, it is a test, and fails. */
export function standIn(): (() => object) | undefined {
  let level = 2;
  while (level < 8 && debug.getinfo(level, "f")?.func !== (require as unknown)) level++;
  if (!paths.isUsers(debug.getinfo(level + 1, "S")?.source ?? "")) return undefined;
  vim.schedule(forget);
  return touch;
}

function excuses(problem: Problem, from: number, to: number): boolean {
  let waits = matchesAny(problem.message, ABSENCES) || touched.has(`${problem.file}:${problem.line}`);
  // A call is blamed on its first line, and its arguments may be on later ones.
  for (const line of $range(math.max(from, problem.line ?? from), math.min(to, (problem.line ?? from) + 3)))
    waits ||= touched.has(`${problem.file}:${line}`);
  if (waits) first ??= problem;
  return waits;
}

function note(): void {
  vim.schedule(forget);
  ran.unknown = [];
  if (!first || names.length === 0) return;
  const message = `the lines that need ${table.concat(names, ", ")} take effect once ${names.length === 1 ? "it is" : "they are"} installed`;
  report({ file: first.file, line: first.line, message, note: true });
}

export function awaitPlugin(name: string): void {
  if (!ran.waiting) [names, first, touched] = [[], undefined, new LuaSet()];
  ran.waiting = { standIn, excuses, note };
  names.push(name);
  ran.awaited.push(name);
}
