import { defineLanguage } from "../../src/api";

const support = () => require("../support/astro") as typeof import("../support/astro");
const findTypeScript = (_: unknown, config: vim.lsp.Config) => support().giveTypeScript(config);

const web = () => require("../support/web_code") as typeof import("../support/web_code");

export default defineLanguage({
  description: "Astro",
  filetypes: ["astro"],
  parsers: ["astro", "css", "typescript"],
  lsp: {
    "astro-language-server": {
      server: "astro",
      cmd: ["astro-ls", "--stdio"],
      roots: ["package.json", "tsconfig.json", "jsconfig.json"],
      runs: () => [...web().PACKAGES, ...web().prettier("**/")],
    },
  },
  exports: {
    essentials: { "astro-language-server": { init_options: { typescript: {} }, before_init: findTypeScript } },
  },
});
