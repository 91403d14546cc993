import { defineLanguage } from "../../../src/api";
import defer * as support from "./flutter";

export default defineLanguage({
  description: "Dart and Flutter",
  filetypes: ["dart"],
  parsers: ["dart"],
  lsp: {
    flutter: {
      server: "dartls",
      cmd: ["dart", "language-server", "--protocol=lsp"],
      roots: ["pubspec.yaml"],
      formatter: "dart_format",
      package: false,
      managed_by_plugin: true,
      runs: [{ file: "**/analysis_options.yaml", has: ["plugins", "include"] }],
    },
  },
  tools: { dart_format: { bin: "dart", package: false } },
  plugins: {
    "flutter-tools": {
      1: "nvim-flutter/flutter-tools.nvim",
      main: "flutter-tools",
      dependencies: ["nvim-lua/plenary.nvim"],
      lazy: true,
      opts: {},
    },
  },
  configs: { "flutter-tools": (plugin, opts) => support.configure(plugin, opts) },
  exports: { attach: (buffer: number) => support.attach(buffer) },
});
