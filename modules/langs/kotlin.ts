import { defineLanguage } from "../../src/api";

export default defineLanguage({
  description: "Kotlin",
  filetypes: ["kotlin"],
  parsers: ["kotlin"],
  lsp: {
    "kotlin-language-server": {
      peers: "kotlin_lsp",
      server: "kotlin_language_server",
      rivals: "kotlin.nvim",
      cmd: ["kotlin-language-server"],
      roots: ["settings.gradle", "settings.gradle.kts", "pom.xml", "build.gradle", "build.gradle.kts"],
      formatter: "ktlint",
      runs: [
        "**/pom.xml",
        "**/*.gradle",
        "**/*.gradle.kts",
        "gradlew*",
        "mvnw*",
        "**/kls-classpath*",
        "**/kotlinLspClasspath*",
        "**/node_modules",
      ],
      evidence:
        "DefaultClassPathResolver.kt: it runs each build and class path script below its root, in node_modules too.",
    },
  },
  linters: ["ktlint"],
  tools: {
    ktlint: {
      asked_by: [{ file: ".editorconfig", has: "ktlint" }],
      reads: [".editorconfig"],
      evidence: "KtlintCommandLine.kt: only its command line can name a jar of rules.",
    },
  },
});
