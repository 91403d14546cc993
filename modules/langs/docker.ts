import { defineLanguage } from "../../src/api";

export default defineLanguage({
  description: "Dockerfile",
  filetypes: ["dockerfile"],
  parsers: ["dockerfile"],
  lsp: {
    "dockerfile-language-server": { server: "dockerls", cmd: ["docker-langserver", "--stdio"], roots: ["Dockerfile"] },
  },
  linters: ["hadolint"],
});
