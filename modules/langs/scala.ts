import { defineLanguage } from "../../src/api";

/** Whether scalafmt's config may ask for anything but a plain release. HOCON can include files and join quoted parts. */
function hasOddVersion(this: void, text: string): boolean {
  const [bare] = string.gsub(`${text}\n`, '"', "");
  const [rest] = string.gsub(bare, "version *[=:] *[%d.]+%-?R?C?%d*[ \r]*\n", "");
  return rest.includes("version") || text.includes("\\u") || string.find(text, "include%f[%W]")[0] !== undefined;
}

export default defineLanguage({
  description: "Scala",
  filetypes: ["scala"],
  parsers: ["scala"],
  lsp: {
    metals: {
      rivals: "nvim-metals",
      cmd: ["metals"],
      roots: ["build.sbt", "build.sc", "build.gradle", "pom.xml"],
      formatter: "scalafmt",
      package: false,
      runs: true,
      evidence: "Not shown: a way to keep it from the build tool, which runs the build and its macros.",
    },
  },
  tools: {
    scalafmt: {
      package: false,
      runs: [{ file: ".scalafmt.conf", has: hasOddVersion }],
      evidence:
        "ScalafmtVersion.scala: it fetches and runs the release that `version` names, whose suffix may be any text.",
    },
  },
});
