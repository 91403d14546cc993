import { defineLanguage } from "../../src/api";

export default defineLanguage({
  description: "Perl",
  filetypes: ["perl"],
  parsers: ["perl"],
  lsp: {
    perlnavigator: {
      peers: "perlls perlpls",
      cmd: ["perlnavigator"],
      formatter: "perltidy",
      runs: true,
      evidence: "Not shown: a way to keep it from `perl -c`, which runs BEGIN blocks and every module that is used.",
    },
  },
  linters: ["perlcritic"],
  tools: {
    perltidy: {
      package: false,
      runs: [".perltidyrc"],
      evidence:
        "Tidy/Formatter.pm: it evaluates the patterns of its config as Perl. Options can be shortened, and name files.",
    },
    perlcritic: {
      asked_by: [".perlcriticrc"],
      package: false,
      runs: [".perlcriticrc", ".perltidyrc"],
      safe: ["--profile", ""],
      evidence:
        "PodSpelling.pm runs the profile's spell_command, and RequireTidyCode.pm perltidy. Both are off without a profile.",
    },
  },
  tasks: { run: ["perl"] },
});
