// What Floe has one of, as a module meets it: floats, terminals, progress, replacing a file, and downloads.
import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { BARE, onlineHome } from "../support/installs.ts";
import { Home, root } from "../support/home.ts";

test.each([
  ["starts a terminal", /term: true/, ["src/core/terminal.ts"]],
  // Trouble is only told where to open its own.
  ["opens a float", /relative: "(editor|cursor|win)"/, ["src/base/float.ts", "modules/features/trouble.ts"]],
  ["gives curl its limits", /--speed-time/, ["src/install/retry.ts"]],
])("one file %s", (_, sign, wanted) => {
  const files = ["src", "modules"].flatMap((top) =>
    readdirSync(join(root, top), { recursive: true }).map((file) => `${top}/${file.replaceAll("\\", "/")}`),
  );
  const sources = files.filter((file) => file.endsWith(".ts"));
  expect(sources.filter((file) => sign.test(readFileSync(join(root, file), "utf8")))).toEqual(wanted);
});

test("a float fits its lines, takes keys and goes with its buffer; one in the corner leaves the cursor", async () => {
  const editor = await new Home({ custom: BARE }).open();
  await editor.lua(`_G.shown = require("floe").windows.float({ "one" }, { title = "Mine" })
    shown.on("m", "More", function() shown.fill({ "one", "a longer second" }) end)`);
  await editor.sees(/Mine[^]*one/);
  await editor.keys("m");
  await editor.poll("{ vim.fn.winwidth(0), vim.fn.winheight(0) }").toEqual([15, 2]);
  await editor.keys("q");
  await editor.poll("vim.api.nvim_buf_is_valid(shown.buffer)").toBe(false);
  await editor.lua(`require("floe").windows.float({ "aside" }, { at = "corner" })`);
  await editor.sees("aside");
  expect(await editor.get("require('floe').windows.isFloating(0)")).toBe(false);
});

test.each([
  [0, false, false],
  [3, false, true],
  [0, true, true],
])("a terminal that ends with %i, with stays = %s, is kept: %s", async (code, stays, kept) => {
  const editor = await new Home({ custom: BARE }).open();
  await editor.lua(
    `local code, stays = ...
    _G.buffer, _G.said = vim.api.nvim_create_buf(false, true), ""
    require("floe").windows.terminal(buffer, { "sh", "-c", "echo $WORD; exit " .. code }, {
      env = { WORD = "hello" },
      stays = stays,
      onOutput = function(text) said = said .. text end,
      onExit = function(ended) vim.g.ended = ended end,
    })`,
    code,
    stays,
  );
  await editor.poll("vim.g.ended").toBe(code);
  expect(await editor.get("{ vim.trim(said), vim.api.nvim_buf_is_valid(buffer) }")).toEqual(["hello", kept]);
});

test("progress is Neovim's too, shows several lines, and neither hides a message nor asks for Enter", async () => {
  const editor = await new Home({ custom: BARE }).open();
  const before = await editor.get("vim.o.messagesopt");
  await editor.lua(`vim.ui.progress_status()
    print("my message")
    require("floe").progress("a", "first", 20)
    require("floe").progress("b", "second" .. (" word"):rep(40), 40)`);
  await editor.sees(/Floe: first[^]*Floe: second[^]*my message/);
  expect(await editor.get("{ vim.ui.progress_status(), vim.o.messagesopt }")).toEqual(["30%%(2) ", before]);
  await editor.lua(`require("floe").progress("a") require("floe").progress("b")`);
  await editor.poll("vim.ui.progress_status()").toBe("");
  await expect.poll(() => editor.screen()).not.toContain("Floe: ");
});

test("a file or folder is replaced whole or not at all, and nothing is left beside it", async () => {
  const home = new Home({ custom: BARE });
  const folder = join(home.write("place/it/old", "old"), "..");
  const editor = await home.open();
  const replace = (body, race = "nil") =>
    editor.lua(
      `local files = require("floe").files
      return (pcall(files.replace, ..., function(draft) ${body} end, ${race}))`,
      folder,
    );
  const all = () => readdirSync(join(folder, ".."), { recursive: true }).sort();
  const fill = `files.write(draft .. "/new", "new")`;

  expect([await replace(`${fill} error("no")`), await replace("")]).toEqual([false, false]);
  expect(await editor.get(`require("floe").files.tryWrite(..., "text")`, folder)).toBe(false);
  expect([await replace(fill, '"first"'), all()]).toEqual([true, ["it", join("it", "old")]]);
  expect([await replace(fill), all()]).toEqual([true, ["it", join("it", "new")]]);
  expect([await replace(`files.write(draft, "file")`), all()]).toEqual([true, ["it"]]);
  expect(home.read(folder)).toBe("file");
});

test("a download is tried again after a passing fault, but not after a lasting one, and never offline", async () => {
  const { home, network } = await onlineHome({ custom: BARE });
  home.write(join(home.base, "network/web/there"), "its text");
  const download = (editor, name) =>
    editor.get(`{ pcall(require("floe").jobs.download, ...) }`, `https://downloads.invalid/${name}`);
  const editor = await home.open();
  for (const fault of [503, "drop"]) {
    network.faults({ match: "there", fault, times: 1 });
    expect([await download(editor, "there"), network.requests().length]).toEqual([[true, "its text"], 2]);
  }
  expect(await download(editor, "absent")).toEqual([false, expect.stringContaining("404")]);
  expect(network.requests()).toHaveLength(1);
  const offline = await home.open([], { env: { FLOE_OFFLINE: "1" } });
  expect([(await download(offline, "there"))[0], network.requests()]).toEqual([false, []]);
});
