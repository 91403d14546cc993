import { defineLanguage } from "../../src/api";

export default defineLanguage({
  description: "Zig",
  filetypes: ["zig"],
  parsers: ["zig"],
  lsp: {
    zls: {
      cmd: ["zls"],
      roots: ["zls.json", "build.zig"],
      formatter: "zigfmt",
      runs: ["**/build.zig", "zls.json"],
    },
  },
  debuggers: ["gdb"],
  tools: { zigfmt: { bin: "zig", package: false } },
  tasks: { run: ["zig", "run"] },
});
