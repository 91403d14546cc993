import { defineLanguage } from "../../src/api";

export default defineLanguage({
  description: "GLSL",
  filetypes: ["glsl"],
  parsers: ["glsl"],
  lsp: {
    glsl_analyzer: {
      cmd: ["glsl_analyzer"],
      reads: [],
      evidence: "src/Workspace.zig, main.zig: it reads only shaders, and starts no program.",
    },
  },
});
