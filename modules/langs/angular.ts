import { defineLanguage } from "../../src/api";
import defer * as web from "./typescript/web_code";

export default defineLanguage({
  description: "Angular",
  filetypes: ["htmlangular"],
  parsers: ["angular"],
  lsp: {
    "angular-language-server": {
      server: "angularls",
      cmd: ["ngserver", "--stdio"],
      roots: ["angular.json", "nx.json"],
      filetypes: ["htmlangular", "html", "typescript"],
      asked_by: ["angular.json", { file: "package.json", has: "@angular/core" }],
      only_if_asked: true,
      runs: () => web.PACKAGES,
      yields: true,
    },
  },
  formatters: ["prettier"],
});
