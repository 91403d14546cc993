import { symlinkSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { Home, root } from "../support/home.ts";

function withCompiler(options) {
  const home = new Home(options);
  home.write(join(home.data, "floe/typescript/package.json"), "{}");
  symlinkSync(join(root, "node_modules"), join(home.data, "floe/typescript/node_modules"));
  return home;
}

test("the documented TypeScript compiles and takes effect, with imports between files", async () => {
  const home = withCompiler({ name: "my home" });
  for (const [, path, code] of home
    .read(join(root, "docs/typescript.md"))
    .matchAll(/```ts\n\/\/ lua\/custom\/(.*)\n([^]*?)```/g))
    home.custom(path, code);
  home.custom("words.ts", "export const words = ['a', 'b'].map((word) => word.toUpperCase());");
  home.custom(
    "modules/more.ts",
    `import { words } from "../words";
    vim.g.words = words.join("");
    Ice.ft.set("text", () => vim.opt.path.append(vim.opt.path, "extra"));
    Ice.plugins["nvim-tree"].opts.view.width = 44;`,
  );
  expect(home.floe("compile")).toMatchObject({ status: 0, stdout: "compiled 4 files\n" });
  const editor = await home.open(["a.txt"]);
  expect(
    await editor.get("{ Ice.lsp.pyright.enabled, Ice.plugins.hop == nil, vim.g.words, vim.o.path:match('extra') }"),
  ).toEqual([true, true, "AB", "extra"]);
  expect(await editor.mapping("<Space>W")).toBe("write all");
  expect(await editor.get("vim.trim(vim.fn.execute('Greet'))")).toBe("hello");
  await editor.expectClean();
});

test("a type error keeps the last good Lua, saving compiles, and a run-time error names the TypeScript line", async () => {
  const home = withCompiler();
  const file = home.custom("init.ts", "Ice.format_on_save = true;\n");
  expect(home.floe("compile").status).toBe(0);
  home.custom("init.ts", "// A comment\nIce.format_on_save = 'yes';\n");
  expect(home.floe("compile")).toMatchObject({
    status: 1,
    stdout: expect.stringContaining(`${file}:2: Type 'string' is not assignable`),
  });

  home.custom(
    "init.ts",
    "interface Box {\n  size: number;\n}\n\nconst boxes: Box[] = [].map((box) => box);\n\nvim.g.size = boxes[0].size;\n",
  );
  const editor = await home.open([file]);
  expect(await editor.get("Ice.format_on_save")).toBe(true);
  await editor.command("write");
  await editor.sees("compiled 1 file");
  expect(home.floe("check").stdout).toMatch(new RegExp(`^${file}:7: `));
});

test("Lua of the user's own is never replaced, and a missing compiler is named", () => {
  const home = new Home({ custom: "vim.g.mine = true" });
  home.custom("init.ts", "vim.g.mine = false;");
  expect(home.floe("compile")).toMatchObject({ status: 1, stdout: expect.stringContaining("this Lua is your own") });
  expect(home.read(join(home.config, "lua/custom/init.lua"))).toBe("vim.g.mine = true");
  home.custom("init.lua", "-- only a comment");
  expect(home.floe("compile")).toMatchObject({
    status: 1,
    stderr: expect.stringMatching(/compiler is not installed.*offline/),
  });
});

test("the first compile installs the compiler with npm", () => {
  const home = new Home({ custom: "", mirror: "file:///unreachable/{owner}/{repo}" });
  home.custom("init.ts", "vim.g.mine = true;");
  // With the machine's own npm and its settings, but Floe's folders in the throwaway home.
  const xdg = {
    XDG_CONFIG_HOME: ".config",
    XDG_DATA_HOME: ".local/share",
    XDG_STATE_HOME: ".local/state",
    XDG_CACHE_HOME: ".cache",
  };
  const env = {
    ...process.env,
    FLOE_MIRROR: home.env.FLOE_MIRROR,
    FLOE_OFFLINE: "0",
    ...Object.fromEntries(Object.entries(xdg).map(([name, folder]) => [name, join(home.dir, folder)])),
  };
  expect(home.run(join(home.config, "bin/floe"), ["compile"], { env })).toMatchObject({
    status: 0,
    stdout: "compiled 1 file\n",
  });
  expect(home.exists(join(home.data, "floe/typescript/node_modules/typescript-to-lua"))).toBe(true);
});
