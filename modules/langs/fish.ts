import { defineLanguage } from "../../src/api";

export default defineLanguage({
  description: "fish",
  filetypes: ["fish"],
  parsers: ["fish"],
  lsp: {
    "fish-lsp": { server: "fish_lsp", cmd: ["fish-lsp", "start"], roots: ["config.fish"], formatter: "fish_indent" },
  },
  linters: ["fish"],
  tools: { fish: { package: false }, fish_indent: { package: false } },
  tasks: { run: ["fish"] },
});
