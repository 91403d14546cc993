import { symlinkSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { turnOn } from "../support/languages.ts";
import { Home, upstream } from "../support/home.ts";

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
  home.commit("parts/sub", { "s.txt": "" });
  home.write(".gitmodules", `[submodule "sub"]\n\tpath = parts/sub\n`);
  home.commit("parts/apart", { "t.txt": "" });
  symlinkSync(join(home.dir, "other/lib"), join(home.project, "linked"));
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

test("it stays for a submodule's files and through a link, and moves to a repository that is only nested", async () => {
  const files = ["parts/sub/s.txt", "linked/b.txt", "~/project/linked/new.txt", "parts/apart/t.txt"];
  expect((await foldersAfter("", files)).folders).toEqual(["project", "project", "project", "project/parts/apart"]);
});

test("home, a shared folder and a folder with no marker are no project", async () => {
  const home = new Home();
  home.commit("..", { "README.md": "" });
  const shared = home.write(join(home.base, "shared/README.md"), "");
  home.run("chmod", ["1777", join(home.base, "shared")]);
  const editor = await home.open();
  for (const file of [home.write("a.txt", ""), join(home.dir, "README.md"), shared])
    expect(await editor.get("{ require('floe').project.root(...), require('floe').projectRoot(...) }", file)).toEqual(
      [],
    );
  expect(await editor.get("require('floe').project.repository()")).toBe(home.git(".", "rev-parse", "--show-toplevel"));
});

upstream.each([
  ["a repository above a README", [".git/", "sub/README.md"]],
  ["a marker above a manifest", ["README.md", "sub/Cargo.toml"]],
  ["a manifest alone", ["go.mod"]],
])("all that ask for the project agree on %s", async (_, markers) => {
  const probe = `Ice.modules.agent.settings.command = { "mine" }`;
  const home = new Home({ plugins: true, custom: turnOn("agent", "sessions") + probe });
  const root = join(home.dir, "repo");
  const file = home.write(join(root, "sub/a.txt"), "");
  for (const marker of markers)
    if (marker === ".git/") home.commit(root);
    else home.write(join(root, marker), "");
  home.program("mine", `echo "$PWD" > '${home.base}/agent'; exec cat`);
  expect(home.floe("trust", file).stdout).toBe(`trusted ${root}\n`);

  const editor = await home.open([], { cwd: join(root, "sub") });
  await editor.keys(":edit a.txt<CR> aa");
  await expect.poll(() => home.exists(`${home.base}/agent`) && home.read(`${home.base}/agent`)).toBe(`${root}\n`);
  await editor.keys("<C-q>:1wincmd w<CR>");
  const asked = `local floe = require("floe")
    return { floe.project.root(), floe.project.root(...), floe.projectRoot(...), require("core.utils").get_root() }`;
  expect(await editor.lua(asked, file)).toEqual([root, root, root, root]);
  await editor.command("cd ~/project | enew");
  await editor.command(`edit ${file}`);
  await editor.poll("vim.fn.getcwd()").toBe(root);
  await editor.keys(":qall!<CR>");
  await editor.exited;

  await (await home.open()).sees(/Recent projects\s+~\/repo +\d/);
  const next = await home.open([], { cwd: root });
  expect(await next.get("vim.fn.bufexists(...)", file)).toBe(1);
});

test.each([`Ice.auto_chdir = "nearest"`, `table.insert(Ice.chdir_root_pattern, "Makefile")`])(
  "%s follows the nearest marker",
  async (custom) => {
    const { folders, editor } = await foldersAfter(custom, ["docs/guide.md", "~/project/src/app.txt"]);
    expect(folders).toEqual(["project/docs", "project"]);
    await editor.expectClean();
  },
);
