import { defineLanguage, isSealed, setupPlugin } from "../../../src/api";
import defer * as cargo from "./cargo";
import defer * as support from "./rustaceanvim";

/** rustup runs the programs of a toolchain that is given by its path. */
const TOOLCHAIN = [{ file: "**/rust-toolchain*", has: ["path", "^%s*/"], waits: true }];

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
      runs: () => [
        ...TOOLCHAIN,
        { file: "**/.cargo/config*", waits: true },
        { file: "**/*rust-analyzer.toml", waits: true },
        { file: "**/*rust-project.json", waits: true },
        "**/build.rs",
        // Any dependency may bring a build script or a macro.
        { file: "**/Cargo.toml", has: ["build", "proc.macro", "dependencies[^%]]", "dependencies%]%s*%S"] },
      ],
      safe: () => {
        const settings = {
          cargo: { buildScripts: { enable: false } },
          procMacro: { enable: false },
          checkOnSave: false,
        };
        return { init_options: settings, settings: { "rust-analyzer": settings } };
      },
    },
  },
  debuggers: ["gdb"],
  tools: {
    rustfmt: {
      package: false,
      runs: TOOLCHAIN,
    },
  },
  plugins: {
    rustaceanvim: { 1: "mrcjkb/rustaceanvim", main: "rustaceanvim", lazy: true, opts: {} },
    crates: {
      1: "saecki/crates.nvim",
      event: "BufRead Cargo.toml",
      opts: { lsp: { enabled: true, actions: true, completion: true, hover: true } },
    },
  },
  configs: {
    rustaceanvim: (plugin, opts) => support.configure(plugin, opts),
    // It asks crates.io about each dependency.
    crates: (_, opts) =>
      setupPlugin("crates", { ...opts, ...(isSealed() ? { autoload: false, autoupdate: false } : {}) }),
  },
  tasks: {
    run: (context) => cargo.run(context),
    test: (context) => cargo.test(context, true),
    test_file: (context) => cargo.test(context, false),
    debug: (context) => cargo.debug(context),
  },
  exports: {
    attach: (buffer: number, program: string) => support.attach(buffer, program),
    essentials: { rust: () => cargo.essentials() },
  },
});
