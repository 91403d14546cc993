// Keeps the floors of docs/architecture.md. Imports of types count too.
const FLOORS = [
  "base",
  "model",
  "trust",
  "core",
  "config",
  "check",
  "resolve",
  "install",
  "manager",
  "language",
  "tasks",
  "apply",
  "ui",
  "foreign",
  "inspect",
  "lifecycle",
  "command",
];

const rule = (name, from, to) => ({ name, severity: "error", from, to });

export default {
  forbidden: [
    ...FLOORS.map((floor, index) =>
      rule(
        `${floor}-imports-only-lower-floors`,
        { path: `^src/${floor}/` },
        { pathNot: `^src/(${FLOORS.slice(0, index + 1).join("|")})/` },
      ),
    ),
    rule("every-folder-is-a-floor", { path: `^src/(?!(api|${FLOORS.join("|")})/)[^/]+/` }, {}),
    rule("src-does-not-import-modules", { path: "^src/" }, { path: "^modules/" }),
    // JavaScript's tools serve several languages.
    rule(
      "a-module-imports-the-api-and-its-own-folder",
      { path: "^(modules/[^/]+/[^/.]+)" },
      { pathNot: ["^src/api\\.ts$", "^$1/", "^modules/langs/typescript/web_code\\.ts$"] },
    ),
    rule("nothing-imports-the-names-of-earlier-releases", {}, { path: "^src/released\\.ts$" }),
    rule("no-circle-of-files", {}, { circular: true }),
    { ...rule("no-circle-of-folders", {}, { circular: true }), scope: "folder" },
    rule("every-import-resolves", {}, { couldNotResolve: true }),
  ],
  options: { tsPreCompilationDeps: true, tsConfig: { fileName: "tsconfig.json" } },
};
