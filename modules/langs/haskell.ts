import { defineLanguage } from "../../src/api";

export default defineLanguage({
  description: "Haskell",
  filetypes: ["haskell"],
  parsers: ["haskell"],
  lsp: {
    "haskell-language-server": {
      server: "hls",
      cmd: ["haskell-language-server-wrapper", "--lsp"],
      roots: ["hie.yaml", "stack.yaml", "cabal.project", "package.yaml"],
      formatter: "ormolu",
      // Template Haskell and preprocessors run while a file is checked.
      runs: true,
    },
  },
  linters: ["hlint"],
  tasks: { run: ["runghc"] },
});
