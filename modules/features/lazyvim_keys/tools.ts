// Terminals, git, the debugger and tests.
import { askForTrust, Bind, bind, isOffline, notice, plan, project, use } from "../../../src/api";
import { calls, command, group, root, snacks } from "./rows";

interface Snacks {
  picker: Record<"gh_issue" | "gh_pr", (this: void, options: { state: string }) => void>;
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

function github(lhs: string, list: "gh_issue" | "gh_pr", state: string, name: string): Bind {
  function open(): void {
    const cwd = vim.fn.getcwd();
    if (isOffline()) return notice("this list needs the network, and Floe is offline");
    if (vim.fn.executable("gh") === 0) return notice("this list needs gh, which is not installed or not on PATH");
    // gh runs git by itself.
    if (!project.gitNeedsTrust(cwd) || askForTrust("Running gh", cwd)) use<Snacks>("snacks").picker[list]({ state });
  }
  return bind(`<leader>g${lhs}`, open, name, { needs: "snacks.nvim" });
}

function git(): Bind[] {
  const lazygit = (): void =>
    (plan().allModules.lazygit?.module.exports as { open(this: void, folder: string): void } | undefined)?.open(
      project.repository(root()) ?? root(),
    );
  return [
    ...(vim.fn.executable("lazygit") === 1 ? [bind("<leader>gg", lazygit, "lazygit, in this file's repository")] : []),
    github("i", "gh_issue", "open", "Open issues, on GitHub"),
    github("I", "gh_issue", "all", "All issues, on GitHub"),
    github("p", "gh_pr", "open", "Open pull requests, on GitHub"),
    github("P", "gh_pr", "all", "All pull requests, on GitHub"),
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
  // These stand where neotest is off.
  const own = { t: "test_file", T: "test_all", r: "test", O: "output", S: "stop" };
  const names = { t: "Tests of this file", T: "All tests", r: "Nearest test", O: "Output panel", S: "Stop" };
  return [
    ...(["t", "T", "r", "O", "S"] as const).map((lhs) =>
      command(`<leader>t${lhs}`, `Floe task ${own[lhs]}`, names[lhs]),
    ),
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
  snacks("<leader>dpp", "toggle.profiler():toggle()", "Toggle the Lua profiler"),
  snacks("<leader>dph", "toggle.profiler_highlights():toggle()", "Toggle the profiler's highlights"),
  snacks("<leader>dps", "profiler.scratch()", "The profiler's scratch buffer"),
  group("<leader>dp", "profiler"),
  snacks("<leader>.", "scratch()", "Scratch buffer"),
  snacks("<leader>S", "scratch.select()", "Pick a scratch buffer"),
  snacks("<localleader>r", "debug.run()", "Run this Lua", { ft: "lua", mode: ["n", "x"] }),
];
