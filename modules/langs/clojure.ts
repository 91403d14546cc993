import { defineLanguage } from "../../src/api";

export default defineLanguage({
  description: "Clojure",
  filetypes: ["clojure"],
  parsers: ["clojure"],
  lsp: {
    "clojure-lsp": {
      server: "clojure_lsp",
      cmd: ["clojure-lsp"],
      roots: ["project.clj", "deps.edn", "build.boot", "shadow-cljs.edn", "bb.edn"],
      formatter: "cljfmt",
    },
  },
  linters: ["clj-kondo"],
});
