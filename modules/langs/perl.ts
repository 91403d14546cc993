import { defineLanguage } from "../../src/api";

export default defineLanguage({
  description: "Perl",
  filetypes: ["perl"],
  parsers: ["perl"],
  lsp: {
    perlnavigator: { cmd: ["perlnavigator"], formatter: "perltidy" },
  },
  linters: ["perlcritic"],
  tools: { perltidy: { package: false }, perlcritic: { package: false } },
});
