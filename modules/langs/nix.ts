import { defineLanguage } from "../../src/api";

export default defineLanguage({
  description: "Nix",
  filetypes: ["nix"],
  parsers: ["nix"],
  lsp: {
    nil: { server: "nil_ls", cmd: ["nil"], roots: ["flake.nix"], formatter: "nixfmt" },
  },
  linters: ["statix"],
});
