// Terminals, git, the debugger and tests.
import { Bind, bind, plan, project, use } from "../../../src/api";
import { calls, command, group, root, snacks } from "./rows";

interface Snacks {
  terminal: { toggle(this: void, command: undefined, options: { cwd: string }): void };
}

function terminals(): Bind[] {
  const rows: Bind[] = [];
  /** A terminal has no project of its own, and must be found again to be hidden. */
  let last: string | undefined;
  const inProject = (): string => (last = vim.bo.buftype === "terminal" ? (last ?? root()) : root());
  for (const lhs of ["<leader>ft", "<leader>fT", "<C-/>", "<C-_>"]) {
    const folder = lhs === "<leader>fT" ? (): string => vim.fn.getcwd() : inProject;
    const name = `Terminal in the ${lhs === "<leader>fT" ? "working directory" : "project"}`;
    const mode = vim.startswith(lhs, "<C") ? ["n", "t"] : "n";
    const toggleterm = () => use<{ toggle(this: void, ...args: unknown[]): void }>("toggleterm");
    rows.push(
      bind(lhs, () => use<Snacks>("snacks").terminal.toggle(undefined, { cwd: folder() }), name, {
        needs: "snacks.nvim",
        mode,
      }),
      bind(lhs, () => toggleterm().toggle(vim.v.count, undefined, folder()), name, { needs: "toggleterm", mode }),
    );
  }
  return rows;
}

function git(): Bind[] {
  const lazygit = (): void =>
    (plan().allModules.lazygit?.module.exports as { open(this: void, folder: string): void } | undefined)?.open(
      project.repository(root()) ?? root(),
    );
  const copy = 'gitbrowse({ notify = false, open = function(url) vim.fn.setreg("+", url) end })';
  return [
    ...(vim.fn.executable("lazygit") === 1 ? [bind("<leader>gg", lazygit, "lazygit, in this file's repository")] : []),
    snacks("<leader>gB", "gitbrowse()", "Browse this place on its git host", { mode: ["n", "x"] }),
    snacks("<leader>gY", copy, "Copy this place's address", { mode: ["n", "x"] }),
  ];
}

function debugging(): Bind[] {
  const dap = (lhs: string, call: string, name: string): Bind => calls("dap", "dap")(`<leader>d${lhs}`, call, name);
  const asking =
    'function(given) return vim.tbl_extend("force", given, { args = vim.split(vim.fn.input("Arguments: "), " +", { trimempty = true }) }) end';
  return [
    dap("a", `continue({ before = ${asking} })`, "Start with arguments"),
    dap("C", "run_to_cursor()", "Run to here"),
    dap("g", "goto_()", "Skip to here"),
    dap("j", "down()", "The frame below"),
    dap("k", "up()", "The frame above"),
    dap("O", "step_over()", "Step over"),
    dap("P", "pause()", "Pause"),
    dap("t", "terminate()", "Stop"),
    calls("dap-ui", "dapui")("<leader>du", "toggle()", "Panels of dap-ui"),
    calls("dap-ui", "dapui")("<leader>de", "eval()", "Eval", { mode: ["n", "x"] }),
    calls("dap", "dap.ui.widgets")("<leader>dw", "hover()", "The value here"),
  ];
}

function tests(): Bind[] {
  const test = (lhs: string, call: string, name: string): Bind =>
    calls("neotest", "neotest")(`<leader>t${lhs}`, call, name);
  return [
    test("t", "run.run(vim.api.nvim_buf_get_name(0))", "Tests of this file"),
    test("T", "run.run(vim.fn.getcwd())", "All tests"),
    test("r", "run.run()", "Nearest test"),
    test("a", "run.attach()", "Attach to the test"),
    test("O", "output_panel.toggle()", "Output panel"),
    test("S", "run.stop()", "Stop"),
    test("w", "watch.toggle(vim.api.nvim_buf_get_name(0))", "Watch this file"),
  ];
}

export const binds = (): Bind[] => [
  ...terminals(),
  ...git(),
  ...debugging(),
  ...tests(),
  group("<leader>q", "quit/session"),
  command("<leader>qq", "confirm qall", "Quit all"),
  command("<leader>l", "Floe plugins", "Plugins, in lazy.nvim"),
  calls("which-key", "which-key")("<leader>?", "show({ global = false })", "Keys of this buffer"),
  snacks("<leader>.", "scratch()", "Scratch buffer"),
  snacks("<leader>S", "scratch.select()", "Pick a scratch buffer"),
  snacks("<localleader>r", "debug.run()", "Run this Lua", { ft: "lua", mode: ["n", "x"] }),
  snacks("<leader>n", "notifier.show_history()", "History of notices"),
];
