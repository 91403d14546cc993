import { defineLanguage, platform } from "../../../src/api";
import defer * as builds from "./builds";

export default defineLanguage({
  description: "C, C++, Objective-C and CUDA",
  filetypes: ["c", "cpp", "objc", "objcpp", "cuda"],
  parsers: ["c", "cpp", "objc", "cuda"],
  lsp: {
    clangd: {
      cmd: ["clangd"],
      roots: [".clangd", ".clang-format", "compile_commands.json", "compile_flags.txt"],
      formatter: "clang-format",
    },
  },
  linters: { c: ["cppcheck"], cpp: ["cppcheck"] },
  debuggers: ["gdb"],
  tools: {
    cppcheck: { package: false },
    gdb: { package: false },
    // gdb does not run on Apple's processors.
    lldb: { bin: "lldb-dap", package: false, replaces: "gdb", if_installed: true, asked_by: () => platform.mac },
  },
  tasks: {
    run: (context) => builds.run(context),
    test: (context) => builds.test(context, true),
    test_file: (context) => builds.test(context, false),
    debug: (context) => builds.debug(context),
    switch: (context) => builds.switchFile(context),
  },
  exports: { essentials: { clangd: () => builds.essentials() }, describe: (file: string) => builds.describe(file) },
});
