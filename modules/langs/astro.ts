import { defineLanguage } from "../../src/api";
import defer * as web from "./typescript/web_code";

export default defineLanguage({
  description: "Astro",
  filetypes: ["astro"],
  parsers: ["astro", "css", "typescript"],
  lsp: {
    "astro-language-server": {
      server: "astro",
      cmd: ["astro-ls", "--stdio"],
      roots: ["package.json", "tsconfig.json", "jsconfig.json"],
      runs: () => [...web.PACKAGES, ...web.prettierInServer()],
      reads: ["tsconfig.json", "jsconfig.json"],
      evidence: "dist/importPackage.js loads the project's integrations and Prettier, which resolves its config.",
    },
  },
  exports: { essentials: { "astro-language-server": () => web.withTypeScript("astro-ls") } },
});
