// Writes the sources that are derived, and so are not committed: Neovim's types, the two folder indexes, and the
// schema of `Ice`.
import { mkdirSync, readdirSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { root } from "./environment.ts";
import { nvimTypes } from "./nvim-types.ts";
import { readModel } from "./schema/model.ts";
import { kindsSource, schemaSource } from "./schema/shapes.ts";

const names = (folder: string): string[] =>
  readdirSync(join(root, folder))
    .filter((file) => file.endsWith(".ts") && file !== "index.ts")
    .map((file) => file.slice(0, -3))
    .sort();

const list = (name: string, folder: string): string => `export const ${name} = ${JSON.stringify(names(folder))};\n`;

mkdirSync(join(root, "types/generated"), { recursive: true });
writeFileSync(join(root, "types/generated/nvim.d.ts"), nvimTypes());
writeFileSync(join(root, "modules/index.ts"), list("features", "modules/features") + list("langs", "modules/langs"));
writeFileSync(join(root, "src/command/verbs/index.ts"), list("verbs", "src/command/verbs"));

const moduleFiles = ["modules/features", "modules/langs"].flatMap((folder) =>
  names(folder).map((name): [string, string] => [name, join(root, folder, `${name}.ts`)]),
);
export const model = readModel(new Map(moduleFiles));

mkdirSync(join(root, "src/check/generated"), { recursive: true });
writeFileSync(join(root, "src/check/generated/schema.ts"), schemaSource(model));
writeFileSync(join(root, "src/check/generated/kinds.ts"), kindsSource(model));
