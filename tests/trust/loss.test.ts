import * as fs from "node:fs";
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { BARE, recordingPlugin } from "../support/fixtures.ts";
import { Home, provided, upstream } from "../support/home.ts";

const TEXT = "local first = 1\nlocal second = 2\nlocal third = first + second\nreturn third\n";
const ON_SAVE = "Ice.format_on_save = true\nIce.modules.format.settings.timeout = 20000\n";

describe("the text stays whole, with a notice, when a formatter", () => {
  for (const [fault, script, said, custom = ""] of [
    ["crashes", "head -1; kill -SEGV $$", /ended by signal 11/],
    ["is killed after most of its output", "head -3; kill -KILL $$", /ended by signal 9/],
    ["prints an error and exits 0", "echo 'error: no config'", /drops most of the text.*error: no config/],
    ["prints a long usage text", "yes 'Usage: stylua [options] <files>' | head -50", /drops most of the text/],
    [
      "crashes while it rewrites a file",
      'head -3 "$1" > "$1.new"; mv "$1.new" "$1"; kill -ABRT $$',
      /ended by signal 6/,
      `Ice.plugins.conform.opts.formatters.stylua = { args = { "$FILENAME" }, stdin = false }`,
    ],
  ]) {
    upstream(fault, async () => {
      const home = new Home({ plugins: true, custom: ON_SAVE + custom });
      home.program("stylua", script);
      const editor = await home.open([home.write("a.lua", TEXT)]);
      await editor.keys(":write<CR>");
      await editor.sees(said);
      expect(home.read("a.lua")).toBe(TEXT);
      await editor.lua(`require("conform").format({ async = true, quiet = true }, function() _G.done = true end)`);
      await editor.poll("_G.done").toBe(true);
      expect(`${(await editor.lines()).join("\n")}\n`).toBe(TEXT);
    });
  }

  test("is a server whose edit drops it", async () => {
    const server = `function() return { is_closing = function() return false end, terminate = function() end, notify = function() return true end,
      request = function(method, _, answer)
        local all = { start = { line = 0, character = 0 }, ["end"] = { line = 4, character = 0 } }
        answer(nil, method == "initialize" and { capabilities = { documentFormattingProvider = true } } or { { range = all, newText = "oops" } })
        return true, 1
      end } end`;
    const home = new Home({
      custom: `${ON_SAVE}Ice.lsp.mine = { filetypes = { "lua" }, setup = { cmd = ${server} } }`,
    });
    const editor = await home.open([home.write("a.lua", TEXT)]);
    await editor.poll("#vim.lsp.get_clients()").toBe(1);
    await editor.keys(":write<CR>");
    await editor.sees("drops most of the text");
    expect(home.read("a.lua")).toBe(TEXT);
  });

  upstream("crashes during :wq", async () => {
    const home = new Home({ plugins: true, custom: ON_SAVE });
    home.program("stylua", "head -1; kill -SEGV $$");
    const editor = await home.open([home.write("a.lua", TEXT)]);
    await editor.keys(":wq<CR>");
    await editor.exited;
    await (await home.open()).sees(/when you last quit, ~\/project\/a\.lua was not formatted/);
    expect((await (await home.open()).notices()).join()).not.toContain("not formatted");
    expect(home.run(provided.nvim, ["--headless", "a.lua", "+wq"]).stderr).toMatch(
      /a\.lua was not formatted.*signal 11/,
    );
    expect(home.read("a.lua")).toBe(TEXT);
  });
});

upstream("output that only drops blanks, brackets and some lines is taken", async () => {
  const home = new Home({ plugins: true, custom: ON_SAVE });
  home.program("stylua", "tail -n +2 | tr -d '();' | tr -s ' \\n'");
  const editor = await home.open([
    home.write("a.lua", `local unused = 0\nreturn${" ".repeat(900)}((((((one))))));;;\n\n\n-- two three\n`),
  ]);
  await editor.command("write");
  expect(home.read("a.lua")).toBe("return one\n-- two three\n");
});

describe("an unsaved buffer is asked about", () => {
  for (const [way, act] of Object.entries({
    "when bufferline closes its group": (editor) => editor.keys(":BufferLineGroupClose ungrouped<CR>"),
    "when the tree deletes its file": async (editor) => {
      await editor.command("NvimTreeFindFile");
      await editor.keys("d");
      await editor.sees("Remove a.txt?");
      await editor.keys("y<CR>");
    },
    "when the tree deletes its folder": async (editor) => {
      await editor.command("NvimTreeFindFile");
      await editor.keys("Pd");
      await editor.sees("Remove inner?");
      await editor.keys("y<CR>");
    },
  })) {
    upstream(way, async () => {
      const home = new Home({ plugins: true });
      const editor = await home.open([home.write("inner/a.txt", "old\n"), home.write("b.txt", "")]);
      await editor.keys("ccunsaved<Esc>");
      await act(editor);
      await editor.sees('Save changes to "a.txt"?');
      await editor.keys("c");
      await expect.poll(async () => (await editor.dismiss(), (await editor.nvim.mode).blocking)).toBe(false);
      expect(await editor.get("vim.fn.getbufline(1, 1, '$')")).toEqual(["unsaved"]);
    });
  }
});

upstream("the buffer of a file that the tree deletes goes, once its changes are given up", async () => {
  const home = new Home({ plugins: true });
  const editor = await home.open([home.write("a.txt", "old\n"), home.write("b.txt", "")]);
  await editor.keys("ccunsaved<Esc>");
  await editor.command("NvimTreeFindFile");
  await editor.keys("d");
  await editor.sees("Remove a.txt?");
  await editor.keys("y<CR>");
  await editor.sees('Save changes to "a.txt"?');
  await editor.keys("n");
  await expect.poll(async () => (await editor.dismiss(), (await editor.nvim.mode).blocking)).toBe(false);
  // A question serves requests while it waits, so one may be answered before the key is.
  await editor.poll("vim.fn.buflisted(1)").toBe(0);
  expect(home.exists("a.txt")).toBe(false);
});

describe("in a plugin's folder", () => {
  function installed(manager = "pack") {
    const home = new Home({ custom: `${BARE} Ice.manager = "${manager}"\nIce.plugins.one = { "me/one" }` });
    const source = join(home.ownMirror(), "me+one");
    const commits = [home.commit(source, recordingPlugin("one")), home.commit(source, { "second.txt": "" })];
    expect(home.floe("sync", "--only", "plugins").status).toBe(0);
    const pin = (commit) => home.custom("lazy-lock.json", JSON.stringify({ one: { branch: "main", commit } }));
    return {
      home,
      source,
      commits,
      pin,
      dir: join(home.pluginRoot, "one"),
      lock: join(home.config, "lua/custom/lazy-lock.json"),
    };
  }
  const setAside = (home) =>
    fs.readdirSync(join(home.data, "floe/set-aside")).map((name) => join(home.data, "floe/set-aside", name));

  test("sync restores a deleted file, and keeps a branch, a new file and an edit", () => {
    const { home, dir } = installed();
    home.git(dir, "checkout", "--quiet", "-b", "mine");
    const commit = home.commit(dir, { "committed.txt": "mine" });
    home.write(join(dir, "new.txt"), "new");
    home.write(join(dir, "plugin/one.lua"), "-- edited");
    fs.rmSync(join(dir, "lua/one.lua"));
    expect(home.floe("sync", "--only", "plugins")).toMatchObject({
      status: 0,
      stderr: expect.stringContaining("branch mine"),
    });
    expect([home.git(dir, "rev-parse", "mine"), home.git(dir, "status", "--porcelain")]).toEqual([
      commit,
      "M plugin/one.lua\n?? new.txt",
    ]);
  });

  test("commits on no branch get one before the plugin moves", () => {
    const { home, dir, commits } = installed();
    const commit = home.commit(dir, { "committed.txt": "mine" });
    const [branch] = home.floe("sync", "--only", "plugins").stderr.match(/floe-kept-\S+/);
    expect([home.git(dir, "rev-parse", branch), home.git(dir, "rev-parse", "HEAD")]).toEqual([commit, commits[1]]);
  });

  test("a folder that git cannot read is set aside, and the message says where", () => {
    const { home, dir } = installed();
    home.write(join(dir, "new.txt"), "new");
    fs.rmSync(join(dir, ".git/HEAD"));
    const { status, stderr } = home.floe("sync", "--only", "plugins");
    const [aside] = setAside(home);
    expect([status, home.read(join(aside, "new.txt")), fs.readdirSync(home.pluginRoot)]).toEqual([0, "new", ["one"]]);
    expect(stderr).toContain(aside.replace(home.dir, "~"));
  });

  test("clean deletes a plain clone, and sets aside one with a stash", () => {
    const { home, dir } = installed();
    fs.cpSync(dir, join(home.pluginRoot, "plain"), { recursive: true });
    home.write(join(dir, "plugin/one.lua"), "-- edited");
    home.git(dir, "stash");
    home.custom("init.lua", `${BARE} Ice.manager = "pack"`);
    expect(home.floe("plugins", "clean").status).toBe(0);
    expect([
      fs.readdirSync(home.pluginRoot),
      setAside(home).map((each) => home.git(each, "stash", "show", "--name-only")),
    ]).toEqual([[], ["plugin/one.lua"]]);
  });

  upstream("so does :Lazy clean", async () => {
    const { home, dir } = installed("lazy");
    home.write(join(dir, "new.txt"), "new");
    home.custom("init.lua", BARE);
    const editor = await home.open();
    await editor.command("Lazy! clean");
    expect([home.exists(dir), home.read(join(setAside(home)[0], "new.txt"))]).toEqual([false, "new"]);
  });

  test("so does a bundle that replaces it", () => {
    const { home, dir } = installed();
    home.floe("bundle", "all.tar");
    home.write(join(dir, "new.txt"), "new");
    expect(home.floe("sync", "--from", "all.tar").status).toBe(0);
    expect([home.exists(join(dir, "new.txt")), home.read(join(setAside(home)[0], "new.txt"))]).toEqual([false, "new"]);
  });

  test.each([
    ["cut short", (text) => text.slice(0, -20), /not valid JSON/],
    ["empty", () => "", /it is empty/],
    ["full of conflict markers", (text) => `<<<<<<< HEAD\n${text}\n=======\n>>>>>>> theirs\n`, /not valid JSON/],
    [
      "wrong in that plugin's entry",
      (text) => text.replace(/"commit":"./, '"commit":"z'),
      /its pin in .* cannot be read/,
    ],
  ])("a lock file that is %s is named, and nothing is pinned anew, however often", async (_, damage, said) => {
    const { home, dir, lock, pin, commits } = installed();
    const damaged = damage(home.read(pin(commits[0])));
    home.write(lock, damaged);
    fs.rmSync(dir, { recursive: true });
    await (await home.open()).sees(/lazy-lock\.json/);
    for (const round of [1, 2]) {
      const { status, stdout } = home.floe("sync");
      expect([status, home.read(lock), home.exists(dir)], `round ${round}`).toEqual([1, damaged, false]);
      expect(stdout).toMatch(said);
    }
    pin(commits[0]);
    expect(home.floe("sync", "--only", "plugins").status).toBe(0);
    expect(home.git(dir, "rev-parse", "HEAD")).toBe(commits[0]);
  });
});
