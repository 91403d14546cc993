import { defineLanguage } from "../../src/api";

export default defineLanguage({
  description: "Swift",
  filetypes: ["swift"],
  parsers: ["swift"],
  lsp: {
    "sourcekit-lsp": {
      server: "sourcekit",
      cmd: ["sourcekit-lsp"],
      roots: ["Package.swift", "buildServer.json"],
      formatter: "swiftformat",
      package: false,
      runs: [
        "**/Package*.swift",
        "buildServer.json",
        ".bsp",
        ".sourcekit-lsp",
        "**/compile_commands.json",
        "compile_flags.txt",
      ],
    },
  },
  linters: ["swiftlint"],
  tasks: { run: ["swift"] },
});
