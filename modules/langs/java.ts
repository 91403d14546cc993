import { defineLanguage } from "../../src/api";

export default defineLanguage({
  description: "Java",
  filetypes: ["java"],
  parsers: ["java"],
  lsp: {
    jdtls: {
      cmd: ["jdtls"],
      roots: ["settings.gradle", "settings.gradle.kts", "pom.xml", "build.gradle", "build.gradle.kts"],
      formatter: "google-java-format",
      runs: ["**/pom.xml", "**/*.gradle", "**/*.gradle.kts", "gradlew*", "mvnw*", "**/.project", "**/.factorypath"],
    },
  },
});
