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
      // prisma.config may be a folder with an index.
      runs: ["**/prisma*.config.*", "**/prisma.config", "**/.config/prisma*"],
      evidence: "dist/lib/Schema.js has @prisma/config evaluate these, with .env, rc files and package.json left out.",
    },
  },
});
