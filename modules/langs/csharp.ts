import { defineLanguage } from "../../src/api";

export default defineLanguage({
  description: "C#",
  filetypes: ["cs"],
  parsers: ["c_sharp"],
  lsp: {
    omnisharp: {
      cmd: ["OmniSharp", "-z", "DotNet:enablePackageRestore=false", "--encoding", "utf-8", "--languageserver"],
      roots: ["omnisharp.json", "global.json"],
      formatter: "csharpier",
    },
  },
  debuggers: ["netcoredbg"],
});
