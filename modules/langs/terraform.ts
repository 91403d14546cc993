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
      // It runs the providers in there to learn their schemas.
      runs: ["**/.terraform", "**/terraform.d"],
    },
  },
  linters: { terraform: ["tflint"] },
  tools: {
    terraform_fmt: { bin: "terraform" },
    tflint: { runs: [".tflint.d", { file: ".tflint.hcl", has: "plugin_dir" }] },
  },
});
