import { defineLanguage } from "../../src/api";

export default defineLanguage({
  description: "Thrift",
  filetypes: ["thrift"],
  parsers: ["thrift"],
  lsp: {
    thriftls: {
      cmd: ["thriftls"],
      roots: [".thrift"],
      replaceable: true,
      reads: [],
      evidence: "main.go: its only config is in the home folder, and it starts no program.",
    },
  },
});
