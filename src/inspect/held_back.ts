// What trust holds back, for `why` and `doctor`: what this editor has met, and what it would meet where the user is.
import * as paths from "../base/paths";
import { sortedKeys } from "../base/table";
import { choicesFor, judgeChoice, ToolKind } from "../language/choice";
import { judgeServer } from "../language/servers/gate";
import { findTool } from "../language/tools/find";
import { judgeTool } from "../language/tools/launch";
import type { Plan } from "../model/plan";
import { allHeld, describe, Hold } from "../trust/held";
import { groundsFor, projectOf } from "../trust/project";

export function survey(plan: Plan, file = paths.currentFile()): Hold[] {
  const expected: Hold[] = [];
  for (const server of plan.servers) {
    const { key, entry } = server;
    const bin = judgeChoice(server, file).runs ? entry.cmd?.[0] : undefined;
    if (bin === undefined) continue;
    const command = [findTool(bin, file) ?? bin];
    vim.list_extend(expected, judgeServer({ name: entry.server ?? key, file, command }).holds);
  }
  const kinds: ToolKind[] = plan.allModules.lint?.enabled ? ["formatters", "linters"] : ["formatters"];
  for (const kind of kinds) {
    const chosen = sortedKeys(plan[kind]).flatMap((filetype) => choicesFor(kind, filetype, file));
    for (const { name, bin } of chosen.filter(({ runs }) => runs).map(({ tool }) => tool))
      vim.list_extend(expected, judgeTool(name, file, findTool(bin, file) ?? bin).holds);
  }
  return vim.list.unique([...allHeld(), ...expected], heldLine);
}

export function heldLine(entry: Hold): string {
  const place = vim.fn.strtrans(paths.short(entry.project));
  return `held back in ${place}${entry.never === undefined ? ", which is not trusted" : ""}: ${describe(entry)}`;
}

export function trustLine(): string {
  const { root } = projectOf(paths.currentFile());
  const grounds = groundsFor(root);
  const verdict = grounds === undefined ? "is not trusted" : `is trusted, through ${grounds}`;
  return `${vim.fn.strtrans(paths.short(root))} ${verdict}`;
}
