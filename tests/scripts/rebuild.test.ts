import * as fs from "node:fs";
import { join, relative } from "node:path";
import { expect, test } from "vitest";
import { compile } from "../../scripts/lua/compile.ts";
import { Rebuilder } from "../../scripts/lua/rebuild.ts";
import { Home, root } from "../support/home.ts";

const tool = (receiver) => `export declare const tool: { run(${receiver}): void };\n`;

test("after each kind of save, the Lua is that of a whole build, and only what may differ was compiled", () => {
  const home = new Home();
  const config = JSON.parse(fs.readFileSync(join(root, "tsconfig.json"), "utf8"));
  home.write("tsconfig.json", JSON.stringify({ ...config, include: ["src"] }));
  fs.symlinkSync(join(root, "node_modules"), join(home.project, "node_modules"));
  const rebuilder = new Rebuilder(home.project);
  const output = join(home.project, "lua/floe");
  const built = () => {
    const paths = fs.readdirSync(output, { recursive: true }).filter((path) => path.endsWith(".lua"));
    return new Map(paths.map((path) => [path.replaceAll("\\", "/"), home.read(join(output, path))]));
  };
  /** Returns the files that were compiled, in order. */
  function save(files) {
    for (const [name, text] of Object.entries(files)) {
      if (text === undefined) fs.rmSync(join(home.project, "src", name));
      else home.write(`src/${name}`, text);
    }
    rebuilder.look();
    const steps = [];
    for (let step; (step = rebuilder.step());) steps.push(step);
    return steps.map(
      ({ source, complaints }) => relative(join(home.project, "src"), source) + (complaints && " fails"),
    );
  }

  save({
    "tool.ts": tool("this: void"),
    "main.ts": `import { tool } from "./tool";\ntool.run();`,
    "leaf.ts": "export const a = 1;",
  });
  expect(built()).toEqual(compile(home.project));
  expect(save({})).toEqual([]);
  expect(save({ "leaf.ts": "export const a = 22;" })).toEqual(["leaf.ts"]);

  // A type alone changes how another file calls.
  expect(save({ "tool.ts": tool("this: object") })).toEqual(["tool.ts", "main.ts"]);
  expect(built().get("main.lua")).toContain("tool:run()");

  const good = built();
  expect(save({ "leaf.ts": `export const a: number = "b";` })).toEqual(["leaf.ts fails"]);
  expect(built()).toEqual(good);

  // The compiler's library gains a helper, and keeps the one that another file uses.
  save({ "leaf.ts": "export const a = [1].map((each) => each);" });
  save({ "more.ts": "export const b = [1].includes(1);" });
  expect(built()).toEqual(compile(home.project));

  save({ "more.ts": undefined, "more/index.ts": "export const b = [2].includes(1);" });
  expect(built()).toEqual(compile(home.project));
  expect(save({ "tool.ts": undefined })).toContain("main.ts fails");
  expect(built().has("tool.lua")).toBe(false);
});
