import { defineLanguage, mayDownload } from "../../src/api";

/** The server has its own list of schemas, and fetches them. Kept from that, it asks the editor, and is given an empty one. */
function essentials(): object {
  if (mayDownload()) return { settings: { yaml: { schemaStore: { enable: true } } } };
  return {
    settings: { yaml: { schemaStore: { enable: false }, kubernetesCRDStore: { enable: false } } },
    on_attach: (client: vim.lsp.Client) => client.notify("yaml/registerContentRequest", vim.empty_dict()),
    handlers: { "vscode/content": () => "{}" },
  };
}

/** Files of these are told from plain YAML even while their own language is off. A Helm template is not YAML at all. */
function recogniseKin(): void {
  for (const name of ["ansible", "compose", "helm"]) {
    const kin = Ice.modules[name];
    if (typeof kin === "object" && kin.enabled === undefined && kin.optional) kin.setup?.(kin);
  }
}

export default defineLanguage({
  description: "YAML, with the schemas of well-known files",
  filetypes: ["yaml", "yaml.docker-compose", "yaml.ansible"],
  parsers: ["yaml"],
  lsp: {
    "yaml-language-server": {
      server: "yamlls",
      cmd: ["yaml-language-server", "--stdio"],
      formatter: "prettier",
      reads: [],
      evidence: "out/server/src reads schemas as data, and formats with a Prettier that loads no config.",
    },
  },
  linters: ["yamllint"],
  tools: {
    yamllint: {
      asked_by: [".yamllint", ".yamllint.yaml", ".yamllint.yml"],
      reads: [".yamllint", ".yamllint.yaml", ".yamllint.yml"],
      evidence: "yamllint/config.py reads these, and what they extend, with safe_load; rules are built in.",
    },
  },
  setup: recogniseKin,
  exports: { essentials: { "yaml-language-server": essentials } },
});
