import * as fs from "node:fs";
import { join } from "node:path";
import { expect, onTestFinished, test } from "vitest";
import { on } from "../features/support.ts";
import { Home } from "../support/home.ts";

const KEEPING = `vim.o.backup = true\nvim.o.backupdir = vim.fn.stdpath("state") .. "/backup//"\nvim.o.backupskip = ""
vim.fn.mkdir(vim.fn.stdpath("state") .. "/backup", "p")\n`;

/** The files of Neovim's state folder that hold a text. */
const holding = (home, text) =>
  fs
    .readdirSync(home.state, { recursive: true })
    .filter((name) => fs.statSync(join(home.state, name)).isFile() && home.read(join(home.state, name)).includes(text));

async function edit(home, file, command = "write") {
  const editor = await home.open([file]);
  await editor.keys(`ddinew-secret<Esc>:${command}<CR>:preserve<CR>`);
  await editor.poll("vim.bo.modified").toBe(false);
  const whileOpen = holding(home, "-secret");
  await editor.keys(":qall<CR>");
  await editor.exited;
  return [...whileOpen, ...holding(home, "-secret")];
}

test("an ordinary file's text does reach the undo, swap, backup and ShaDa files", async () => {
  const home = new Home({ custom: KEEPING });
  const places = await edit(home, home.write("a.txt", "old-secret\n"));
  expect([...new Set(places.map((name) => name.split("/")[0]))].sort()).toEqual(["backup", "shada", "swap", "undo"]);
});

test.each([
  [".env"],
  [".env.local"],
  ["prod.env"],
  ["tls/server.key"],
  ["../.ssh/id_ed25519"],
  ["secrets/db.yaml"],
  ["link.txt"],
])("the text of %s reaches none of them", async (name) => {
  const home = new Home({ custom: `${KEEPING}table.insert(Ice.private_files, "secrets/*")` });
  home.write(name === "link.txt" ? ".env" : name, "old-secret\n");
  if (name === "link.txt") fs.symlinkSync(".env", join(home.project, name));
  expect(await edit(home, name)).toEqual([]);
  expect(home.read(name)).toBe("new-secret\n");
});

test.each([["/dev/shm"], ["/var/tmp"]])("nor does that of a temporary file under %s", async (folder) => {
  const dir = fs.mkdtempSync(join(folder, "pass."));
  onTestFinished(() => fs.rmSync(dir, { recursive: true }));
  const home = new Home({ custom: KEEPING });
  expect(await edit(home, home.write(join(dir, "mail.txt"), "old-secret\n"))).toEqual([]);
});

test("a buffer that is saved under a private name gets no undo file, and an older undo file goes", async () => {
  const home = new Home({ custom: "Ice.private_files = {}" });
  await edit(home, home.write(".env", "old-secret\n"));
  const undo = () => fs.readdirSync(join(home.state, "undo"));
  expect(undo()).toHaveLength(1);
  home.custom("init.lua", "");
  await edit(home, ".env");
  await edit(home, "draft.txt", "saveas new.pem");
  const editor = await home.open();
  await editor.command("enew | call setline(1, 'a') | write other.pem");
  expect(undo()).toEqual([]);
});

test("a session leaves private files out", async () => {
  const home = new Home({ custom: on("sessions") });
  const first = await home.open();
  await first.command(`edit ${home.write("a.txt", "")} | edit ${home.write(".env", "")}`);
  await first.keys(":qall<CR>");
  await first.exited;
  const editor = await home.open();
  expect(await editor.get("{ vim.fn.expand('%:t'), vim.fn.bufexists('.env') }")).toEqual(["a.txt", 0]);
  await editor.expectClean();
});
