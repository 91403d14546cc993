import { defineLanguage } from "../../src/api";

export default defineLanguage({
  description: "Fortran",
  filetypes: ["fortran"],
  parsers: ["fortran"],
  lsp: {
    fortls: {
      cmd: ["fortls", "--notify_init", "--hover_signature", "--hover_language=fortran", "--use_signature_help"],
      roots: [".fortls", ".fortlsrc"],
      formatter: "fprettify",
    },
  },
  linters: ["fortitude"],
  debuggers: ["gdb"],
});
