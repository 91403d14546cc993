import { defineLanguage } from "../../src/api";

export default defineLanguage({
  description: "Typst",
  filetypes: ["typst"],
  parsers: ["typst"],
  lsp: {
    tinymist: {
      cmd: ["tinymist"],
      roots: ["typst.toml"],
      formatter: "typstyle",
      reads: ["typst.toml", "tinymist.lock"],
      evidence:
        "crates/tinymist: it typesets in its own process. Only an export, a preview or a trace starts a program.",
    },
  },
  tools: { typstyle: { reads: [], evidence: "crates/typstyle/src/fmt.rs: it has no config, and starts no program." } },
});
