// Writes the generated pages, :help floe and the types for users' TypeScript.
// With --check, fails if what is there is stale instead.
import { existsSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { root } from "../environment.ts";
import { helpFiles } from "./help.ts";
import { generatedPages } from "./pages.ts";
import { userTypes } from "./user-types.ts";

const read = (path: string): string => (existsSync(join(root, path)) ? readFileSync(join(root, path), "utf8") : "");

const { proven } = (await import(join(root, "tests/servers/cases.ts"))) as { proven: Record<string, string> };
const pages = generatedPages(proven);

// The README's table of pages gives the order.
const names = [...read("README.md").matchAll(/^\| \[.*?\]\(docs\/([\w-]+)\.md\)/gm)].map(([, name]) => name);
const manual = names.map((name): [string, string] => {
  const text = pages.get(`docs/${name}.md`) ?? read(`docs/${name}.md`);
  if (text === "") throw new Error(`README.md lists docs/${name}.md, which is not there`);
  return [name, text];
});

for (const [path, text] of [...pages, ...helpFiles(manual), ["typescript/ice.d.ts", userTypes()]]) {
  if (read(path) === text) continue;
  if (!process.argv.includes("--check")) {
    writeFileSync(join(root, path), text);
  } else {
    console.error(`${path} is stale; run npm run docs`);
    process.exitCode = 1;
  }
}
