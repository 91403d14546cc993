import { addFiletypes, defineLanguage } from "../../src/api";

const FILETYPE = "yaml.docker-compose";

export default defineLanguage({
  description: "Compose files",
  filetypes: ["yaml.docker-compose"],
  parsers: ["yaml"],
  lsp: {
    "docker-compose-language-service": {
      server: "docker_compose_language_service",
      cmd: ["docker-compose-langserver", "--stdio"],
      formatter: "prettier",
      reads: [],
      evidence: "dist/ opens no file, and starts no program.",
      replaceable: true,
    },
  },
  setup: () =>
    addFiletypes({
      pattern: { "compose%.ya?ml": FILETYPE, "compose%..*%.ya?ml": FILETYPE, "docker%-compose.*%.ya?ml": FILETYPE },
    }),
});
