import { defineLanguage, mayDownload, plugin, setupPlugin, tasks } from "../../../src/api";
import defer * as cargo from "./cargo";
import defer * as configs from "./configs";
import defer * as support from "./rustaceanvim";
import defer * as tests from "./tests";

export default defineLanguage({
  description: "Rust",
  filetypes: ["rust"],
  parsers: ["rust"],
  lsp: {
    rust: {
      server: "rust_analyzer",
      rivals: "rust-tools.nvim",
      cmd: ["rust-analyzer"],
      roots: ["Cargo.toml", "rust-project.json"],
      formatter: "rustfmt",
      package: "rust-analyzer",
      managed_by_plugin: true,
      runs: () => configs.SERVER,
      safe: () => configs.safeMode(),
      evidence:
        "Its manual, Security: it runs build scripts and macros, and the rustc that cargo's config or a toolchain file names.",
    },
  },
  debuggers: ["gdb"],
  tools: {
    rustfmt: {
      package: false,
      reads: ["rustfmt.toml", ".rustfmt.toml"],
      runs: () => configs.TOOLCHAIN,
      evidence:
        "src/config/mod.rs: style options, and it starts no program. rustup's shim runs a toolchain given by its path.",
    },
  },
  plugins: {
    rustaceanvim: plugin("mrcjkb/rustaceanvim", {
      main: "rustaceanvim",
      lazy: true,
      opts: {},
      reads: ["Cargo.toml"],
      evidence: `lsp/init.lua, cargo.lua: it reads no settings of a project, and runs cargo metadata once the gate has passed the
        server. Its cargo build for the debugger, and its adding of crates to a running server, are patched.`,
    }),
    crates: plugin("saecki/crates.nvim", {
      event: "BufRead Cargo.toml",
      opts: { lsp: { enabled: true, actions: true, completion: true, hover: true } },
      reads: ["Cargo.toml"],
      evidence:
        "lua/crates/api.lua: its one program is curl, for the registry's fixed addresses, and it loads no file as code.",
    }),
  },
  configs: {
    rustaceanvim: (plugin, opts) => support.configure(plugin, opts),
    // It asks crates.io about each dependency.
    crates: (_, opts) =>
      setupPlugin("crates", { ...opts, ...(!mayDownload() ? { autoload: false, autoupdate: false } : {}) }),
  },
  tasks: {
    build: (context) => cargo.build(context),
    run: (context) => cargo.run(context),
    test: (context) => tests.nearest(context),
    test_file: (context) => tasks.test(context, tests.runner, "file"),
    test_all: (context) => tasks.test(context, tests.runner, "all"),
    debug: (context) => cargo.debug(context),
  },
  exports: {
    attach: (buffer: number, program: string) => support.attach(buffer, program),
    buildProgram: (folder: string, args: string[], use: (this: void, program: string) => void) =>
      cargo.buildProgram(folder, args, use),
    essentials: { rust: () => cargo.essentials() },
  },
});
