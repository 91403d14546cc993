import { readdirSync, readFileSync, rmSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { BARE, recordingPlugin } from "../support/fixtures.ts";
import { Home, npmTools, root, upstream, upstreamMirror } from "../support/home.ts";

const pins = JSON.parse(readFileSync(join(root, "pins.json"), "utf8"));
const INSTALLED = `vim.api.nvim_create_autocmd("User", { pattern = "FloeInstalled", command = "let g:installed = 1" })`;
const heads = (home) =>
  Object.fromEntries(
    readdirSync(home.pluginRoot).map((name) => [name, home.git(join(home.pluginRoot, name), "rev-parse", "HEAD")]),
  );

upstream(
  "a first start installs everything at its pin, and it all comes alive with no restart",
  async () => {
    const home = new Home({ mirror: upstreamMirror, custom: INSTALLED });
    home.commit(home.config);
    home.commit(".", { "a.txt": "one\n" });
    const editor = await home.open(["a.txt"]);
    await editor.keys("otyped<Esc>");
    await editor.sees(/installing plugins \d+\/\d+/);
    await editor.poll("vim.g.installed", { timeout: 100_000 }).toBe(1);

    const installed = heads(home);
    expect(Object.keys(installed)).toContain("lazy.nvim");
    for (const [name, commit] of Object.entries(installed)) {
      expect(commit, name).toBe(Object.entries(pins).find(([repo]) => repo.endsWith(`/${name}`))[1].commit);
    }
    expect(await editor.get("vim.g.colors_name")).toMatch(/^tokyonight/);
    await editor.sees(/┃ +2 +typed/);
    await editor.keys(" ff");
    await editor.sees("Find Files");
    await editor.keys("<Esc><Esc>:Floe plugins<CR>");
    await editor.sees(/lazy\.nvim.*Install \(I\)/);
    await editor.expectClean();
    await editor.quit();

    for (const manager of ["pack", "lazy"]) {
      home.custom("init.lua", `Ice.manager = "${manager}"`);
      const again = await home.open(["-n", "a.txt"], { env: { FLOE_MIRROR: "file:///nowhere/{owner}/{repo}" } });
      expect(await again.get("package.loaded.lazy ~= nil")).toBe(manager === "lazy");
      await again.keys(" ff");
      await again.sees("Find Files");
      expect(await again.notices()).toEqual([]);
      expect(heads(home)).toEqual(installed);
      expect(home.git(home.config, "status", "--porcelain")).toBe("");
    }
    expect(readdirSync(join(home.config, "lua/custom"))).toEqual(["init.lua"]);
  },
  240_000,
);

function withOnePlugin(lua = "") {
  const home = new Home({
    custom: `${BARE} ${INSTALLED} Ice.manager = "pack"; Ice.plugins.one = { "me/one", opts = {} } ${lua}`,
  });
  return { home, remote: join(home.ownMirror(), "me+one") };
}

test("a failed clone shows git's reason, the file is editable, and the next start tries again", async () => {
  const { home, remote } = withOnePlugin();
  const editor = await home.open(["a.txt"]);
  await editor.sees(/fatal: repository[^]*exist/);
  await editor.keys("ihello<Esc>:wq<CR>");
  await editor.exited;
  expect(home.read("a.txt")).toBe("hello\n");
  home.commit(remote, recordingPlugin("one"));
  await (await home.open()).poll("events").toEqual(["one sourced", "one setup"]);
});

test("a silent remote never holds up typing, and the install can be cancelled", async () => {
  const { home } = withOnePlugin();
  home.program(
    "git",
    `case "$*" in *clone*) echo $$ > "${home.base}/pid"; exec sleep 600 ;; esac; exec /usr/bin/git "$@"`,
  );
  const editor = await home.open(["a.txt"]);
  await expect.poll(() => home.exists(`${home.base}/pid`) && home.read(`${home.base}/pid`)).toMatch(/\d\n/);
  await editor.keys("ihello<Esc>");
  await editor.sees(/hello[^]*installing plugins 0\/1/);
  await editor.keys(":Floe plugins cancel<CR>");
  await editor.poll("vim.g.installed").toBe(1);
  const state = () => home.run("ps", ["-o", "stat=", "-p", home.read(`${home.base}/pid`).trim()]).stdout ?? "";
  await expect.poll(state).toMatch(/^(Z.*)?\s*$/);
  expect(home.exists(join(home.pluginRoot, "one"))).toBe(false);
});

test("the user's lock file wins; :Floe plugins shows drift, restores and cleans", async () => {
  const { home, remote } = withOnePlugin();
  const [first, second] = [home.commit(remote, recordingPlugin("one")), home.commit(remote)];
  const lock = (commit) => home.custom("lazy-lock.json", JSON.stringify({ one: { branch: "main", commit } }));
  lock(first);
  expect(home.floe("sync").status).toBe(0);
  expect(heads(home)).toEqual({ one: first });

  lock(second);
  home.commit(join(home.pluginRoot, "stale"));
  const editor = await home.open();
  await editor.sees("1 plugin not at the pinned commit");
  await editor.keys(":Floe plugins<CR>");
  await editor.sees(new RegExp(`one +floe +${first.slice(0, 7)} \\(pin ${second.slice(0, 7)}\\) +[\\d.]+ ms +start`));
  await editor.keys("RX");
  await editor.sees(new RegExp(`one +floe +${second.slice(0, 7)} +[\\d.]+ ms`));
  expect(heads(home)).toEqual({ one: second });
});

upstream("offline, nothing runs git, curl or npm to download", async () => {
  const home = new Home({
    plugins: true,
    path: [npmTools],
    custom: `Ice.modules.python.enabled = true; Ice.plugins.one = { "me/one" }`,
  });
  const calls = home.write(join(home.base, "calls"), "");
  for (const name of ["git", "curl", "wget", "npm", "tree-sitter"])
    home.program(name, `echo "${name} $*" >> "${calls}"; exit 1`);
  rmSync(join(home.pluginRoot, "hop.nvim"), { recursive: true });
  const editor = await home.open(["a.py", "b.lua"]);
  await editor.keys(":next<CR>ihello<Esc> lf");
  await editor.sees("not formatted");
  await editor.lua("require('lazy').check({ wait = true, show = false })");
  await editor.command("TSInstall ruby");
  await editor.sees(/no ruby parser.*offline/);
  await editor.command("Mason");
  await editor.sees("mason.nvim");
  await editor.settle();
  expect(home.floe("sync")).toMatchObject({ status: 1, stdout: expect.stringContaining("offline") });
  expect(
    home
      .read(calls)
      .split("\n")
      .filter((line) => /^(curl|wget|npm)|^git.* (clone|fetch|pull|ls-remote|submodule)/.test(line)),
  ).toEqual([]);
  expect(home.exists(join(home.pluginRoot, "telescope.nvim/lua"))).toBe(true);
});
