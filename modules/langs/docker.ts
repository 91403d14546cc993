import { defineLanguage } from "../../src/api";

export default defineLanguage({
  description: "Dockerfile",
  filetypes: ["dockerfile"],
  parsers: ["dockerfile"],
  lsp: {
    "dockerfile-language-server": {
      peers: "docker_language_server",
      server: "dockerls",
      cmd: ["docker-langserver", "--stdio"],
      roots: ["Dockerfile"],
      reads: [],
      evidence: "lib/server.js and its two libraries: they read only the Dockerfile, and start no program.",
    },
  },
  linters: ["hadolint"],
  tools: {
    hadolint: {
      asked_by: [".hadolint.yaml", ".hadolint.yml"],
      reads: [".hadolint.yaml", ".hadolint.yml"],
      evidence: "Config/Configuration.hs: rules, labels and report formats only, and it starts no program.",
    },
  },
});
