import * as fs from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { compile } from "../../scripts/lua/compile.ts";
import { Home, provided, root } from "../support/home.ts";

const HEAVY = `print("loaded");
export const size = 3;
export function twice(amount: number): number { return amount * 2; }
export function pair(): LuaMultiReturn<[number, string]> { return $multi(1, "b"); }
export interface Shape { side: number }`;

/** Compiles a small project as Floe is compiled. */
function project(main) {
  const home = new Home();
  const config = JSON.parse(fs.readFileSync(join(root, "tsconfig.json"), "utf8"));
  home.write("tsconfig.json", JSON.stringify({ ...config, include: ["src"] }));
  home.write("src/heavy/index.ts", HEAVY);
  home.write("src/main.ts", main);
  fs.symlinkSync(join(root, "node_modules"), join(home.project, "node_modules"));
  return { home, files: compile(home.project) };
}

test("a deferred file loads at its first use, once, and is the real module in every kind of use", () => {
  const { home, files } = project(`import defer * as heavy from "./heavy/index";
    export function run(): void {
      const shape: heavy.Shape = { side: heavy.twice(heavy.size) };
      const { size } = heavy;
      const [one, letter] = heavy.pair();
      const same = { heavy: heavy }.heavy === (_G.package.loaded["floe.heavy"] as unknown);
      const shadow = (heavy: number): number => heavy + 1;
      print(shape.side, size, one, letter, same, shadow(1), [1].map((each) => heavy.twice(each))[0]);
    }`);
  for (const [path, code] of files) home.write(join("out/lua/floe", path), code);
  home.write(
    "run.lua",
    `vim.opt.rtp = "out"\nlocal main = require("floe.main")\nprint("ready")\nmain.run()\nmain.run()`,
  );
  const line = "6 3 1 b true 2 2";
  expect(home.run(provided.nvim, ["--clean", "-l", "run.lua"]).stderr.trim().split(/\r?\n/)).toEqual([
    "ready",
    "loaded",
    line,
    line,
  ]);
});

test("an ordinary import is left as it is", () => {
  const { files } = project(`import * as heavy from "./heavy/index";\nexport const size = heavy.size;`);
  expect(files.get("main.lua")).toContain(`local heavy = require("floe.heavy")`);
});

test("a use that could not be deferred is an error at its line", () => {
  expect(() =>
    project(`import defer * as heavy from "./heavy/index";
      export const size = heavy.size;
      export const wrap = () => ({ heavy });
      export { heavy };`),
  ).toThrow(/main\.ts\(2,.*used as its file loads[^]*main\.ts\(3,.*heavy: heavy[^]*main\.ts\(4,.*cannot be exported/);
});
