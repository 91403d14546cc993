import { defineLanguage } from "../../src/api";

export default defineLanguage({
  description: "Protocol Buffers",
  filetypes: ["proto"],
  parsers: ["proto"],
  lsp: {
    buf: {
      server: "buf_ls",
      cmd: ["buf", "lsp", "serve", "--log-format=text"],
      roots: ["buf.yaml"],
      formatter: "buf",
      runs: [{ file: "**/buf.yaml", has: ["plugins", "policies"] }],
    },
  },
  linters: ["buf_lint"],
  tools: {
    buf_lint: {
      bin: "buf",
      runs: [{ file: "buf.yaml", has: ["plugins", "policies"] }],
    },
  },
});
