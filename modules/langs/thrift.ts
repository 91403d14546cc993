import { defineLanguage } from "../../src/api";

export default defineLanguage({
  description: "Thrift",
  filetypes: ["thrift"],
  parsers: ["thrift"],
  lsp: {
    thriftls: {
      cmd: ["thriftls"],
      roots: [".thrift"],
      yields: true,
    },
  },
});
