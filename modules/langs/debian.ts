import { defineLanguage } from "../../src/api";

export default defineLanguage({
  description: "Debian packaging",
  filetypes: ["debcontrol", "debcopyright", "debchangelog"],
  lsp: {
    "debian-lsp": {
      cmd: ["debian-lsp"],
      roots: ["debian"],
      package: false,
      yields: true,
    },
  },
});
