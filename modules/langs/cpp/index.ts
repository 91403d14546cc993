import { defineLanguage, platform, tasks } from "../../../src/api";
import defer * as builds from "./builds";
import defer * as flags from "./flags";
import defer * as running from "./tasks";
import defer * as tests from "./tests";

export default defineLanguage({
  description: "C, C++, Objective-C and CUDA",
  filetypes: ["c", "cpp", "objc", "objcpp", "cuda"],
  parsers: ["c", "cpp", "objc", "cuda"],
  lsp: {
    clangd: {
      peers: "ccls",
      cmd: ["clangd"],
      roots: [".clangd", ".clang-format", "compile_commands.json", "compile_flags.txt"],
      formatter: "clang-format",
      reads: [".clang-format", ".clang-tidy"],
      runs: () => flags.RULES,
      safe: { cmd_env: { CLANGD_FLAGS: "--compile_args_from=lsp" } },
      evidence: `Its --help: it runs no compiler without --query-driver. Version 21, tried: it loads no plugin, but flags make
        it run a program that finds GPUs (--offload-arch=native), write a file (-MJ), or read a .cfg of more flags.`,
    },
  },
  linters: { c: ["cppcheck"], cpp: ["cppcheck"] },
  debuggers: ["gdb"],
  tools: {
    "clang-format": {
      reads: [".clang-format", "_clang-format"],
      evidence:
        "Its manual, Clang-Format Style Options: the file has style options, and can inherit only from its like.",
    },
    cppcheck: {
      asked_by: ["*.cppcheck", ".cppcheck*"],
      package: false,
      reads: ["std.cfg"],
      runs: ["cppcheck.cfg"],
      evidence:
        "lib/settings.cpp: cppcheck.cfg names addons, and is looked for by the program's own path, which may have no folder.",
    },
    gdb: { package: false },
    // gdb does not run on Apple's processors.
    lldb: { bin: "lldb-dap", package: false, replaces: "gdb", if_installed: true, asked_by: () => platform.mac },
  },
  tasks: {
    build: (context) => running.build(context),
    run: (context) => running.run(context),
    test: (context) => tasks.test(context, tests.runner, "nearest"),
    test_file: (context) => tasks.test(context, tests.runner, "file"),
    test_all: (context) => tasks.test(context, tests.runner, "all"),
    debug: (context) => running.debug(context),
    switch: (context) => running.switchFile(context),
  },
  exports: { essentials: { clangd: () => builds.essentials() }, describe: (file: string) => builds.describe(file) },
});
