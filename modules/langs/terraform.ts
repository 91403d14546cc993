import { defineLanguage } from "../../src/api";

export default defineLanguage({
  description: "Terraform",
  filetypes: ["terraform", "terraform-vars"],
  parsers: ["terraform"],
  lsp: {
    "terraform-ls": {
      server: "terraformls",
      cmd: ["terraform-ls", "serve"],
      roots: [".terraform"],
      formatter: "terraform_fmt",
    },
  },
  linters: { terraform: ["tflint"] },
  tools: { terraform_fmt: { bin: "terraform" } },
});
