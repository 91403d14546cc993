// Where a module applies: in Neovim by itself, in Neovide, or inside VS Code.
import { inVsCode } from "../base/state";
import { isTable, toList } from "../base/table";
import type { Host } from "../model/module";
import type { Plan, PlannedModule } from "../model/plan";

const NAMES = { nvim: "Neovim by itself", vscode: "VS Code", neovide: "Neovide" };

export function currentHost(): Host {
  return inVsCode() ? "vscode" : vim.g.neovide === true || vim.g.neovide === 1 ? "neovide" : "nvim";
}

/** Why a module does not apply here, if it does not. One that needs such a module does not either. */
export function elsewhere(plan: Plan, planned: PlannedModule, host: Host, depth = 0): string | undefined {
  const { module, builtin, kind } = planned;
  if (module.hosts === undefined && host !== "vscode") return undefined;
  const hosts = isTable(module.hosts) ? module.hosts : builtin || kind === "lang" ? ["nvim" as Host] : [host];
  if (!hosts.includes(host) && !(host === "neovide" && hosts.includes("nvim"))) {
    const places = hosts.map((each) => NAMES[each] ?? tostring(each)).join(" and ");
    return `it applies in ${places === "" ? "no host" : places}, and this is ${NAMES[host]}`;
  }
  const names = [...toList(planned.parent?.name), ...toList(module.requires)];
  const lacking = names.find((name) => {
    const required = plan.allModules[name];
    return required !== undefined && depth < 8 && elsewhere(plan, required, host, depth + 1) !== undefined;
  });
  return lacking === undefined ? undefined : `it requires ${lacking}, which does not apply in ${NAMES[host]}`;
}
