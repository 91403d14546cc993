// Every program that the plan needs, for sync and doctor.
import { Dict, entries } from "../base/table";
import type { Plan, PlannedTool } from "../model/plan";
import { serverNeed } from "./servers/config";
import { formatterNeed, Need } from "./tools/need";

function costing(loss: string): (tool: PlannedTool) => Need {
  return ({ name, bin, package: source }) => ({ bin, package: source, cost: `${loss} with ${name}`, quiet: true });
}

export function allNeeds(plan: Plan): Need[] {
  const needs: Dict<Need> = {};
  const isOn = (module: string): boolean => plan.allModules[module]?.enabled === true;
  for (const server of isOn("lsp") ? plan.servers : []) {
    const need = server.enabled ? serverNeed(server) : undefined;
    if (need) needs[need.bin] = need;
  }
  const hosts: [module: string, offered: Dict<PlannedTool[]>, need: (tool: PlannedTool) => Need][] = [
    ["format", plan.formatters, formatterNeed],
    ["lint", plan.linters, costing("nothing is linted")],
    ["debug", plan.debuggers, costing("nothing can be debugged")],
  ];
  for (const [module, offered, need] of hosts) {
    for (const [, tools] of entries(isOn(module) ? offered : {})) {
      for (const tool of tools) needs[tool.bin] ??= need(tool);
    }
  }
  return entries(needs).map(([, need]) => need);
}
