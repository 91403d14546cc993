import { defineLanguage } from "../../src/api";
import defer * as web from "./typescript/web_code";

export default defineLanguage({
  description: "Svelte",
  filetypes: ["svelte"],
  parsers: ["svelte", "css", "javascript", "typescript"],
  lsp: {
    "svelte-language-server": {
      server: "svelte",
      cmd: ["svelteserver", "--stdio"],
      roots: ["package.json"],
      runs: () => [
        ...web.PACKAGES,
        "**/svelte.config.*",
        "**/vite.config.*",
        // It evaluates Prettier's config in its safe mode too.
        ...web.prettierInServer(true),
      ],
      safe: { init_options: { isTrusted: false } },
      reads: ["tsconfig.json", "jsconfig.json"],
      evidence: "dist/src/server.js: isTrusted turns off configLoader.js and the project's packages.",
    },
  },
});
