import { addFiletypes, defineLanguage } from "../../src/api";
import defer * as web from "./typescript/web_code";

export default defineLanguage({
  description: "MDX",
  filetypes: ["mdx"],
  lsp: {
    "mdx-analyzer": {
      server: "mdx_analyzer",
      cmd: ["mdx-language-server", "--stdio"],
      roots: ["package.json"],
      formatter: "prettier",
      runs: () => [...web.PACKAGES, ...web.tsconfigs("mdx.checkMdx")],
      evidence: "lib/index.js loads the TypeScript that it is given, and the mdx.plugins of a tsconfig.",
      replaceable: true,
    },
  },
  exports: { essentials: { "mdx-analyzer": () => web.withTypeScript("mdx-language-server") } },
  setup: () => addFiletypes({ extension: { mdx: "mdx" } }),
  ft: () => (vim.bo.syntax = "markdown"),
});
