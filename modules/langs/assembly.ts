import { defineLanguage } from "../../src/api";

export default defineLanguage({
  description: "Assembly",
  filetypes: ["asm", "vmasm"],
  parsers: ["asm"],
  lsp: {
    "asm-lsp": { server: "asm_lsp", cmd: ["asm-lsp"], roots: [".asm-lsp.toml"] },
  },
  debuggers: ["gdb"],
});
