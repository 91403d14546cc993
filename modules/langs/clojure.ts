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
      // It asks the build tool for the class path.
      runs: [
        "project.clj",
        "deps.edn",
        "build.boot",
        "shadow-cljs.edn",
        "bb.edn",
        "squint.edn",
        "build.gradle*",
        ".lsp/config.edn",
        { file: ".clj-kondo/config.edn", has: "hooks" },
      ],
    },
  },
  linters: ["clj-kondo"],
  tools: {
    cljfmt: { runs: [".cljfmt.clj", "cljfmt.clj"] },
    "clj-kondo": { runs: [".clj-kondo"] },
  },
});
