import { defineLanguage } from "../../src/api";

export default defineLanguage({
  description: "Rego, the policy language of OPA",
  filetypes: ["rego"],
  parsers: ["rego"],
  lsp: {
    regal: {
      cmd: ["regal", "language-server"],
      roots: [".regal", ".manifest"],
      formatter: "opa_fmt",
      runs: ["**/.regal/rules"],
      yields: true,
    },
  },
  tools: { opa_fmt: { bin: "opa" } },
});
