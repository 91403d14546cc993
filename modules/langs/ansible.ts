import { defineLanguage } from "../../src/api";

export default defineLanguage({
  description: "Ansible",
  filetypes: ["yaml.ansible"],
  parsers: ["yaml"],
  lsp: {
    "ansible-language-server": {
      server: "ansiblels",
      cmd: ["ansible-language-server", "--stdio"],
      roots: ["ansible.cfg", ".ansible-lint"],
      formatter: "prettier",
    },
  },
  linters: ["ansible_lint"],
  tools: { ansible_lint: { bin: "ansible-lint" } },
  setup: () =>
    vim.filetype.add({
      pattern: {
        ".*/playbooks/.*%.ya?ml": "yaml.ansible",
        ".*/roles/.*/tasks/.*%.ya?ml": "yaml.ansible",
        ".*/roles/.*/handlers/.*%.ya?ml": "yaml.ansible",
        "playbook.*%.ya?ml": "yaml.ansible",
      },
    }),
});
