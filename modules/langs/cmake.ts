import { defineLanguage } from "../../src/api";

export default defineLanguage({
  description: "CMake",
  filetypes: ["cmake"],
  parsers: ["cmake"],
  lsp: {
    neocmakelsp: {
      server: "neocmake",
      cmd: ["neocmakelsp", "stdio"],
      roots: [".neocmake.toml", "CMakePresets.json"],
      formatter: "gersemi",
    },
  },
  linters: ["cmakelint"],
  tools: {
    gersemi: { runs: [{ file: ".gersemirc", has: "extensions" }] },
  },
});
