// Compiles src/ and modules/ to lua/floe/, and writes the annotations and reference of `Ice`.
// With --check, fails if what is there differs instead.
import { existsSync, mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { dirname, join, relative, sep } from "node:path";
import ts from "typescript";
import tstl from "typescript-to-lua";
import { root } from "./environment.ts";
import { model } from "./generate.ts";
import { annotations } from "./schema/annotations.ts";
import { reference } from "./schema/reference.ts";

const output = join(root, "lua/floe");

/** Everything compiled lives under `floe.`, so that it cannot collide with a plugin. */
const rehome = (name: string): string => `floe.${name.replace(/^src\./, "")}`;

function compile(): Map<string, string> {
  const files = new Map<string, string>();
  const { diagnostics } = tstl.transpileProject(join(root, "tsconfig.json"), {}, (file, code) => {
    const path = relative(join(root, "lua"), file).replaceAll(sep, "/");
    const source = path === "lualib_bundle.lua" ? "TypeScriptToLua's library" : path.replace(/\.lua$/, ".ts");
    const lua = code
      .replace(/\brequire\("((?:src|modules)\.[\w.]+|lualib_bundle)"\)/g, (_, name) => `require("${rehome(name)}")`)
      .replace(/ +$/gm, "");
    files.set(path.replace(/^src\//, ""), `-- Generated from ${source}. Do not edit.\n${lua}`);
  });
  if (diagnostics.length > 0) {
    const host = { getCanonicalFileName: String, getCurrentDirectory: () => root, getNewLine: () => "\n" };
    console.error(ts.formatDiagnostics(diagnostics, host));
    process.exit(1);
  }
  return files;
}

const wanted = compile();
wanted.set("annotations/ice.lua", annotations(model));
wanted.set("../../docs/reference.md", reference(model));
const present = existsSync(output) ? readdirSync(output, { recursive: true, encoding: "utf8" }) : [];
const extra = present.filter((path) => path.endsWith(".lua") && !wanted.has(path.replaceAll(sep, "/")));
const changed = [...wanted].filter(
  ([path, code]) => !existsSync(join(output, path)) || readFileSync(join(output, path), "utf8") !== code,
);

if (process.argv.includes("--check")) {
  for (const path of [...extra, ...changed.map(([path]) => path)]) {
    console.error(`${join("lua/floe", path)} does not match the source; run npm run build`);
    process.exitCode = 1;
  }
} else {
  for (const path of extra) rmSync(join(output, path));
  for (const [path, code] of changed) {
    mkdirSync(dirname(join(output, path)), { recursive: true });
    writeFileSync(join(output, path), code);
  }
}
