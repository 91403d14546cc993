import { defineLanguage } from "../../src/api";

export default defineLanguage({
  description: "Lean 4",
  filetypes: ["lean"],
  lsp: {
    lean: {
      server: "leanls",
      cmd: ["lake", "serve"],
      roots: ["lakefile.toml", "lakefile.lean", "lean-toolchain"],
      package: false,
      // Checking a file runs its tactics and macros.
      runs: true,
      yields: true,
    },
  },
  tasks: { run: ["lean", "--run"] },
});
