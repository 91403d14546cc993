import { defineLanguage } from "../../src/api";

export default defineLanguage({
  description: "Prisma schemas",
  filetypes: ["prisma"],
  parsers: ["prisma"],
  lsp: {
    "prisma-language-server": {
      server: "prismals",
      cmd: ["prisma-language-server", "--stdio"],
      roots: ["package.json"],
      setup: { settings: { prisma: { enableDiagnostics: true } } },
      runs: ["**/prisma*.config.*", ".config/prisma*"],
    },
  },
});
