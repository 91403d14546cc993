import { addFiletypes, defineLanguage } from "../../src/api";
import defer * as web from "./typescript/web_code";

export default defineLanguage({
  description: "Marko",
  filetypes: ["marko"],
  lsp: {
    "marko-language-server": {
      server: "marko-js",
      cmd: ["marko-language-server", "--stdio"],
      roots: ["package.json"],
      runs: () => [...web.PACKAGES, "**/marko*.json", ...web.prettier("**/")],
      yields: true,
    },
  },
  setup: () => addFiletypes({ extension: { marko: "marko" } }),
});
