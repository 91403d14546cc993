import { defineLanguage } from "../../src/api";

export default defineLanguage({
  description: "Verilog and SystemVerilog",
  filetypes: ["verilog", "systemverilog"],
  parsers: ["systemverilog"],
  lsp: {
    verible: { cmd: ["verible-verilog-ls"], roots: ["verible.filelist"], formatter: "verible" },
  },
  linters: ["verilator"],
  tools: { verible: { bin: "verible-verilog-format", package: "verible" }, verilator: { package: false } },
});
