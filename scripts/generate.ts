// Writes the sources that are derived, and so are not committed: Neovim's types, the lists of modules and verbs, and
// the schema of `Ice`.
import { existsSync, mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { filesIn } from "./catalogue.ts";
import { root } from "./environment.ts";
import { nvimTypes } from "./nvim-types.ts";
import { readModel } from "./schema/model.ts";
import { kindsSource, schemaSource } from "./schema/shapes.ts";

function write(path: string, text: string): void {
  // `npm run watch` would take a rewritten file for a changed one.
  if (existsSync(join(root, path)) && readFileSync(join(root, path), "utf8") === text) return;
  mkdirSync(dirname(join(root, path)), { recursive: true });
  writeFileSync(join(root, path), text);
}

const list = (name: string, folder: string): string =>
  `export const ${name} = ${JSON.stringify([...filesIn(folder).keys()])};\n`;

write("types/generated/nvim.d.ts", nvimTypes());
write("src/model/generated/catalogue.ts", list("features", "modules/features") + list("langs", "modules/langs"));
write("src/command/generated/verbs.ts", list("verbs", "src/command/verbs"));

export const model = readModel(new Map([...filesIn("modules/features"), ...filesIn("modules/langs")]));

write("src/model/generated/schema.ts", schemaSource(model));
write("src/model/generated/kinds.ts", kindsSource(model));
