// Compiles src/ and modules/ to lua/floe/, and writes the annotations and references of `Ice` and `require("floe")`.
// With --check, fails if what is there differs instead.
import { existsSync, mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { dirname, join, sep } from "node:path";
import { root } from "./environment.ts";
import { model } from "./generate.ts";
import { compile } from "./lua/compile.ts";
import { annotations } from "./schema/annotations.ts";
import { apiAnnotations, apiReference, readApi } from "./schema/api.ts";
import { reference } from "./schema/reference.ts";

const output = join(root, "lua/floe");

function compileOrExit(): Map<string, string> {
  try {
    return compile(root);
  } catch (error) {
    console.error((error as Error).message);
    process.exit(1);
  }
}

const wanted = compileOrExit();
const api = readApi(new Set(model.records.keys()));
wanted.set("annotations/floe.lua", apiAnnotations(api));
wanted.set("../../docs/api.md", apiReference(api));
wanted.set("annotations/ice.lua", annotations(model));
wanted.set("../../docs/reference.md", reference(model));
const present = existsSync(output) ? readdirSync(output, { recursive: true, encoding: "utf8" }) : [];
const extra = present.filter((path) => path.endsWith(".lua") && !wanted.has(path.replaceAll(sep, "/")));
const changed = [...wanted].filter(
  ([path, code]) => !existsSync(join(output, path)) || readFileSync(join(output, path), "utf8") !== code,
);

if (process.argv.includes("--check")) {
  for (const path of [...extra, ...changed.map(([path]) => path)]) {
    console.error(`${join("lua/floe", path)} does not match the source; run npm run build:lua`);
    process.exitCode = 1;
  }
} else {
  for (const path of extra) rmSync(join(output, path));
  for (const [path, code] of changed) {
    mkdirSync(dirname(join(output, path)), { recursive: true });
    writeFileSync(join(output, path), code);
  }
}
