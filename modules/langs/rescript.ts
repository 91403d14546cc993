import { defineLanguage } from "../../src/api";
import defer * as web from "./typescript/web_code";

export default defineLanguage({
  description: "ReScript",
  filetypes: ["rescript"],
  parsers: ["rescript"],
  lsp: {
    "rescript-language-server": {
      server: "rescriptls",
      cmd: ["rescript-language-server", "--stdio"],
      roots: ["rescript.json", "bsconfig.json"],
      runs: () => [...web.PACKAGES, "**/lib/bs"],
      reads: ["rescript.json", "bsconfig.json"],
      evidence: "out/cli.js starts the compiler in the project's node_modules, with arguments from lib/bs.",
      replaceable: true,
    },
  },
});
