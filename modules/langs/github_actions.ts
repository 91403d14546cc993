import { defineLanguage } from "../../src/api";

export default defineLanguage({
  description: "GitHub workflows",
  filetypes: ["yaml"],
  lsp: {
    "gh-actions-language-server": {
      server: "gh_actions_ls",
      cmd: ["gh-actions-language-server", "--stdio"],
      asked_by: (file: string) => string.find(file, "/%.%a+/workflows/[^/]+$")[0] !== undefined,
      only_if_asked: true,
      reads: [],
      evidence: "Its bundle starts no program, and asks the editor for the text of other workflows.",
      replaceable: true,
    },
  },
  // It does not start without options.
  exports: { essentials: { "gh-actions-language-server": { init_options: { sessionToken: "" } } } },
});
