import { defineLanguage } from "../../src/api";

export default defineLanguage({
  description: "OCaml",
  filetypes: ["ocaml"],
  parsers: ["ocaml"],
  lsp: {
    "ocaml-lsp": {
      server: "ocamllsp",
      cmd: ["ocamllsp"],
      roots: ["dune-project", "dune-workspace"],
      formatter: "ocamlformat",
      // These name preprocessors.
      runs: ["dune-project", "dune-workspace", "**/dune", "**/.merlin"],
    },
  },
});
