import { defineLanguage } from "../../src/api";

export default defineLanguage({
  description: "Elixir",
  filetypes: ["elixir", "eelixir", "heex"],
  parsers: ["elixir", "eex", "heex"],
  lsp: {
    "elixir-ls": { server: "elixirls", cmd: ["elixir-ls"], roots: ["mix.exs"], formatter: "mix" },
  },
  linters: { elixir: ["credo"] },
  tools: { mix: { package: false }, credo: { bin: "mix", package: false } },
});
