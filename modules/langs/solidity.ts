import { defineLanguage } from "../../src/api";
import defer * as web from "./typescript/web_code";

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
      runs: ["**/hardhat.config.*", "**/truffle*.js", "**/foundry.toml", "**/ape-config.yaml"],
    },
  },
  linters: ["solhint"],
  tools: {
    forge_fmt: { bin: "forge", package: false },
    solhint: {
      asked_by: [".solhint*", "solhint.config.*"],
      only_if_asked: true,
      runs: () => [
        ...web.COSMICONFIG,
        "solhint.config.*",
        ".solhintrc.*js",
        { file: ".solhint*", has: ["plugins", "extends"] },
        { file: "package.json", has: "solhint" },
      ],
    },
  },
});
