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
        ...web.prettier("**/", true),
      ],
      safe: { init_options: { isTrusted: false } },
    },
  },
});
