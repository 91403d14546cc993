// Tells nvim-dap about the plan's debuggers, and ties its panels to its sessions.
import {
  askForTrust,
  Dict,
  isLoaded,
  load,
  notice,
  plan,
  PlannedTool,
  setupPlugin,
  tables,
  tools,
  use,
} from "../../../src/api";
import { Adapter, ADAPTERS, piped } from "./adapters";
import { loadPicker } from "./telescope_dap";

type Moment = "launch" | "event_initialized" | "event_terminated" | "event_exited" | "disconnect";
type Listeners = Record<Moment, Dict<(session: unknown, failure: unknown) => unknown>>;

interface Dap {
  adapters: Dict<(start: (adapter: object) => void) => void>;
  configurations: Dict<object[]>;
  listeners: { before: Listeners; after: Listeners; on_config: Dict<(config: object) => object> };
  ABORT: object;
  repl: { open(this: void): void };
  set_breakpoint(this: void, condition: string): void;
}

const SIGNS = {
  DapBreakpoint: { text: "●", texthl: "DiagnosticError" },
  DapBreakpointCondition: { text: "◆", texthl: "DiagnosticError" },
  DapBreakpointRejected: { text: "○", texthl: "DiagnosticWarn" },
  DapStopped: { text: "→", texthl: "DiagnosticWarn", linehl: "Visual" },
};

const PLAIN = {
  icons: { expanded: "▾", collapsed: "▸", current_frame: "▸" },
  controls: {
    icons: {
      pause: "pause",
      play: "run",
      step_into: "in",
      step_over: "over",
      step_out: "out",
      step_back: "back",
      run_last: "again",
      terminate: "stop",
      disconnect: "detach",
    },
  },
};

/** The program is looked for at each launch, since it depends on the project and may have just been installed. */
function starter(tool: PlannedTool, adapter: Adapter): (start: (adapter: object) => void) => void {
  const bin = tool.bin === tool.name ? (adapter.bin ?? tool.bin) : tool.bin;
  return (start) => {
    const program = tools.find(bin, vim.api.nvim_buf_get_name(0));
    if (program !== undefined) return start(adapter.start(program));
    notice(`cannot debug yet: ${bin} is missing`, "warn");
    const need = { bin, package: tool.package, cost: `nothing can be debugged with ${tool.name}` };
    tools.request(need, () => notice(`${tool.name} is installed; start debugging again`));
  };
}

const adapterOf = (name: string): Adapter =>
  ADAPTERS[name] ?? { types: [name], start: (program) => piped(program), configurations: [] };

export const typeOf = (name: string): string => adapterOf(name).types[0] as string;

function addDebuggers(dap: Dap): void {
  for (const filetype of tables.sortedKeys(plan().debuggers)) {
    for (const tool of tools.candidates("debuggers", filetype)) {
      for (const name of adapterOf(tool.name).types) dap.adapters[name] ??= starter(tool, adapterOf(tool.name));
    }
    for (const { tool } of tools.choicesFor("debuggers", filetype, vim.fn.getcwd())) {
      for (const each of adapterOf(tool.name).configurations)
        (dap.configurations[filetype] ??= []).push({ ...each, type: typeOf(tool.name) });
    }
  }
}

/** It runs once, also where the user's own `config` has stood in for it, and leaves what that has set. */
export function setup(withPanels: boolean): void {
  const dap = use<Dap>("dap");
  if (dap.listeners.on_config.floe) return;
  for (const [name, sign] of pairs(SIGNS)) {
    const [known] = vim.fn.sign_getdefined(name) as { texthl?: string }[];
    if (!vim.startswith(known?.texthl ?? "", "Dap") && !vim.startswith(known?.texthl ?? "", "Diagnostic"))
      vim.fn.sign_define(name, sign);
  }
  addDebuggers(dap);
  const panels = () => use<Record<"open" | "close", (this: void) => void>>("dapui");
  // Before the session starts, so that the program's terminal opens in its panel.
  dap.listeners.on_config.floe = (config) => {
    if (withPanels) vim.schedule(() => load("dap-ui", "debug session"));
    return config;
  };
  dap.listeners.after.event_initialized.floe = () => {
    if (withPanels && load("dap-ui", "debug session")) panels().open();
    // This brings the keys that list frames and variables.
    loadPicker();
  };
  // A compiler's reason is only there.
  dap.listeners.after.launch.floe = (_, failure) => failure !== undefined && dap.repl.open();
  for (const event of ["event_terminated", "event_exited", "disconnect"] as const) {
    dap.listeners.before[event].floe = () => {
      if (withPanels && isLoaded("dap-ui")) panels().close();
    };
  }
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

export function setupPanels(opts: object): void {
  setupPlugin("dapui", vim.tbl_deep_extend("force", Ice.icons ? {} : PLAIN, opts));
}

export function askForCondition(): void {
  vim.ui.input({ prompt: "Stop when: " }, (condition) => {
    if (condition !== undefined && condition !== "") use<Dap>("dap").set_breakpoint(condition);
  });
}
