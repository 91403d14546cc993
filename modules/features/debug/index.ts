import { Bind, bind, defineModule, plugin } from "../../../src/api";
import type { List } from "./lists";
import defer * as lists from "./lists";
import defer * as panels from "./panels";
import defer * as debugging from "./sessions";
import { addPickers, spec } from "./telescope_dap";

const call = (lhs: string, plugin: string, action: string, name: string, mode = ["n"]): Bind =>
  bind(lhs, `<Cmd>lua require("${plugin}").${action}()<CR>`, name, {
    needs: plugin === "dap" ? "dap" : "dap-ui",
    mode,
  });

function listKeys(more: Partial<Bind>): Bind {
  const key = (lhs: string, list: List, name: string): Bind => bind(lhs, () => lists.open(list), name);
  const keys = [
    key("b", "breakpoints", "Breakpoints"),
    key("c", "configurations", "Configurations"),
    key("f", "frames", "Frames"),
    key("v", "variables", "Variables"),
  ];
  return bind("<leader>df", keys, "+find", more);
}

const module = defineModule({
  description: "Debugging with nvim-dap, for the languages that are on",
  optional: true,
  settings: {
    /** Open the panels when a session starts, and close them when it ends. */
    panels: true,
    /** Show the values of variables beside the code, while the program stands. */
    values: true,
  },
  plugins: {
    dap: plugin("mfussenegger/nvim-dap", {
      reads: [".vscode/launch.json"],
      evidence: "Floe parses it as JSON. dap.lua starts what it names only after `on_config`, which asks for trust.",
      cmd: ["DapContinue", "DapNew", "DapToggleBreakpoint", "DapToggleRepl"],
    }),
    "dap-ui": plugin("rcarriga/nvim-dap-ui", {
      reads: [],
      evidence: "lua/: it shows nvim-dap's session, and starts no program.",
      dependencies: ["mfussenegger/nvim-dap", "nvim-neotest/nvim-nio"],
      lazy: true,
      opts: {},
    }),
    "telescope-dap": spec,
  },
  configs: {
    dap: (): void => debugging.setup(module.settings),
    "dap-ui": (_, opts) => panels.configure(opts),
  },
  exports: { typeOf: (name: string) => debugging.typeOf(name) },
  binds: () =>
    bind(
      "<leader>d",
      [
        { ...call("b", "dap", "toggle_breakpoint", "Toggle breakpoint"), within: "file" },
        bind("B", () => debugging.askForCondition(), "Conditional breakpoint", { needs: "dap", within: "file" }),
        call("c", "dap", "continue", "Start or continue"),
        { ...call("h", "dap", "run_to_cursor", "Run to here"), within: "file" },
        call("n", "dap", "step_over", "Step over"),
        call("i", "dap", "step_into", "Step into"),
        call("o", "dap", "step_out", "Step out"),
        call("l", "dap", "run_last", "Run the last again"),
        call("r", "dap", "repl.toggle", "REPL"),
        call("x", "dap", "terminate", "Stop"),
        bind("u", () => panels.toggle(), "Panels", { needs: "dap-ui" }),
        call("e", "dapui", "eval", "Evaluate", ["n", "x"]),
      ],
      "+debug",
    ),
  actions: {
    guard: { plugins: "dap", action: (): void => (debugging.setup(module.settings), debugging.guard()) },
    pickers: { plugins: ["dap", "telescope"], action: addPickers, binds: () => listKeys({ needs: "telescope-dap" }) },
    // The same keys, where the action above has none.
    lists: { plugins: "dap", binds: () => listKeys({ needs: "role:picker", yields: true }) },
  },
});

export default module;
