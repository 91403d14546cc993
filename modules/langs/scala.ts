import { defineLanguage } from "../../src/api";

export default defineLanguage({
  description: "Scala",
  filetypes: ["scala"],
  parsers: ["scala"],
  lsp: {
    metals: {
      cmd: ["metals"],
      roots: ["build.sbt", "build.sc", "build.gradle", "pom.xml"],
      formatter: "scalafmt",
      package: false,
      // It compiles through the build tool, which runs the build and its macros.
      runs: true,
    },
  },
  tools: { scalafmt: { package: false } },
});
