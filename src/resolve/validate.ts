// The checks that cannot wait for the first frame: a value of the wrong type must not reach the plan.
// They compare Lua types only. The schema is loaded when one does not fit.
import { failureOf, Problem } from "../base/problems";
import { Dict, isTable, Path } from "../base/table";
import { ran } from "../config/sources";
import { IceKinds } from "../model/generated/kinds";
import type { IceTable } from "../model/ice";
import type { Plan } from "../model/plan";
import { declared } from "../model/shipped";
import defer * as checker from "../check/walk";

const takes = (kinds: string, kind: string): boolean => string.find(kinds, kind, 1, true)[0] !== undefined;

/** Puts the default in each field of a record that holds the wrong type. */
export function mend(value: object, record: string, kinds: Dict<string>, path: Path, problems: Problem[]): void {
  if (!ran.code) return;
  for (const [field, item] of pairs(value as Dict<unknown>)) {
    const wanted = kinds[field];
    if (wanted !== undefined && !takes(wanted, type(item)) && !takes(wanted, `=${tostring(item)};`))
      checker.walk(value, record, path, problems, field);
  }
}

export function validate(ice: IceTable, problems: Problem[]): void {
  mend(ice, "Ice", IceKinds, [], problems);
  const fields = ice as unknown as Dict<unknown>;
  for (const [field, value] of pairs(declared.fields)) fields[field] ??= isTable(value) ? {} : value;

  /** For the tables whose entries are used as they are. */
  function mendEntries(field: string, entries: unknown, kind: string, alsoTaken?: string): void {
    if (!ran.code || !isTable(entries)) return;
    for (const [, entry] of pairs(entries as Dict<unknown>)) {
      const given = entry === false ? "false" : type(entry);
      if (given !== kind && given !== alsoTaken) return checker.walk(ice, "Ice", [], problems, field);
    }
  }
  mendEntries("modules", ice.modules, "table", "false");
  mendEntries("lsp", ice.lsp, "table", "false");
  mendEntries("lsp", vim.tbl_get(ice.lsp, "keymap", "cmp"), "string", "false");
  mendEntries("highlights", ice.highlights, "table");
  mendEntries("symbols", ice.symbols, "string");
  if (vim.tbl_contains(ice.plugins, true)) checker.walk(ice, "Ice", [], problems, "plugins");
}

/** Runs `body`. If it throws, that is one of the plan's problems, at `path` unless a line is to blame. */
export function guarded({ problems }: Plan, label: string, path: Path | undefined, body: () => unknown): boolean {
  const problem = failureOf(label, body);
  if (problem) problems.push({ path, ...problem });
  return !problem;
}
