import { defineLanguage } from "../../src/api";

export default defineLanguage({
  description: "Erlang",
  filetypes: ["erlang"],
  parsers: ["erlang"],
  lsp: {
    elp: { cmd: ["elp", "server"], roots: ["rebar.config", "erlang.mk"], formatter: "erlfmt" },
  },
  tools: { erlfmt: { package: false } },
});
