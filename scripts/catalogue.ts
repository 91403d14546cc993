// The shipped modules and verbs: each is a file, or a folder with an index.ts and its helpers.
import { existsSync, readdirSync } from "node:fs";
import { join } from "node:path";
import { root } from "./environment.ts";

/** The file of each, by name and in order. */
export function filesIn(folder: string): Map<string, string> {
  const names = readdirSync(join(root, folder)).map((entry) => entry.replace(/\.ts$/, ""));
  return new Map(
    names.sort().map((name) => {
      const file = join(root, folder, `${name}.ts`);
      return [name, existsSync(file) ? file : join(root, folder, name, "index.ts")];
    }),
  );
}
