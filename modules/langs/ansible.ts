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
      runs: true,
      evidence: "ansiblePlaybook.js: it runs Ansible, which loads the plugins and modules beside a playbook.",
    },
  },
  linters: ["ansible_lint"],
  tools: {
    ansible_lint: {
      asked_by: [".ansible-lint", ".ansible-lint.y*ml", ".config/ansible-lint.yml"],
      bin: "ansible-lint",
      runs: true,
      evidence:
        "cli.py: its config can name folders of rules in Python. Not shown: that a project without one is safe.",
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
