import { defineLanguage } from "../../../src/api";
import defer * as web from "../typescript/web_code";
import defer * as forge from "./forge";

const PROJECTS = ["**/hardhat.config.*", "**/truffle*.js", "**/foundry.toml", "**/ape-config.yaml"];

export default defineLanguage({
  description: "Solidity",
  filetypes: ["solidity"],
  parsers: ["solidity"],
  lsp: {
    "nomicfoundation-solidity-language-server": {
      peers: "solidity_ls solidity solang",
      server: "solidity_ls_nomicfoundation",
      cmd: ["nomicfoundation-solidity-language-server", "--stdio"],
      roots: ["hardhat.config.js", "hardhat.config.ts", "foundry.toml"],
      formatter: "forge_fmt",
      runs: () => [...PROJECTS, ...web.prettierInServer()],
      evidence: "out/index.js loads each framework's config or starts its tool, and has Prettier resolve its config.",
    },
  },
  linters: ["solhint"],
  tools: {
    forge_fmt: {
      bin: "forge",
      package: false,
      reads: ["remappings.txt"],
      runs: () => forge.rules(),
      evidence: "crates/config/src/lib.rs asks a solc that is a path for its version, whenever a config is loaded.",
    },
    solhint: {
      asked_by: [".solhint*", "solhint.config.*"],
      only_if_asked: true,
      reads: [".solhintignore"],
      runs: () => web.solhint(),
      evidence: "lib/config/config-file.js loads what extends names, and lib/rules/index.js loads plugins.",
    },
  },
});
