import { defineLanguage, plugin } from "../../../src/api";
import defer * as support from "./flutter";

const OPTIONS = `linter formatter code-style analyzer.exclude analyzer.errors analyzer.language analyzer.strong-mode
  analyzer.cannot-ignore analyzer.optional-checks`;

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
      reads: ["pubspec.yaml", ".dart_tool/package_config.json"],
      runs: [{ file: "**/analysis_options.yaml", harmless: OPTIONS }],
      evidence: "The SDK's using_plugins.md: only the options file turns plugins on. What it includes may do so too.",
    },
  },
  tools: {
    dart_format: {
      bin: "dart",
      package: false,
      reads: ["analysis_options.yaml", ".dart_tool/package_config.json"],
      evidence: "dart_style's config_cache.dart: it takes a language version and style options, and starts nothing.",
    },
  },
  plugins: {
    "flutter-tools": plugin("nvim-flutter/flutter-tools.nvim", {
      main: "flutter-tools",
      dependencies: ["nvim-lua/plenary.nvim"],
      lazy: true,
      opts: {},
      reads: ["pubspec.yaml", ".dart_tool/package_config.json"],
      evidence: "flutter-tools.lua: unasked, it starts the server, and `pub get` on a save. Both go by trust.",
    }),
  },
  configs: { "flutter-tools": (plugin, opts) => support.configure(plugin, opts) },
  exports: { attach: (buffer: number) => support.attach(buffer) },
});
