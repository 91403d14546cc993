// What docs/architecture.md says of the sources, where no import shows it.
import * as fs from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { root } from "../support/home.ts";

const read = (file) => fs.readFileSync(join(root, file), "utf8");
const sources = (folder) =>
  fs
    .readdirSync(join(root, folder), { recursive: true })
    .map((file) => `${folder}/${file.replaceAll("\\", "/")}`)
    .filter((file) => file.endsWith(".ts") && !file.includes("generated"));

/** The names in code type, in the paragraph that starts so. */
function namedIn(start) {
  const paragraph = read("docs/architecture.md")
    .split("\n")
    .find((line) => line.startsWith(start));
  return [...paragraph.matchAll(/`(.+?)`/g)].map(([, name]) => name);
}

test("the page names each file that sets keys", () => {
  const SETS = /vim\.keymap\.set\(|_set_keymap\(|mapset\(|["`][nvxsoilct]?(nore)?map!? [<\w$]\S* [<:$]/;
  const setters = [...sources("src"), ...sources("modules")]
    // Import writes such lines for the user.
    .filter((file) => !file.startsWith("src/lifecycle/import/") && SETS.test(read(file)))
    .map((file) => file.replace(/^src\/|^modules\/features\//, "").replace(/^(apply\/keys\/).*/, "$1"));
  expect([...new Set(setters)].sort()).toEqual(namedIn("Every key of the plan").sort());
});

test("the page names each module that src/ looks up by name", () => {
  const modules = ["features", "langs"]
    .flatMap((folder) => fs.readdirSync(join(root, "modules", folder)))
    .map((name) => name.replace(/\.ts$/, ""));
  const LOOKUPS = [
    /(?:allModules|[iI]ce\.modules)\??(?:\.|\[")(\w+)/g,
    /\bisOn\("(\w+)"/g,
    /\bmodules\.\w+\(\(\{ name \}\) => name [!=]== "(\w+)"/g,
    /\bhost: "(\w+)"/g,
    /"floe\.modules\.(?:features|langs)\.(\w+)/g,
  ];
  const found = sources("src")
    .filter((file) => !/^src\/(foreign\/|lifecycle\/import\/|released\.ts|config\/template\.ts)/.test(file))
    .map((file) => read(file).replace(/^\s*(\/\/|\/?\*).*/gm, ""))
    .flatMap((code) => LOOKUPS.flatMap((lookup) => [...code.matchAll(lookup)].map(([, name]) => name)));
  const known = (names) => [...new Set(names.filter((name) => modules.includes(name)))].sort();
  expect(known(found)).toEqual(known(namedIn("`src/` looks up")));
});
