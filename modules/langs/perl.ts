import { defineLanguage } from "../../src/api";

export default defineLanguage({
  description: "Perl",
  filetypes: ["perl"],
  parsers: ["perl"],
  lsp: {
    perlnavigator: {
      cmd: ["perlnavigator"],
      formatter: "perltidy",
      // `perl -c` runs BEGIN blocks and every module that is used.
      runs: true,
    },
  },
  linters: ["perlcritic"],
  tools: { perltidy: { package: false }, perlcritic: { package: false } },
  tasks: { run: ["perl"] },
});
