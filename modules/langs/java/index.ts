import { defineLanguage, plugin } from "../../../src/api";
import defer * as java from "./support";

export default defineLanguage({
  description: "Java",
  filetypes: ["java"],
  parsers: ["java"],
  lsp: {
    jdtls: {
      peers: "java_language_server",
      rivals: "nvim-java",
      cmd: ["jdtls"],
      arguments: (root) => java.workspace(root),
      roots: ["settings.gradle", "settings.gradle.kts", "pom.xml", "build.gradle", "build.gradle.kts"],
      formatter: "google-java-format",
      runs: [
        "**/pom.xml",
        "**/*.gradle",
        "**/*.gradle.kts",
        "gradlew*",
        "mvnw*",
        "**/.project",
        "**/.factorypath",
        ".settings",
      ],
      evidence:
        "managers/*Importer.java: it imports Maven, Gradle and Eclipse builds, and links .settings into any other.",
    },
  },
  tools: {
    "google-java-format": {
      reads: [],
      evidence: "Main.java: it reads no config, and starts no program.",
    },
  },
  // It adds jdtls's refactorings, and opens the classes of libraries, for whoever starts the server.
  plugins: {
    jdtls: plugin("mfussenegger/nvim-jdtls", {
      main: "jdtls",
      ft: "java",
      reads: [],
      evidence: "plugin/jdtls.lua: unasked, it only has a running server decompile a class file.",
    }),
  },
  tasks: {
    run: ["java"],
    test: (context) => java.test(context, true),
    test_file: (context) => java.test(context, false),
    switch: (context) => java.switchFile(context),
  },
  exports: { essentials: { jdtls: () => java.essentials() } },
});
