import { defineLanguage } from "../../src/api";

export default defineLanguage({
  description: "F#",
  filetypes: ["fsharp"],
  parsers: ["fsharp"],
  lsp: {
    fsautocomplete: {
      cmd: ["fsautocomplete", "--adaptive-lsp-server-enabled"],
      roots: ["global.json"],
      formatter: "fantomas",
      setup: { init_options: { AutomaticWorkspaceInit: true } },
      // MSBuild tasks, and the type providers of a script.
      runs: true,
    },
  },
});
