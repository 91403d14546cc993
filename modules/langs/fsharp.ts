import { defineLanguage } from "../../src/api";

export default defineLanguage({
  description: "F#",
  filetypes: ["fsharp"],
  parsers: ["fsharp"],
  lsp: {
    fsautocomplete: {
      rivals: "Ionide-vim Ionide-nvim",
      cmd: ["fsautocomplete", "--adaptive-lsp-server-enabled"],
      roots: ["global.json"],
      formatter: "fantomas",
      setup: { init_options: { AutomaticWorkspaceInit: true } },
      runs: true,
      evidence: "Not shown: a way to keep it from MSBuild's tasks, and from the type providers of a script.",
    },
  },
  tools: {
    fantomas: {
      reads: [".editorconfig", ".fantomasignore"],
      evidence: "src/Fantomas: it starts no program and loads no assembly.",
    },
  },
});
