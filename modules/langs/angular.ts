import { defineLanguage, tools } from "../../src/api";
import defer * as web from "./typescript/web_code";

/** It does not start unless it is told where TypeScript and Angular's service are: in the project, or else beside it. */
function probes(root = vim.fn.getcwd()): string[] {
  const program = tools.find("ngserver", `${root}/file`);
  const places = table.concat([root, vim.fs.dirname(vim.uv.fs_realpath(program ?? "") ?? root)], ",");
  return ["--tsProbeLocations", places, "--ngProbeLocations", places];
}

export default defineLanguage({
  description: "Angular",
  filetypes: ["htmlangular"],
  parsers: ["angular"],
  lsp: {
    "angular-language-server": {
      server: "angularls",
      cmd: ["ngserver", "--stdio"],
      arguments: probes,
      roots: ["angular.json", "nx.json"],
      filetypes: ["htmlangular", "html", "typescript"],
      asked_by: ["angular.json", { file: "package.json", has: "@angular/core" }],
      only_if_asked: true,
      runs: () => web.PACKAGES,
      reads: ["tsconfig.json", "angular.json"],
      evidence: "index.js loads TypeScript and Angular's service from the probed folders, and no local plugin.",
      replaceable: true,
    },
  },
  formatters: ["prettier"],
});
