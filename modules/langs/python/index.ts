import { defineLanguage, formatting, Sign } from "../../../src/api";
import defer * as environments from "./environments";
import defer * as tasks from "./tasks";

const configs = (files: string[], has: string | string[]) => files.map((file) => ({ file, has }));
const section = (name: string): Sign => ({ file: "pyproject.toml", has: `%[tool%.${name}[.%]]` });

const ROOTS = ["pyrightconfig.json", "pyproject.toml", "setup.py", "requirements.txt"];
const RUFF = ["ruff.toml", ".ruff.toml", section("ruff")];

const module = defineLanguage({
  description: "Python",
  settings: {
    /** `"pyright"` or `"basedpyright"`. With `"auto"`, the second if the project configures it. */
    server: "auto" as "auto" | "pyright" | "basedpyright",
  },
  filetypes: ["python"],
  parsers: ["python"],
  lsp: {
    pyright: { cmd: ["pyright-langserver", "--stdio"], roots: ROOTS, formatter: "black" },
    basedpyright: {
      cmd: ["basedpyright-langserver", "--stdio"],
      roots: ROOTS,
      asked_by: (): boolean | Sign[] =>
        module.settings.server === "auto" ? [section("basedpyright")] : module.settings.server === "basedpyright",
      replaces: "pyright",
      runs: [".venv"],
      yields: true,
    },
    ruff: {
      cmd: ["ruff", "server"],
      roots: ["pyproject.toml", "ruff.toml", ".ruff.toml"],
      asked_by: RUFF,
      extra: true,
      yields: true,
    },
  },
  linters: ["ruff"],
  debuggers: ["debugpy"],
  tools: {
    black: { asked_by: [section("black"), { file: ".pre-commit-config.yaml", has: "id:%s*black" }] },
    ruff_format: { bin: "ruff", asked_by: RUFF, replaces: "black" },
    ruff: { served_by: "ruff" },
    debugpy: { bin: "debugpy-adapter", package: "debugpy" },
    // For those who add these.
    ruff_fix: { bin: "ruff" },
    ruff_organize_imports: { bin: "ruff" },
    flake8: { runs: () => configs([".flake8", "setup.cfg", "tox.ini"], "local%-plugins") },
    mypy: { runs: () => configs(["*mypy.ini", "setup.cfg", "pyproject.toml"], ["plugins", "python_executable"]) },
    pylint: { runs: true },
    pylsp: { runs: true },
  },
  tasks: {
    run: (context) => tasks.run(context),
    test: (context) => tasks.test(context, true),
    test_file: (context) => tasks.test(context, false),
    debug: (context) => tasks.debug(context),
    switch: (context) => tasks.switchFile(context),
    environment: ({ file }) => environments.pick(file),
    fix: (context) => formatting().fixAll(context),
  },
  autocmds: [{ 1: "User", 2: "FloeTrustChanged", 3: () => environments.tellServers() }],
  exports: {
    essentials: {
      pyright: () => environments.essentials(),
      basedpyright: () => environments.essentials(),
      // It would choose UTF-8, where pyright has only this; and pyright's hover is the one to see.
      ruff: () => ({
        capabilities: { general: { positionEncodings: ["utf-16"] } },
        on_init: (client: vim.lsp.Client) => Object.assign(client.server_capabilities, { hoverProvider: false }),
      }),
    },
    describe: (file: string) => environments.describe(file),
    interpreter: (file: string) => environments.interpreter(file),
  },
});

export default module;
