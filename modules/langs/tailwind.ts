import { defineLanguage } from "../../src/api";

export default defineLanguage({
  description: "Tailwind CSS classes in markup and style sheets",
  filetypes: [
    "astro",
    "css",
    "eruby",
    "heex",
    "html",
    "htmldjango",
    "javascript",
    "javascriptreact",
    "php",
    "scss",
    "svelte",
    "typescript",
    "typescriptreact",
    "vue",
  ],
  lsp: {
    "tailwindcss-language-server": {
      server: "tailwindcss",
      cmd: ["tailwindcss-language-server", "--stdio"],
      roots: ["tailwind.config.js", "tailwind.config.ts", "package.json"],
    },
  },
});
