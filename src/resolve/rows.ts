// A module's autocommands and commands. Those of the user's are checked here, where each row's place is known.
import { suggest } from "../base/problems";
import { isTable, toList, valueOf } from "../base/table";
import { matches } from "../base/text";
import type { AutocmdRow, CommandRow } from "../model/module";
import type { Plan, PlannedModule } from "../model/plan";
import { guarded } from "./validate";

function autocmdFault(row: AutocmdRow): string | undefined {
  if (!isTable(row) || row[1] === undefined || row[3] === undefined)
    return "an autocommand is written { event, pattern, command or function }";
  const unknown = toList(row[1]).find((event) => vim.fn.exists(`##${tostring(event)}`) === 0);
  if (unknown === undefined) return undefined;
  return `there is no event ${tostring(unknown)}${suggest(unknown, vim.fn.getcompletion("", "event"))}`;
}

function commandFault(row: CommandRow): string | undefined {
  if (!isTable(row) || typeof row[0] !== "string" || row[1] === undefined)
    return "a command is written { name, command or function, opts? }";
  if (matches(row[0], "^%u%w*$")) return undefined;
  return `the command ${row[0]} must start with a capital, and have only letters and digits`;
}

export function resolveRows(plan: Plan, planned: PlannedModule): void {
  for (const field of ["autocmds", "cmds"] as const) {
    const given = planned.module[field];
    if (!given) continue;
    const label = `module ${planned.name}`;
    const faultOf = field === "autocmds" ? autocmdFault : commandFault;
    guarded(plan, label, [...planned.path, field], () => {
      const rows = (valueOf<object | undefined>(given) ?? []) as never[];
      if (!isTable(rows)) error(`${field} must be a list, not a ${type(rows)}`, 0);
      if (typeof rows[0] === "string") error(`${field} is a list of rows; put this row in another pair of braces`, 0);
      planned[field] = planned.builtin
        ? rows
        : rows.filter((row, index) => {
            const fault = faultOf(row);
            if (fault !== undefined)
              plan.problems.push({ message: `${label}: ${fault}`, path: [...planned.path, field, index + 1] });
            return fault === undefined;
          });
    });
  }
}
