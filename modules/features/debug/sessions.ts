// Tells nvim-dap about the plan's debuggers, and about what goes with a session.
import { askForTrust, notice, plan, PlannedTool, tables, tasks, tools, use, windows } from "../../../src/api";
import { Adapter, ADAPTERS, Config, piped } from "./adapters";
import type { Dap } from "./dap";
import { launchConfigurations } from "./launch_json";
import { tiePanels } from "./panels";
import { loadPicker } from "./telescope_dap";
import { showValues } from "./values";

const SIGNS = {
  DapBreakpoint: { text: "●", texthl: "DiagnosticError" },
  DapBreakpointCondition: { text: "◆", texthl: "DiagnosticError" },
  DapBreakpointRejected: { text: "○", texthl: "DiagnosticWarn" },
  DapStopped: { text: "→", texthl: "DiagnosticWarn", linehl: "Visual" },
};

const adapterOf = (name: string): Adapter =>
  ADAPTERS[name] ?? { types: [name], start: (program) => piped(program), configurations: [] };

const binOf = ({ bin, name }: PlannedTool): string => (bin === name ? (adapterOf(name).bin ?? bin) : bin);

/** The programs are looked for at each launch, since they depend on the project and may have just been installed. */
function starter(able: PlannedTool[]): (start: (adapter: object) => void) => void {
  function begin(start: (adapter: object) => void, installing: boolean): void {
    let reason: string | undefined;
    for (const tool of able) {
      const [adapter, program] = [adapterOf(tool.name), tools.find(binOf(tool), vim.api.nvim_buf_get_name(0))];
      const unfit = program === undefined ? undefined : adapter.unfit?.(program);
      const enrich = (config: Config, proceed: (config: Config) => void): void => {
        const own = vim.deepcopy(config);
        adapter.translate?.(own);
        proceed(own);
      };
      if (program !== undefined && unfit === undefined)
        return start({ ...adapter.start(program), enrich_config: enrich });
      reason ??= unfit;
    }
    const tool = able[0] as PlannedTool;
    notice(reason ?? `cannot debug yet: ${binOf(tool)} is missing`, "warn");
    const need = { bin: binOf(tool), package: tool.package, cost: `nothing can be debugged with ${tool.name}` };
    if (reason === undefined && installing) tools.request(need, () => begin(start, false));
  }
  return (start) => begin(start, true);
}

export const typeOf = (name: string): string => adapterOf(name).types[0] as string;

function addDebuggers(dap: Dap): void {
  const filetypes = tables.sortedKeys(plan().debuggers);
  const all = vim.list.unique(
    filetypes.flatMap((each) => tools.candidates("debuggers", each)),
    ({ name }) => name,
  );
  for (const type of all.flatMap(({ name }) => adapterOf(name).types)) {
    const own = all.filter(({ name }) => adapterOf(name).types.includes(type));
    dap.adapters[type] ??= starter([
      ...own,
      ...all.filter(({ name }) => adapterOf(name).accepts?.includes(type) === true),
    ]);
  }
  for (const filetype of filetypes) {
    for (const { tool } of tools.choicesFor("debuggers", filetype, vim.fn.getcwd())) {
      for (const each of adapterOf(tool.name).configurations)
        (dap.configurations[filetype] ??= []).push({ ...each, type: typeOf(tool.name) });
    }
  }
}

/** nvim-dap would take the window that was last in use, which may be a panel. */
function showFrame(buffer: number, line: number, column: number): void {
  const shown = vim.api.nvim_get_current_buf() === buffer ? vim.api.nvim_get_current_win() : vim.fn.bufwinid(buffer);
  const window = shown >= 0 ? shown : windows.forFile();
  vim.api.nvim_win_set_buf(window, buffer);
  vim.api.nvim_win_call(window, () => (vim.fn.cursor(line, column), vim.cmd("normal! zv")));
  // Whoever steps from the REPL stays there.
  if (vim.bo.filetype === "dap-repl") return;
  if (vim.bo.buftype === "terminal") vim.cmd("stopinsert");
  vim.api.nvim_set_current_win(window);
}

/** It runs once, also where the user's own `config` has stood in for it, and leaves what that has set. */
export function setup(settings: { panels: boolean; values: boolean }): void {
  const dap = use<Dap>("dap");
  if (dap.listeners.after.launch.floe) return;
  for (const [name, sign] of pairs(SIGNS)) {
    const [known] = vim.fn.sign_getdefined(name) as { texthl?: string }[];
    if (!vim.startswith(known?.texthl ?? "", "Dap") && !vim.startswith(known?.texthl ?? "", "Diagnostic"))
      vim.fn.sign_define(name, sign);
  }
  addDebuggers(dap);
  if (vim.o.switchbuf === "uselast") dap.defaults.fallback.switchbuf ??= showFrame;
  dap.providers.configs["dap.launch.json"] = (buffer) => launchConfigurations(buffer, dap);
  if (settings.panels) tiePanels(dap);
  if (settings.values) showValues(dap);
  // This brings the keys that list frames and variables.
  dap.listeners.after.event_initialized.floe = () => loadPicker();
  dap.listeners.after.event_exited.floe = (_, body) =>
    notice(`the program has ended, with exit code ${(body as { exitCode?: number }).exitCode ?? 0}`);
  // A compiler's reason is only there.
  dap.listeners.after.launch.floe = (_, failure) =>
    failure !== undefined && dap.repl.open({ height: tasks.paneHeight() });
}

/** Every session passes here, whether a key, a launch.json or a test has started it. */
export function guard(): void {
  const dap = use<Dap>("dap");
  dap.listeners.on_config.floe_trust = (config) => {
    // The configuration may be from the launch.json of the working directory, which need not be the buffer's project.
    const agreed = askForTrust("Debugging") && askForTrust("Debugging", vim.fn.getcwd());
    // A restart takes no notice of ABORT, and would send the rest to the adapter that is running.
    return agreed ? config : { floe_trust: dap.ABORT };
  };
}

export function askForCondition(): void {
  vim.ui.input({ prompt: "Stop when: " }, (condition) => {
    if (condition !== undefined && condition !== "") use<Dap>("dap").set_breakpoint(condition);
  });
}
