import { join } from "node:path";
import { expect, test } from "vitest";
import { Home } from "../support/home.ts";

const FILES = {
  "docs/README.md": "",
  "docs/guide.md": "",
  "src/app.txt": "app\n",
  "web/package.json": "{}",
  "web/a.txt": "",
};

/** Opens each file in turn, and returns the working directory after each, from the home. */
async function foldersAfter(custom, files, from = "project") {
  const home = new Home({ custom });
  home.commit(".", FILES);
  home.commit("../other", { "lib/b.txt": "" });
  home.commit("vendor/kit", { "c.txt": "" });
  for (const file of ["../plain/README.md", "../plain/deep/d.txt", "../loose/e.txt", "../README.md"])
    home.write(file, "");
  for (const folder of [
    "../tool/node_modules/kit",
    "../env/lib/python3.11/site-packages/kit",
    "../go/pkg/mod/kit",
    "../.cargo/registry/kit",
  ])
    home.write(join(folder, "README.md"), "");
  const editor = await home.open([], { cwd: join(home.dir, from) });
  const folders = [];
  for (const file of files) {
    await editor.command(`edit ${file}`);
    await editor.settle();
    folders.push((await editor.get("vim.fn.getcwd()")).slice(home.dir.length + 1));
  }
  return { folders, editor };
}

test("the folder stays within a repository, whatever markers its subfolders have", async () => {
  const { folders, editor } = await foldersAfter("", ["docs/guide.md", "web/a.txt", "src/app.txt"]);
  expect(folders).toEqual(["project", "project", "project"]);
  expect(await editor.lines()).toEqual(["app"]);
});

test("a subfolder that the user started in stays too", async () => {
  expect((await foldersAfter("", ["a.txt", "../src/app.txt"], "project/web")).folders).toEqual([
    "project/web",
    "project/web",
  ]);
});

test("it moves to another project, and never to the home", async () => {
  const { folders } = await foldersAfter("", [
    "~/other/lib/b.txt",
    "~/plain/deep/d.txt",
    "~/loose/e.txt",
    "~/project/docs/guide.md",
  ]);
  expect(folders).toEqual(["other", "plain", "plain", "project"]);
});

test("it stays for the files of a dependency or a toolchain", async () => {
  const files = [
    "~/tool/node_modules/kit/README.md",
    "~/env/lib/python3.11/site-packages/kit/README.md",
    "~/go/pkg/mod/kit/README.md",
    "~/.cargo/registry/kit/README.md",
    "vendor/kit/c.txt",
    "$VIMRUNTIME/filetype.lua",
  ];
  expect((await foldersAfter("", files)).folders).toEqual(files.map(() => "project"));
});

test.each([`Ice.auto_chdir = "nearest"`, `table.insert(Ice.chdir_root_pattern, "Makefile")`])(
  "%s follows the nearest marker",
  async (custom) => {
    const { folders, editor } = await foldersAfter(custom, ["docs/guide.md", "~/project/src/app.txt"]);
    expect(folders).toEqual(["project/docs", "project"]);
    await editor.expectClean();
  },
);
