import { defineLanguage } from "../../src/api";

const support = () => require("../support/rust") as typeof import("../support/rust");

export default defineLanguage({
  description: "Rust",
  filetypes: ["rust"],
  parsers: ["rust"],
  lsp: {
    rust: {
      server: "rust_analyzer",
      cmd: ["rust-analyzer"],
      roots: ["Cargo.toml", "rust-project.json"],
      formatter: "rustfmt",
      package: "rust-analyzer",
      managed_by_plugin: true,
    },
  },
  debuggers: ["gdb"],
  tools: { rustfmt: { package: false } },
  plugins: { rustaceanvim: { 1: "mrcjkb/rustaceanvim", main: "rustaceanvim", lazy: true, opts: {} } },
  configs: { rustaceanvim: (plugin, opts) => support().configure(plugin, opts) },
  exports: { attach: (buffer: number, program: string) => support().attach(buffer, program) },
});
