// Every program that the plan needs, for sync and doctor.
import { currentFile } from "../base/paths";
import { Dict, entries, sortedKeys } from "../base/table";
import type { Plan } from "../model/plan";
import { choicesFor, judgeChoice } from "./choice";
import { serverNeed } from "./servers/config";
import { formatterNeed, Need, TOOL_KINDS } from "./tools/need";

export function allNeeds(plan: Plan): Need[] {
  const needs: Dict<Need> = {};
  const isOn = (module: string): boolean => plan.allModules[module]?.enabled === true;
  const here = currentFile();
  for (const server of isOn("lsp") ? plan.servers : []) {
    const { runs, asked } = judgeChoice(server, here);
    // What only some projects ask for is wanted in those. The usual one is wanted for all the others, unless a setting replaces it.
    const usual = !server.entry.only_if_asked && server.entry.replaces === undefined && judgeChoice(server, "/").runs;
    const need = runs || usual ? serverNeed(server) : undefined;
    if (need) needs[need.bin] = { ...need, extra: server.entry.extra && !asked };
  }
  for (const { kind, host, loss } of TOOL_KINDS) {
    for (const filetype of sortedKeys(isOn(host) ? plan[kind] : {})) {
      for (const { tool, runs } of [...choicesFor(kind, filetype, here), ...choicesFor(kind, filetype, "/")]) {
        if (runs && (needs[tool.bin]?.extra ?? needs[tool.bin] === undefined))
          needs[tool.bin] = formatterNeed(tool, loss);
      }
    }
  }
  return entries(needs).map(([, need]) => need);
}
