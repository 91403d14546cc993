import { addFiletypes, defineLanguage } from "../../src/api";

export default defineLanguage({
  description: "Marko",
  filetypes: ["marko"],
  lsp: {
    "marko-language-server": {
      server: "marko-js",
      cmd: ["marko-language-server", "--stdio"],
      roots: ["package.json"],
      runs: true,
      evidence:
        "dist/index.js compiles each file with the project's compiler, which finds a tag's transformers by name.",
      replaceable: true,
    },
  },
  setup: () => addFiletypes({ extension: { marko: "marko" } }),
});
