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
});
