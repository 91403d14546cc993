import { defineLanguage, isInstalled, mayDownload, plugin, use } from "../../src/api";

/** The server fetches a schema when a file needs it. Kept from that, it asks the editor, and is given an empty one. */
function essentials(): object {
  const json = { validate: { enable: true } };
  if (!mayDownload())
    return {
      settings: { json },
      init_options: { handledSchemaProtocols: ["file"] },
      handlers: { "vscode/content": () => "{}" },
    };
  const store = isInstalled("schemas") ? use<{ json: { schemas(this: void): object[] } }>("schemastore") : undefined;
  return { settings: { json: { ...json, schemas: store?.json.schemas() } } };
}

export default defineLanguage({
  description: "JSON, with the schemas of well-known files",
  filetypes: ["json", "jsonc"],
  parsers: ["json"],
  lsp: {
    "json-lsp": {
      server: "jsonls",
      cmd: ["vscode-json-language-server", "--stdio"],
      formatter: "prettier",
      reads: [],
      evidence: "node/jsonServerMain.js reads schemas as data, and starts no program.",
    },
  },
  plugins: {
    schemas: plugin("b0o/SchemaStore.nvim", {
      main: "schemastore",
      lazy: true,
      reads: [],
      evidence: "lua/schemastore/init.lua only returns its own catalog.",
    }),
  },
  exports: { essentials: { "json-lsp": essentials } },
});
