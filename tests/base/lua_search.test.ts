// `LuaChanges` of src/base/patches.ts, against the sources and a running editor.
import * as fs from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { Home, provided, root, upstream } from "../support/home.ts";

const read = (file) => fs.readFileSync(join(root, file), "utf8");
const LISTED = [
  ...read("src/base/patches.ts")
    .split("interface LuaChanges")[1]
    .matchAll(/^ {2}"(.+)": true;$/gm),
].map(([, name]) => name);

/** It takes a download, or an update that was cut off, to see these. */
const RARE = ["package.cpath: modules/features/completion/blink/matcher.ts", "package.loaders: init.lua"];

/** These set the paths of another Neovim, which they start. */
const FOR_CHILDREN = ["modules/features/picker/fzf_lua/guards.ts", "src/lifecycle/import/compare/start.ts"];

const LOOK = `function _G.look()
  local found = { path = package.path, cpath = package.cpath, hooks = {} }
  local function note(what, functions)
    for _, each in pairs(functions) do table.insert(found.hooks, what .. ": " .. debug.getinfo(each, "S").source) end
  end
  note("package.loaders", package.loaders)
  note("package.preload", package.preload)
  note("_G's metatable", getmetatable(_G) or {})
  return found
end\n`;

async function changes(options, manager) {
  const custom = `${LOOK}Ice.manager = "${manager}"\n_G.early = look()\nvim.keymap.set("n", "<F4>", "a")`;
  const home = new Home({ ...options, custom });
  const script = home.write("../look.lua", `${LOOK}vim.loader.enable() io.write(vim.json.encode(look()))`);
  const clean = JSON.parse(home.run(provided.nvim, ["--clean", "-l", script]).stdout);
  const editor = await home.open([home.write("a.txt", "")]);
  await editor.settle();
  const [early, late] = await editor.get("{ early, (require('floe') and look()) }");
  const found = [...early.hooks, ...late.hooks]
    .filter((hook) => !clean.hooks.includes(hook))
    .map((hook) => hook.replace(/@.*\/lua\/floe\/(.*)\.lua$/, "src/$1.ts").replace(/@.*\/opt\/([^/]+).*/, "$1"));
  for (const field of ["path", "cpath"]) {
    const absolute = clean[field].split(";").filter((entry) => entry.startsWith("/"));
    expect(late[field]).toBe(absolute.join(";"));
    if (late[field] !== clean[field]) found.push(`package.${field}: src/trust/guards.ts`);
  }
  expect(late.hooks.filter((hook) => hook.includes("config/chunk"))).toEqual([]);
  // vim.loader's are in the clean editor too, and Floe turns it on.
  expect(await editor.get("vim.loader.enabled")).toBe(true);
  return [...new Set(found)].sort();
}

// A folder's index.ts compiles to a file of the folder's name.
const usual = LISTED.filter((name) => !RARE.includes(name)).map((name) => name.replace("/index.ts", ".ts"));

test("under pack, the editor has the listed changes and no others", async () => {
  expect(await changes({}, "pack")).toEqual([...usual].sort());
});

upstream("under lazy.nvim, it has that one's loader too", async () => {
  const expected = [...usual, "package.loaders: lazy.nvim"];
  expect(await changes({ plugins: true }, "lazy")).toEqual(expected.sort());
});

test("no other file makes such a change", () => {
  const sources = ["src", "modules"].flatMap((folder) =>
    fs.readdirSync(join(root, folder), { recursive: true }).map((file) => `${folder}/${file.replaceAll("\\", "/")}`),
  );
  const CHANGE = /package\.(c?path|loaders|preload)|package as [^;]*(path|loaders|preload)|setmetatable\(_G/;
  const code = (file) => read(file).replace(/^\s*(\/\/|\/?\*).*/gm, "");
  const found = ["init.lua", ...sources.filter((file) => file.endsWith(".ts") && !file.includes("generated"))].filter(
    (file) => !FOR_CHILDREN.includes(file) && file !== "src/base/patches.ts" && CHANGE.test(code(file)),
  );
  expect(found.sort()).toEqual([...new Set(LISTED.map((name) => name.split(": ")[1]))].sort());
});
