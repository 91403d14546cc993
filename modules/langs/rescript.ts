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
      yields: true,
    },
  },
});
