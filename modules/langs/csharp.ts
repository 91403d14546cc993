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
      // MSBuild runs the tasks of a project file when it only loads it.
      runs: ["**/*.*proj", "**/*.sln*", "**/*.csx", "**/*.cake", "omnisharp.json", "global.json"],
    },
  },
  debuggers: ["netcoredbg"],
  tools: {
    csharpier: { runs: [".config/dotnet-tools.json", "dotnet-tools.json", { file: "global.json", has: "paths" }] },
  },
});
