import { defineLanguage } from "../../src/api";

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
  },
});
