import { defineLanguage } from "../../src/api";

const configs = (files: string[], has: string | string[]) => files.map((file) => ({ file, has }));

export default defineLanguage({
  description: "Python",
  filetypes: ["python"],
  parsers: ["python"],
  lsp: {
    pyright: {
      cmd: ["pyright-langserver", "--stdio"],
      roots: ["pyrightconfig.json", "pyproject.toml", "setup.py", "requirements.txt"],
      formatter: "black",
    },
  },
  linters: ["ruff"],
  debuggers: ["debugpy"],
  tools: {
    debugpy: { bin: "debugpy-adapter", package: "debugpy" },
    // For those who name these as the formatter.
    ruff_format: { bin: "ruff" },
    ruff_fix: { bin: "ruff" },
    ruff_organize_imports: { bin: "ruff" },
    // For those who add these.
    basedpyright: { runs: [".venv"] },
    flake8: { runs: () => configs([".flake8", "setup.cfg", "tox.ini"], "local%-plugins") },
    mypy: { runs: () => configs(["*mypy.ini", "setup.cfg", "pyproject.toml"], ["plugins", "python_executable"]) },
    pylint: { runs: true },
    pylsp: { runs: true },
  },
});
