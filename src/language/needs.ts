// Every program that the plan needs, for sync and doctor.
import type { Plan } from "../module/plan";
import { Dict, entries } from "../util/table";
import { serverNeed } from "./servers";
import { formatterNeed, Need } from "./tools";

export function allNeeds(plan: Plan): Need[] {
  const needs: Dict<Need> = {};
  const isOn = (module: string): boolean => plan.allModules[module]?.enabled === true;
  for (const server of isOn("lsp") ? plan.servers : []) {
    const need = server.enabled ? serverNeed(server) : undefined;
    if (need) needs[need.bin] = need;
  }
  for (const [, tools] of entries(isOn("format") ? plan.formatters : {})) {
    for (const tool of tools) needs[tool.bin] ??= formatterNeed(tool);
  }
  return entries(needs).map(([, need]) => need);
}
