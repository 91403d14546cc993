// The way from a task to the debug module, which may be off.
import { freshGroup, listen } from "../base/events";
import { notice } from "../base/notice";
import { isOffline, state } from "../base/state";
import { toolsFor } from "../language/choice";
import { isInstalled, load, use } from "../manager/registry";

/** Calls `proceed` once the debug module is on and installed. If it is off, one key turns it on. */
export function withDebugger(proceed: (this: void) => void): void {
  if (state.plan.allModules.debug?.enabled !== true) {
    const agreed = vim.fn.confirm("Debugging is off. Turn it on?", "&Yes\n&No", 1) === 1;
    vim.cmd("redraw");
    if (!agreed) return;
    vim.cmd("Floe enable debug");
    // The verb has said why.
    if (!state.plan.allModules.debug?.enabled) return;
  }
  const wanted = ["dap", "dap-ui"].filter((key) => state.plan.allPlugins[key]?.enabled);
  if (wanted[0] !== "dap") return notice("nvim-dap is off; see :Floe why dap", "warn");
  if (wanted.every((key) => isInstalled(key)) || (isOffline() && isInstalled("dap"))) return proceed();
  if (isOffline()) return notice("nvim-dap is not installed, and Floe is offline", "warn");
  const buffer = vim.api.nvim_get_current_buf();
  notice("debugging goes on when its plugins have arrived");
  const arrived = (): unknown => isInstalled("dap") && vim.api.nvim_get_current_buf() === buffer && proceed();
  listen(freshGroup("debugger"), "User", () => vim.schedule(arrived), { pattern: "FloeInstalled", once: true });
}

export function debugWith(buffer: number, configuration: object): void {
  const [tool] = toolsFor("debuggers", buffer);
  if (!tool || !load("dap", "a task")) return notice("there is no debugger here; see :Floe why", "warn");
  const { typeOf } = state.plan.allModules.debug?.module.exports as { typeOf(this: void, name: string): string };
  use<{ run(this: void, configuration: object): void }>("dap").run({
    request: "launch",
    type: typeOf(tool.name),
    ...configuration,
  });
}
