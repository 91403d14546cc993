import { defineLanguage } from "../../src/api";

const FORMAT = ["format", "--stdin-path", "$FILENAME"];
const MANIFESTS = [".config/dotnet-tools.json", "dotnet-tools.json"];
const STYLES = [".csharpierrc*", ".csharpierignore", ".editorconfig", "*.csproj"];
/** `sdk.paths` would have dotnet load the project's own SDK. */
const SDK = {
  file: "global.json",
  harmless: `$schema msbuild-sdks projects test tools sdk.version sdk.rollForward sdk.allowPrerelease
    sdk.workloadVersion sdk.errorMessage`,
};

export default defineLanguage({
  description: "C#",
  filetypes: ["cs"],
  parsers: ["c_sharp"],
  lsp: {
    omnisharp: {
      peers: "csharp_ls roslyn_ls roslyn",
      rivals: "roslyn.nvim easy-dotnet.nvim csharp.nvim",
      cmd: ["OmniSharp", "-z", "DotNet:enablePackageRestore=false", "--encoding", "utf-8", "--languageserver"],
      roots: ["omnisharp.json", "global.json"],
      formatter: "csharpier",
      runs: ["**/*.*proj", "**/*.sln*", "**/*.csx", "**/*.cake", "omnisharp.json", "global.json"],
      reads: [".editorconfig"],
      evidence:
        "ProjectSystem.cs: it loads projects with MSBuild, which runs their tasks. omnisharp.json can name plugins.",
    },
  },
  debuggers: ["netcoredbg"],
  tools: {
    csharpier: {
      args: FORMAT,
      reads: STYLES,
      runs: [SDK],
      evidence: "Src/CSharpier.Cli: its configs are data, and it starts no program and loads no assembly.",
    },
    dotnet_csharpier: {
      bin: "dotnet",
      package: false,
      args: ["csharpier", ...FORMAT],
      asked_by: MANIFESTS.map((file) => ({ file, has: "csharpier" })),
      replaces: "csharpier",
      reads: STYLES,
      runs: [...MANIFESTS, SDK],
      evidence: "Not shown: that a manifest can name only the real csharpier.",
    },
  },
});
