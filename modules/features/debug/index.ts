import { Bind, bind, defineModule, load, plugin, use } from "../../../src/api";
import defer * as debugging from "./sessions";

const call = (lhs: string, plugin: string, action: string, name: string, mode = ["n"]): Bind =>
  bind(lhs, `<Cmd>lua require("${plugin}").${action}()<CR>`, name, {
    needs: plugin === "dap" ? "dap" : "dap-ui",
    mode,
  });

const pick = (lhs: string, picker: string, name: string): Bind => bind(lhs, `<Cmd>Telescope dap ${picker}<CR>`, name);

function addPickers(): void {
  if (load("telescope-dap", "debug"))
    use<{ load_extension(this: void, name: string): void }>("telescope").load_extension("dap");
}

const module = defineModule({
  description: "Debugging with nvim-dap, for the languages that are on",
  optional: true,
  settings: {
    /** Open the panels when a session starts, and close them when it ends. */
    panels: true,
  },
  plugins: {
    dap: plugin("mfussenegger/nvim-dap", {
      reads: [".vscode/launch.json"],
      evidence:
        "ext/vscode.lua parses it as JSON. dap.lua starts what it names only after `on_config`, which asks for trust.",
      cmd: ["DapContinue", "DapNew", "DapToggleBreakpoint", "DapToggleRepl"],
    }),
    "dap-ui": plugin("rcarriga/nvim-dap-ui", {
      reads: [],
      evidence: "lua/: it shows nvim-dap's session, and starts no program.",
      dependencies: ["mfussenegger/nvim-dap", "nvim-neotest/nvim-nio"],
      lazy: true,
      opts: {},
    }),
    "telescope-dap": plugin("nvim-telescope/telescope-dap.nvim", {
      reads: [],
      evidence: "lua/: it starts no program but through nvim-dap.",
      lazy: true,
    }),
  },
  configs: {
    dap: (): void => debugging.setup(module.settings.panels),
    "dap-ui": (_, opts) => debugging.setupPanels(opts),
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
        call("u", "dapui", "toggle", "Panels"),
        call("e", "dapui", "eval", "Evaluate", ["n", "x"]),
      ],
      "+debug",
    ),
  actions: {
    guard: { plugins: "dap", action: (): void => (debugging.setup(module.settings.panels), debugging.guard()) },
    pickers: {
      plugins: ["dap", "telescope"],
      action: addPickers,
      binds: () =>
        bind(
          "<leader>df",
          [
            pick("b", "list_breakpoints", "Breakpoints"),
            pick("c", "configurations", "Configurations"),
            pick("f", "frames", "Frames"),
            pick("v", "variables", "Variables"),
          ],
          "+find",
          { needs: "telescope-dap" },
        ),
    },
  },
});

export default module;
