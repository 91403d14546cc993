import { defineLanguage } from "../../src/api";
import defer * as web from "./typescript/web_code";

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
      rivals: "tailwind-tools.nvim",
      cmd: ["tailwindcss-language-server", "--stdio"],
      roots: ["tailwind.config.js", "tailwind.config.ts", "package.json"],
      runs: () => [
        ...web.PACKAGES,
        "**/tailwind.*js",
        "**/tailwind.*ts",
        "**/postcss.config.*",
        { file: "**/*.*ss", has: ["@plugin", "@config", "@import", "@reference", "@tailwind"] },
      ],
      evidence: "Its bundle evaluates configs and plugins, and loads the project's Tailwind for a sheet that uses it.",
    },
  },
});
