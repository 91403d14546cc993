import { defineLanguage } from "../../src/api";

export default defineLanguage({
  description: "LaTeX and BibTeX",
  filetypes: ["tex", "plaintex", "bib"],
  parsers: ["latex", "bibtex"],
  lsp: {
    texlab: {
      cmd: ["texlab"],
      roots: [".latexmkrc", "latexmkrc", ".texlabroot", "Tectonic.toml"],
      runs: ["**/.latexmkrc", "**/latexmkrc"],
      reads: ["Tectonic.toml", "*latexindent.yaml", "*localSettings.yaml"],
      evidence:
        "parser/src/latexmkrc.rs: latexmk evaluates these, which are Perl. latexindent evaluates its settings " +
        "only with -r, which formatting/latexindent.rs leaves off.",
    },
  },
  formatters: { tex: ["tex-fmt"] },
  linters: { tex: ["chktex"] },
  tools: {
    chktex: {
      asked_by: [".chktexrc", "chktexrc"],
      package: false,
      runs: [".chktexrc", "chktexrc"],
      evidence: "Tried on 1.7.8: CmdLine in this file can give -o, which writes to any path, and -g0 does not stop it.",
    },
    "tex-fmt": {
      reads: ["tex-fmt.toml"],
      evidence: "src/args.rs: it starts no program, and with --stdin it only prints.",
    },
  },
});
