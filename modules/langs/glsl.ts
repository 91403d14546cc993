import { defineLanguage } from "../../src/api";

export default defineLanguage({
  description: "GLSL",
  filetypes: ["glsl"],
  parsers: ["glsl"],
  lsp: {
    glsl_analyzer: { cmd: ["glsl_analyzer"] },
  },
});
