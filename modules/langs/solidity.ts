import { defineLanguage } from "../../src/api";

export default defineLanguage({
  description: "Solidity",
  filetypes: ["solidity"],
  parsers: ["solidity"],
  lsp: {
    "nomicfoundation-solidity-language-server": {
      server: "solidity_ls_nomicfoundation",
      cmd: ["nomicfoundation-solidity-language-server", "--stdio"],
      roots: ["hardhat.config.js", "hardhat.config.ts", "foundry.toml"],
      formatter: "forge_fmt",
    },
  },
  linters: ["solhint"],
  tools: { forge_fmt: { bin: "forge", package: false } },
});
