import { defineLanguage } from "../../src/api";

export default defineLanguage({
  description: "Erlang",
  filetypes: ["erlang"],
  parsers: ["erlang"],
  lsp: {
    elp: {
      cmd: ["elp", "server"],
      roots: ["rebar.config", "erlang.mk"],
      formatter: "erlfmt",
      runs: ["**/rebar.config*", ".elp.toml"],
    },
  },
  tools: { erlfmt: { package: false } },
});
