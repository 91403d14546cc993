import { defineLanguage } from "../../src/api";

export default defineLanguage({
  description: "Svelte",
  filetypes: ["svelte"],
  parsers: ["svelte", "css", "javascript", "typescript"],
  lsp: {
    "svelte-language-server": { server: "svelte", cmd: ["svelteserver", "--stdio"], roots: ["package.json"] },
  },
});
