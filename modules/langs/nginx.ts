import { defineLanguage } from "../../src/api";

export default defineLanguage({
  description: "nginx",
  filetypes: ["nginx"],
  parsers: ["nginx"],
  lsp: {
    "nginx-language-server": {
      server: "nginx_language_server",
      cmd: ["nginx-language-server"],
      roots: ["nginx.conf"],
      replaceable: true,
      reads: [],
      evidence: "parser/nginxconf.py: it parses the text with crossplane, and starts no program.",
    },
  },
});
