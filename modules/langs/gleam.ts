import { defineLanguage } from "../../src/api";

export default defineLanguage({
  description: "Gleam",
  filetypes: ["gleam"],
  parsers: ["gleam"],
  lsp: {
    gleam: { cmd: ["gleam", "lsp"], roots: ["gleam.toml"], formatter: "gleam", package: false },
  },
  tools: { gleam: { package: false } },
});
