import { defineLanguage } from "../../src/api";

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
  tools: { cppcheck: { package: false }, gdb: { package: false } },
});
