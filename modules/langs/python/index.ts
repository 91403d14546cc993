import { autocmd, defineLanguage, formatting, platform, Sign, tasks } from "../../../src/api";
import defer * as configs from "./configs";
import defer * as environments from "./environments";
import defer * as running from "./tasks";
import defer * as tests from "./tests";

const section = (name: string): Sign => ({ file: "pyproject.toml", has: `%[tool%.${name}[.%]]` });

const ROOTS = ["pyrightconfig.json", "pyproject.toml", "setup.py", "requirements.txt"];
const RUFF = ["ruff.toml", ".ruff.toml", section("ruff")];
const OF_RUFF = {
  reads: ["ruff.toml", ".ruff.toml", "pyproject.toml"],
  evidence:
    "crates/ruff*: no plugins. Only ruff_server/src/format.rs starts a program, if the editor's settings ask for it.",
};

const module = defineLanguage({
  description: "Python",
  settings: {
    /** `"pyright"` or `"basedpyright"`. With `"auto"`, the second if the project configures it. */
    server: "auto" as "auto" | "pyright" | "basedpyright",
  },
  filetypes: ["python"],
  parsers: ["python"],
  lsp: {
    pyright: {
      peers: "basedpyright pylsp jedi_language_server ty pyrefly zuban",
      cmd: ["pyright-langserver", "--stdio"],
      roots: ROOTS,
      formatter: "black",
      reads: ["pyrightconfig.json", "pyproject.toml"],
      evidence:
        "dist/pyright-internal.js: it runs only the editor's or PATH's Python, with the working folder off its search path.",
    },
    basedpyright: {
      peers: "pyright pylsp jedi_language_server ty pyrefly zuban",
      cmd: ["basedpyright-langserver", "--stdio"],
      roots: ROOTS,
      asked_by: (): boolean | Sign[] =>
        module.settings.server === "auto" ? [section("basedpyright")] : module.settings.server === "basedpyright",
      replaces: "pyright",
      runs: () => configs.BASEDPYRIGHT,
      safe: { settings: { basedpyright: { analysis: { baselineMode: "discard" } } } },
      evidence:
        "dist/pyright-langserver.js: as pyright, but it runs the Python of a .venv, and rewrites what baselineFile names.",
      replaceable: true,
    },
    ruff: {
      cmd: ["ruff", "server"],
      roots: ["pyproject.toml", "ruff.toml", ".ruff.toml"],
      asked_by: RUFF,
      extra: true,
      replaceable: true,
      ...OF_RUFF,
    },
  },
  linters: ["ruff"],
  debuggers: ["debugpy"],
  tools: {
    black: {
      asked_by: [section("black"), { file: ".pre-commit-config.yaml", has: "id:%s*black" }],
      runs: () => configs.BLACK,
      safe: [platform.windows ? "--config=NUL" : "--config=/dev/null"],
      evidence:
        "black/__init__.py: its options are style and file choice, but for cache-dir, from which it loads pickles.",
    },
    ruff_format: { bin: "ruff", asked_by: RUFF, replaces: "black", ...OF_RUFF },
    ruff: { asked_by: RUFF, served_by: "ruff", ...OF_RUFF },
    debugpy: { bin: "debugpy-adapter", package: "debugpy" },
    // For those who add these.
    ruff_fix: { bin: "ruff", ...OF_RUFF },
    ruff_organize_imports: { bin: "ruff", ...OF_RUFF },
    flake8: {
      runs: () => configs.FLAKE8,
      safe: ["--isolated"],
      evidence: "plugins/finder.py imports what flake8:local-plugins names; main/options.py has the other keys.",
    },
    mypy: {
      runs: () => configs.MYPY,
      safe: ["--config-file="],
      evidence:
        "mypy/options.py, config_parser.py: keys name plugins, a Python and files to write, but none of a module's section.",
    },
    pylint: { runs: true, evidence: "Not shown: that it keeps from importing the code that it checks." },
    pylsp: { runs: true, evidence: "Not shown: what its plugins take from a project." },
  },
  tasks: {
    build: (context) => running.build(context),
    run: (context) => running.run(context),
    test: (context) => tasks.test(context, tests.runner, "nearest"),
    test_file: (context) => tasks.test(context, tests.runner, "file"),
    test_all: (context) => tasks.test(context, tests.runner, "all"),
    debug: (context) => running.debug(context),
    switch: (context) => tests.switchFile(context),
    environment: ({ file }) => environments.pick(file),
    fix: (context) => formatting.fixAll(context),
  },
  autocmds: [autocmd("User", () => environments.tellServers(), { pattern: "FloeTrustChanged" })],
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
