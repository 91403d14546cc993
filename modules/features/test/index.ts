import { Bind, bind, defineModule, Dict, plugin } from "../../../src/api";
import defer * as testing from "./neotest";

/** The key does the `task` of the tasks module, unless neotest is the one to test here. */
function call(lhs: string, task: string, code: string, name: string, needs?: string): Bind {
  function press(): void {
    const theirs = testing.takesOver(task, module.settings.adapters);
    vim.cmd(theirs ? `lua require("neotest").${code}` : `Floe task ${task}`);
  }
  return bind(lhs, press, name, { needs });
}

const wanted = (adapter: string) => (): boolean => typeof module.settings.adapters[adapter] === "object";

const module = defineModule({
  description:
    "neotest, which takes the test keys where a language has no tests of its own, or you have given it adapters",
  optional: true,
  settings: {
    /** The options of each neotest adapter, by its Lua module; `false` removes one. Add another's plugin to `Ice.plugins`. */
    adapters: { "neotest-python": {}, "neotest-vitest": {} } as Dict<object | false>,
  },
  plugins: {
    neotest: plugin("nvim-neotest/neotest", {
      reads: [],
      evidence: "client/init.lua: it reaches a project through its adapters, which wait for trust.",
      dependencies: [
        plugin("nvim-neotest/nvim-nio", {
          reads: [],
          evidence: "A library. process.lua starts only what its caller names.",
        }),
        "nvim-lua/plenary.nvim",
      ],
      cmd: "Neotest",
      opts: {},
    }),
    "neotest-python": plugin("nvim-neotest/neotest-python", {
      reads: [],
      evidence:
        "base.lua: to find tests it runs Python, Poetry or uv in the working directory, so that waits for trust too.",
      lazy: true,
      enabled: wanted("neotest-python"),
    }),
    "neotest-vitest": plugin("marilari88/neotest-vitest", {
      reads: ["package.json"],
      evidence: "init.lua: it only looks for Vitest among the dependencies. Running a test asks for trust.",
      lazy: true,
      enabled: wanted("neotest-vitest"),
    }),
  },
  configs: { neotest: (_, opts): void => testing.setup(opts, module.settings.adapters) },
  actions: { guard: { plugins: "neotest", action: () => testing.guard() } },
  binds: () =>
    bind(
      "<leader>t",
      [
        call("t", "test", "run.run()", "Nearest test"),
        call("f", "test_file", "run.run(vim.api.nvim_buf_get_name(0))", "Tests of this file"),
        call("a", "test_all", "run.run(vim.fn.getcwd())", "All tests"),
        call("l", "test_again", "run.run_last()", "The last run again"),
        call("d", "debug", 'run.run({ strategy = "dap" })', "Debug the nearest test", "dap"),
        call("x", "stop", "run.stop()", "Stop"),
        call("s", "test_results", "summary.toggle()", "Summary"),
        call("o", "output", "output.open({ enter = true, auto_close = true })", "Output"),
      ],
      "+test",
    ),
});

export default module;
