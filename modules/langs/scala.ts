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
    },
  },
  tools: { scalafmt: { package: false } },
});
