import { addFiletypes, defineLanguage } from "../../src/api";

const inChart = (path: string) => (vim.fs.root(path, "Chart.yaml") === undefined ? undefined : "helm");

export default defineLanguage({
  description: "Helm charts",
  filetypes: ["helm"],
  parsers: ["helm"],
  lsp: {
    "helm-ls": {
      server: "helm_ls",
      cmd: ["helm_ls", "serve"],
      roots: ["Chart.yaml"],
      reads: ["Chart.yaml", "values*.yaml", "values.schema.json"],
      evidence:
        "helm_lint/lint.go, Helm's engine/funcs.go: templates have no function that starts a program. It starts " +
        "only yaml-language-server, which the editor's settings name.",
    },
  },
  setup: () => addFiletypes({ pattern: { ".*/templates/.*%.ya?ml": inChart, ".*/templates/.*%.tpl": inChart } }),
});
