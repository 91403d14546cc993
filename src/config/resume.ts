// Goes on after a statement that has failed: the rest of the file is compiled anew, on its own lines and with its locals.
import { MOST_FAILURES } from "../base/limits";
import { Problem, report } from "../base/problems";
import { addOnce, Dict, entries, isTable } from "../base/table";
import { capture, matches, readText } from "../base/text";
import { blamedName, ran, TOLD } from "./sources";
import { failedAt, mentions, Outline, outlineOf, Statement, targets } from "./statements";
import { AtStop, Chunk, Failure, Outcome, runOnce, Stop } from "./stops";

/** A local of the file. One that can change under a function made earlier is kept in that function's upvalue. */
type Variable = { value: unknown; holder?: undefined } | { holder: Chunk; upvalue: number };

export interface Run {
  file: string;
  outline?: Outline;
  variables: Dict<Variable>;
  /** The holders of the latest stop's locals, by their place there. */
  holders: Record<number, Variable | undefined>;
}

export function begin(file: string, text?: string): Run {
  const [readable, outline] = pcall(() => outlineOf(text ?? readText(file)));
  return { file, outline: readable ? outline : undefined, variables: {}, holders: {} };
}

/** Calls `visit` for each upvalue of each function that Lua or Neovim can still reach. */
function eachUpvalue(roots: unknown[], visit: (holder: Chunk, upvalue: number, value: unknown) => void): void {
  const seen = new LuaSet<object>();
  const queue: object[] = [];
  function add(value: unknown): void {
    if ((!isTable(value) && typeof value !== "function") || seen.has(value)) return;
    seen.add(value);
    queue.push(value);
  }
  add([roots, _G, debug.getregistry()]);
  for (const item of queue) {
    add(debug.getmetatable(item));
    for (const [key, value] of pairs(typeof item === "function" ? {} : (item as Dict<unknown>))) {
      add(key);
      add(value);
    }
    for (const upvalue of $range(1, typeof item === "function" ? (debug.getinfo(item, "u").nups ?? 0) : 0)) {
      const [, value] = debug.getupvalue(item as Chunk, upvalue);
      visit(item as Chunk, upvalue, value);
      add(value);
    }
  }
}

/** Finds the functions that share a local which is assigned to, by putting a mark in it for a moment. */
export function shareLocals(run: Run, { locals }: Stop, set: Parameters<AtStop>[1]): void {
  const marks = new LuaMap<object, number>();
  for (const [place, [name]] of ipairs(locals)) if (run.outline?.assigned.has(name)) marks.set({}, place - 1);
  if (next(marks)[0] === undefined) return;
  for (const [mark, index] of marks) set(index, mark);
  pcall(eachUpvalue, [locals, run.variables], (holder, upvalue, value) => {
    const index = isTable(value) ? marks.get(value) : undefined;
    if (index !== undefined) run.holders[index] ??= { holder, upvalue };
  });
  for (const [, index] of marks) set(index, locals[index]?.[1]);
}

const { upvaluejoin } = debug as { upvaluejoin?: (this: void, to: Chunk, at: number, from: Chunk, of: number) => void };

/** The text from a statement on, as a chunk that has the file's locals. */
function compileRest({ file, variables }: Run, { text }: Outline, { node }: Statement) {
  const [shared, copied, values] = [["_floe"], [] as string[], {} as Dict<unknown>];
  for (const [name, variable] of entries(variables)) {
    (variable.holder && upvaluejoin ? shared : copied).push(name);
    values[name] = variable.holder ? debug.getupvalue(variable.holder, variable.upvalue)[1] : variable.value;
  }
  const [row, , byte] = node.start();
  const copies = copied.map((name) => `local ${name} = _floe.${name};`);
  const head = `local ${table.concat(shared, ", ")} = ...; return function(...) ${table.concat(copies, " ")}`;
  const [outer] = loadstring(`${head}${string.rep("\n", row)} do ${string.sub(text, byte + 1)}\nend end`, `@${file}`);
  const chunk = (outer as Chunk | undefined)?.(values) as Chunk | undefined;
  for (const upvalue of $range(1, chunk ? (debug.getinfo(chunk, "u").nups ?? 0) : 0)) {
    const variable = variables[debug.getupvalue(chunk as Chunk, upvalue)[0] ?? ""];
    if (variable?.holder) upvaluejoin?.(chunk as Chunk, upvalue, variable.holder, variable.upvalue);
  }
  return chunk && { chunk, copied };
}

/** Takes over the locals that these statements declare. Those of a block or a loop end with it. */
function keepLocals(run: Run, { locals }: Stop, names: string[]): void {
  for (const [place, name] of ipairs(names)) {
    const [active, value] = locals[place - 1] ?? [];
    run.variables[name] = active === name ? (run.holders[place - 1] ?? { value }) : { value: undefined };
  }
  run.holders = {};
}

/** Notes what a failed statement has left unset, and the other names that later statements give to that. */
function noteLost(lost: string[], outline: Outline, index: number): void {
  vim.list_extend(lost, targets(outline, outline.statements[index] as Statement));
  for (const later of lost.length > 0 ? outline.statements.slice(index + 1) : [])
    if (lost.includes(capture(later.code, "=%s*([%w_.]+)$") ?? "")) addOnce(lost, targets(outline, later)[0] ?? "");
}

function tell(file: string, problem: Problem, failed?: Statement): void {
  const [code, from, to] = failed ? [failed.code, failed.node.start()[0] + 1, failed.node.end_()[0] + 1] : ["", 1, 0];
  const lost = (ran.lost[file] ??= []);
  if (ran.waiting?.excuses({ file, ...problem }, from, to)) return;
  const blamed = blamedName(problem.message);
  const follows = blamed === undefined && lost.some((name) => mentions(code, name));
  if (!follows && !vim.endswith(problem.message, TOLD)) report({ file, ...problem });
}

/** Reports a failure, and runs the statements after it. */
export function goOn(run: Run, first: Failure, args: unknown[]): Outcome {
  const { file, outline } = run;
  let [stop, from, copied] = [first, 0, [] as string[]];
  for (const failures of $range(1, MOST_FAILURES)) {
    const index = outline && failedAt(outline, from, stop);
    const [failed, following] = index === undefined ? [] : (outline?.statements.slice(index, index + 2) ?? []);
    tell(file, stop.problem, failed);
    if (!outline || index === undefined || !failed) return { lost: true };
    if (!following) return { lost: failed.node.type() === "return_statement" };
    noteLost(ran.lost[file] as string[], outline, index);
    const passed = outline.statements.slice(from, index + 1).filter(({ code }) => matches(code, "^local%f[%W]"));
    keepLocals(run, stop, [...copied, ...passed.flatMap((each) => targets(outline, each))]);
    const rest = failures < MOST_FAILURES ? compileRest(run, outline, following) : undefined;
    if (!rest) {
      report({ file, line: following.node.start()[0] + 1, message: "from here on, the file did not run" });
      break;
    }
    const outcome = runOnce(rest.chunk, args, (...all) => shareLocals(run, ...all));
    if (!outcome.stop) return outcome;
    [stop, from, copied] = [outcome.stop, index + 1, rest.copied];
  }
  return { lost: true };
}
