import { defineLanguage } from "../../src/api";

export default defineLanguage({
  description: "Bash and POSIX shell",
  filetypes: ["sh", "bash"],
  parsers: ["bash"],
  lsp: {
    "bash-language-server": { server: "bashls", cmd: ["bash-language-server", "start"], formatter: "shfmt" },
  },
  linters: ["shellcheck"],
});
