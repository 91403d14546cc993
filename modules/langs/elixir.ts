import { defineLanguage } from "../../src/api";

export default defineLanguage({
  description: "Elixir",
  filetypes: ["elixir", "eelixir", "heex"],
  parsers: ["elixir", "eex", "heex"],
  lsp: {
    "elixir-ls": {
      server: "elixirls",
      cmd: ["elixir-ls"],
      roots: ["mix.exs"],
      formatter: "mix",
      // It compiles the project, which runs its macros.
      runs: true,
    },
  },
  linters: { elixir: ["credo"] },
  tools: {
    mix: {
      package: false,
      runs: ["mix.exs", ".formatter.exs"],
    },
    credo: {
      bin: "mix",
      package: false,
      runs: ["mix.exs", ".credo.exs", "config/.credo.exs"],
    },
  },
  tasks: { run: ["elixir"] },
});
