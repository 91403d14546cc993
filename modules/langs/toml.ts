import { defineLanguage, mayDownload } from "../../src/api";

const TOMBI = ["tombi.toml", ".tombi.toml", { file: "pyproject.toml", has: "%[tool%.tombi" }];

const OF_TAPLO = {
  reads: [".taplo.toml", "taplo.toml"],
  evidence: "crates/taplo-common/src/config.rs: no crate loads what its plugins table names, or starts a program.",
};
const OF_TOMBI = {
  reads: ["tombi.toml", ".tombi.toml", "pyproject.toml"],
  evidence: "crates/tombi-config names these files, and only its build script starts a program.",
};

export default defineLanguage({
  description: "TOML, with the schemas of well-known files",
  // The server fetches its list of schemas as it starts.
  exports: {
    essentials: {
      taplo: () =>
        !mayDownload() ? { settings: { evenBetterToml: { schema: { enabled: false, catalogs: [] } } } } : {},
    },
  },
  filetypes: ["toml"],
  parsers: ["toml"],
  lsp: {
    taplo: { cmd: ["taplo", "lsp", "stdio"], roots: [".taplo.toml", "taplo.toml"], formatter: "taplo", ...OF_TAPLO },
    tombi: {
      cmd: ["tombi", "lsp"],
      roots: ["tombi.toml", ".tombi.toml", "pyproject.toml"],
      arguments: () => (!mayDownload() ? ["--offline"] : []),
      asked_by: TOMBI,
      replaces: "taplo",
      replaceable: true,
      ...OF_TOMBI,
    },
  },
  tools: { taplo: { ...OF_TAPLO }, tombi: { asked_by: TOMBI, replaces: "taplo", ...OF_TOMBI } },
});
