import { addFiletypes, defineLanguage } from "../../src/api";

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
      // Ansible loads the plugins and modules that lie beside a playbook.
      runs: true,
    },
  },
  linters: ["ansible_lint"],
  tools: {
    ansible_lint: {
      bin: "ansible-lint",
      runs: true,
    },
  },
  setup: () =>
    addFiletypes({
      pattern: {
        ".*/playbooks/.*%.ya?ml": "yaml.ansible",
        ".*/roles/.*/tasks/.*%.ya?ml": "yaml.ansible",
        ".*/roles/.*/handlers/.*%.ya?ml": "yaml.ansible",
        "playbook.*%.ya?ml": "yaml.ansible",
      },
    }),
});
