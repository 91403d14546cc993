import { defineLanguage } from "../../src/api";

const FORMAT = ["format", "--stdin-path", "$FILENAME"];
const MANIFESTS = [".config/dotnet-tools.json", "dotnet-tools.json"];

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
    csharpier: { args: FORMAT, runs: [{ file: "global.json", has: "paths" }] },
    dotnet_csharpier: {
      bin: "dotnet",
      package: false,
      args: ["csharpier", ...FORMAT],
      asked_by: MANIFESTS.map((file) => ({ file, has: "csharpier" })),
      replaces: "csharpier",
      runs: [...MANIFESTS, { file: "global.json", has: "paths" }],
    },
  },
});
