import { defineLanguage } from "../../src/api";

export default defineLanguage({
  description: "Terraform",
  filetypes: ["terraform", "terraform-vars"],
  parsers: ["terraform"],
  lsp: {
    "terraform-ls": {
      peers: "tofu_ls terraform_lsp",
      server: "terraformls",
      cmd: ["terraform-ls", "serve"],
      roots: [".terraform"],
      formatter: "terraform_fmt",
      runs: ["**/.terraform", "**/terraform.d"],
      reads: [".terraform.lock.hcl"],
      evidence: "rootmodules/jobs/schema.go: it runs the providers in there for their schemas, and init only if asked.",
    },
  },
  linters: { terraform: ["tflint"] },
  tools: {
    terraform_fmt: {
      bin: "terraform",
      reads: [],
      evidence: "internal/command/fmt.go: it parses standard input, and loads no provider.",
    },
    tflint: {
      asked_by: [".tflint.hcl"],
      runs: [
        "**/.tflint.d",
        "**/.tflint.json",
        // A plugin's name, source and version make up its path. Escapes and templates could spell "..".
        { file: "**/.tflint.hcl", has: ["plugin_dir", "%.%.", "\\", "[$%%]{"] },
      ],
      evidence: "plugin/discovery.go, install.go: it runs the plugins that these lead to, in every folder below.",
    },
  },
});
