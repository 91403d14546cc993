import { defineLanguage } from "../../src/api";

/** What any task of mix runs. Erlang looks for modules in the working directory. */
const MIX = ["mix.exs", "config/config.exs", "*.beam"];

export default defineLanguage({
  description: "Elixir",
  filetypes: ["elixir", "eelixir", "heex"],
  parsers: ["elixir", "eex", "heex"],
  lsp: {
    "elixir-ls": {
      peers: "expert lexical nextls",
      server: "elixirls",
      rivals: "elixir-tools.nvim",
      cmd: ["elixir-ls"],
      roots: ["mix.exs"],
      formatter: "mix",
      runs: true,
      evidence: "Not shown: a way to keep it from compiling the project, which runs its macros.",
    },
  },
  linters: { elixir: ["credo"] },
  tools: {
    mix: {
      package: false,
      runs: [...MIX, ".formatter.exs"],
      evidence:
        "mix/tasks/format.ex and loadconfig.ex: its configs are Elixir, and are evaluated without a project too.",
    },
    credo: {
      asked_by: [".credo.exs", "config/.credo.exs"],
      bin: "mix",
      package: false,
      runs: [...MIX, ".credo.exs", "config/.credo.exs"],
      evidence: "config_file.ex: its config is Elixir, and is evaluated.",
    },
  },
  tasks: { run: ["elixir"] },
});
