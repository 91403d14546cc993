import { defineLanguage } from "../../src/api";

export default defineLanguage({
  description: "Gleam",
  filetypes: ["gleam"],
  parsers: ["gleam"],
  lsp: {
    gleam: {
      cmd: ["gleam", "lsp"],
      roots: ["gleam.toml"],
      formatter: "gleam",
      package: false,
      // It builds the dependencies, with rebar3 or mix if they ask for that.
      runs: ["gleam.toml"],
    },
  },
  tools: { gleam: { package: false } },
});
