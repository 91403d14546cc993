import { defineLanguage } from "../../src/api";

export default defineLanguage({
  description: "LaTeX and BibTeX",
  filetypes: ["tex", "plaintex", "bib"],
  parsers: ["latex", "bibtex"],
  lsp: {
    texlab: {
      cmd: ["texlab"],
      roots: [".latexmkrc", "latexmkrc", ".texlabroot", "Tectonic.toml"],
      // It has latexmk evaluate these, which are Perl.
      runs: ["**/.latexmkrc", "**/latexmkrc"],
    },
  },
  formatters: { tex: ["tex-fmt"] },
  linters: { tex: ["chktex"] },
  tools: { chktex: { package: false } },
});
