// Every program that the plan needs, for sync and doctor.
import { Dict, entries, sortedKeys } from "../base/table";
import type { Plan, PlannedTool } from "../model/plan";
import { currentPlace } from "../trust/grant";
import { choicesFor, judgeChoice, ToolKind } from "./choice";
import { serverNeed } from "./servers/config";
import { formatterNeed, Need } from "./tools/need";

function costing(loss: string): (tool: PlannedTool) => Need {
  return ({ name, bin, package: source }) => ({ bin, package: source, cost: `${loss} with ${name}`, quiet: true });
}

export function allNeeds(plan: Plan): Need[] {
  const needs: Dict<Need> = {};
  const isOn = (module: string): boolean => plan.allModules[module]?.enabled === true;
  const here = currentPlace();
  for (const server of isOn("lsp") ? plan.servers : []) {
    const { runs, asked } = judgeChoice(server, here);
    // What only some projects ask for is wanted in those. The usual one is wanted for all the others, unless a setting replaces it.
    const usual = !server.entry.only_if_asked && server.entry.replaces === undefined && judgeChoice(server, "/").runs;
    const need = runs || usual ? serverNeed(server) : undefined;
    if (need) needs[need.bin] = { ...need, extra: server.entry.extra && !asked };
  }
  const hosts: [module: string, kind: ToolKind, need: (tool: PlannedTool) => Need][] = [
    ["format", "formatters", formatterNeed],
    ["lint", "linters", costing("nothing is linted")],
    ["debug", "debuggers", costing("nothing can be debugged")],
  ];
  for (const [module, kind, need] of hosts) {
    for (const filetype of sortedKeys(isOn(module) ? plan[kind] : {})) {
      for (const { tool, runs } of [...choicesFor(kind, filetype, here), ...choicesFor(kind, filetype, "/")]) {
        if (runs && (needs[tool.bin]?.extra ?? needs[tool.bin] === undefined)) needs[tool.bin] = need(tool);
      }
    }
  }
  return entries(needs).map(([, need]) => need);
}
