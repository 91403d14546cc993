import { Bind, bind, defineModule, tasks } from "../../src/api";

const task = (lhs: string, name: string, description: string): Bind =>
  bind(lhs, `<Cmd>Floe task ${name}<CR>`, description);

/** While the debug module is on, its own keys are there instead. */
function debugging(lhs: string, call: string, name: string): Bind {
  const proceed = (): void => vim.cmd(`lua require("dap").${call}()`);
  return bind(lhs, () => tasks.withDebugger(proceed), name, { yields: true, within: "file" });
}

const group = (lhs: string, name: string, rows: Bind[]): Bind =>
  bind(lhs, rows, name, { yields: true, within: "main" });

export default defineModule({
  description: "Builds, tests and a project's own tasks, with every failure in the quickfix list",
  binds: () => [
    group("<leader>k", "+tasks", [
      task("k", "pick", "The project's tasks"),
      task("b", "build", "Build"),
      task("l", "again", "The last task again"),
      task("x", "stop", "Stop the task"),
      task("o", "output", "Show or hide its output"),
    ]),
    group("<leader>t", "+test", [
      task("t", "test", "Nearest test"),
      task("f", "test_file", "Tests of this file"),
      task("a", "test_all", "All tests"),
      task("l", "test_again", "The last run again"),
      task("F", "test_failed", "The failed tests again"),
      task("d", "debug", "Debug the nearest test"),
      task("x", "stop", "Stop"),
      task("s", "test_results", "Summary"),
      task("o", "output", "Output"),
    ]),
    bind("<localleader>b", "<Cmd>Floe task build<CR>", "Build", { ft: ["make", "cmake", "just"], yields: true }),
    bind("]q", () => tasks.nextEntry(), "Next entry of the quickfix list", { yields: true, within: "main" }),
    bind("[q", () => tasks.previousEntry(), "Previous entry of the quickfix list", { yields: true, within: "main" }),
    debugging("<leader>db", "toggle_breakpoint", "Turn debugging on, and set a breakpoint"),
    debugging("<leader>dc", "continue", "Turn debugging on, and start"),
  ],
});
