import { defineLanguage } from "../../src/api";

export default defineLanguage({
  description: "Assembly",
  filetypes: ["asm", "vmasm"],
  parsers: ["asm"],
  lsp: {
    "asm-lsp": {
      server: "asm_lsp",
      cmd: ["asm-lsp"],
      roots: [".asm-lsp.toml"],
      // These name the compiler that it runs.
      runs: [".asm-lsp.toml", "compile_commands.json", "build/compile_commands.json", "compile_flags.txt"],
    },
  },
  debuggers: ["gdb"],
});
