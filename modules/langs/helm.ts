import { addFiletypes, defineLanguage } from "../../src/api";

const inChart = (path: string) => (vim.fs.root(path, "Chart.yaml") === undefined ? undefined : "helm");

export default defineLanguage({
  description: "Helm charts",
  filetypes: ["helm"],
  parsers: ["helm"],
  lsp: {
    "helm-ls": { server: "helm_ls", cmd: ["helm_ls", "serve"], roots: ["Chart.yaml"] },
  },
  setup: () => addFiletypes({ pattern: { ".*/templates/.*%.ya?ml": inChart, ".*/templates/.*%.tpl": inChart } }),
});
