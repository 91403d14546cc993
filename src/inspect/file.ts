// What was chosen for one file, and why.
import * as paths from "../base/paths";
import { entries, toList } from "../base/table";
import { choicesFor, Decision, judgeChoice } from "../language/choice";
import { plainProgram } from "../language/servers/config";
import { outageLines } from "../language/servers/outages";
import { findTool } from "../language/tools/find";
import { TOOL_KINDS } from "../language/tools/need";
import type { Plan } from "../model/plan";
import { projectOf } from "../trust/project";
import { heldLine, survey } from "./held_back";

function line(kind: string, name: string, { runs, reason }: Decision, bin: string | undefined, file: string): string {
  const path = runs && bin !== undefined ? findTool(bin, file) : undefined;
  const copy = !runs || bin === undefined ? "" : path === undefined ? `; ${bin} is missing` : `; ${paths.short(path)}`;
  return `  ${kind} ${name} ${runs ? "is chosen" : "does not run"}: ${reason}${copy}`;
}

export function aboutFile(plan: Plan, file: string, filetype: string): string[] {
  const lines = [`${vim.fn.strtrans(paths.short(file))} ${filetype === "" ? "has no filetype" : `is ${filetype}`}`];
  for (const [name, { module, enabled, reason }] of entries(plan.allModules)) {
    if (!toList(module.filetypes).includes(filetype)) continue;
    lines.push(`  module ${name} is ${enabled ? "on" : "off"}: ${reason}`);
    const describe = enabled
      ? (module.exports as { describe?: (this: void, file: string) => string } | undefined)?.describe
      : undefined;
    if (describe) lines.push(`  ${describe(file)}`);
  }
  for (const server of plan.servers.filter(({ filetypes = [] }) => filetypes.includes(filetype))) {
    if (!server.enabled && plan.allModules[server.module ?? ""]?.enabled === false) continue;
    lines.push(line("server", server.key, judgeChoice(server, file), plainProgram(server), file));
  }
  for (const { kind, host } of TOOL_KINDS) {
    const off = plan.allModules[host]?.enabled ? undefined : { runs: false, reason: `the module ${host} is off` };
    for (const choice of choicesFor(kind, filetype, file))
      lines.push(line(string.sub(kind, 1, -2), choice.tool.name, off ?? choice, choice.tool.bin, file));
  }
  const { root } = projectOf(file);
  return [
    ...lines,
    ...outageLines({ file }).map((each) => `  ${each}`),
    ...survey(plan, file)
      .filter(({ project }) => project === root)
      .map((entry) => `  ${heldLine(entry)}`),
  ];
}
