// Installs over HTTP, which makes partial clones, from servers that misbehave.
import { renameSync, rmSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { ATTACHED, expectServed, FAULTY, pyright, turnOn } from "../support/languages.ts";
import { npmTools, provided, upstream } from "../support/home.ts";
import { BARE, offerGrammars, onlineHome, output, servePlugins } from "../support/installs.ts";

const SLOW = { timeout: 90_000 };
const real = (name) => `exec '${join(npmTools, name)}' "$@"`;
const PYRIGHT = { pyright: { bin: "pyright-langserver", script: `exec '${pyright}' "$@"` } };

upstream(
  "a newcomer opens three files, and ends with servers, parsers and formatters",
  async () => {
    const { home, network } = await onlineHome();
    // A busy machine is silent for a while as it packs a grammar.
    home.env.GIT_HTTP_LOW_SPEED_TIME = "60";
    servePlugins(home, network.repositories);
    const recording = (name) => ({ script: `echo ${name} >> '${home.base}/ran'; exec cat` });
    network.registry({
      ...PYRIGHT,
      "typescript-language-server": { script: real("typescript-language-server") },
      prettier: { script: real("prettier") },
      // npm has none of these.
      black: recording("black"),
      stylua: recording("stylua"),
      "lua-language-server": { script: `echo lua-language-server >> '${home.base}/ran'; exec sleep 600` },
    });
    const grammars = offerGrammars(home, network.repositories, "python", "typescript");
    const quiet = `Ice.lsp["typescript-language-server"].setup = { init_options = { disableAutomaticTypingAcquisition = true } }`;
    home.custom("init.lua", `${turnOn("python", "typescript")}${grammars}${quiet}`);
    home.commit(".", { "a.lua": "return 1\n", "a.py": FAULTY, "a.ts": "let   a\n" });
    const editor = await home.open(["a.lua"]);
    await editor.poll("require('floe').isInstalled('conform.nvim')", SLOW).toBe(true);
    for (const [file, client, formatter] of [
      ["a.lua", null, "stylua"],
      ["a.py", "pyright", "black"],
      ["a.ts", "ts_ls", "prettier"],
    ]) {
      await editor.command(`edit ${file}`);
      if (client) await editor.poll(ATTACHED, SLOW).toEqual([client]);
      await editor.poll("vim.b.ts_highlight", SLOW).toBe(true);
      await editor.poll(`require('floe').tools().findTool('${formatter}')`, SLOW).toContain("mason");
      await editor.keys(" lf");
      if (file !== "a.ts")
        await expect.poll(() => home.exists(`${home.base}/ran`) && home.read(`${home.base}/ran`)).toContain(formatter);
    }
    await expect.poll(() => editor.lines()).toEqual(["let a;"]);
    expect(home.read(`${home.base}/ran`)).toContain("lua-language-server");

    expect(await editor.problems()).toEqual([]);
  },
  400_000,
);

async function withOnePlugin(spec = "") {
  const { home, network } = await onlineHome({ custom: `${BARE}Ice.plugins.one = { "me/one", ${spec} }` });
  const remote = join(network.repositories, "me+one");
  return { home, network, remote, first: home.commit(remote, { "lua/one.lua": "return 1" }) };
}

const FAULTS = [
  ["stall", /too slow/i, 1],
  ["drop", /transfer closed|end of response/, 3],
  [429, /429/, 3],
  [401, /could not read Username|401/, 1],
];

test.each(FAULTS)("git: %s gives its reason, with no prompt and few tries", async (fault, reason, tries) => {
  const { home, network } = await withOnePlugin();
  home.env.SSH_ASKPASS = home.program("dialog", `touch '${home.base}/asked'`);
  network.faults({ match: "me/one", fault });
  const result = home.floe("sync", "--only", "plugins");
  expect([result.status, output(result)]).toEqual([1, expect.stringMatching(reason)]);
  expect(network.requests().filter((url) => url.includes("me/one"))).toHaveLength(tries);
  expect([home.exists(`${home.base}/asked`), home.exists(join(home.pluginRoot, "one"))]).toEqual([false, false]);
});

test("a failure that passes is tried again, and a host that stays silent is given up", async () => {
  const { home, network } = await withOnePlugin();
  network.faults({ match: "me/one", fault: 429, times: 1 });
  expect(home.floe("sync", "--only", "plugins").status).toBe(0);
  home.custom("init.lua", `${BARE}for n = 1, 20 do Ice.plugins["p" .. n] = { "me/p" .. n } end`);
  network.faults({ match: "me/p", fault: "stall" });
  expect(output(home.floe("sync", "--only", "plugins"))).toMatch(/not tried.*too slow/i);
  expect(network.requests().filter((url) => url.includes("me/p")).length).toBeLessThan(9);
});

const MASON = `${BARE}${turnOn("tools", "lsp", "python")}Ice.lsp.ruff.enabled = false\n`;

for (const [fault, reason, tries] of FAULTS) {
  upstream(`mason: ${fault} gives its reason, for the registry and for a package`, async () => {
    const { home, network } = await onlineHome({ custom: MASON, plugins: true });
    network.registry(PYRIGHT);
    for (const match of ["mason-registry/.*zip", "downloads"]) {
      network.faults({ match, fault });
      const result = home.floe("sync", "--only", "tools");
      expect([result.status, output(result)]).toEqual([1, expect.stringMatching(reason)]);
      expect(network.requests().filter((url) => url.match(match))).toHaveLength(tries);
    }
  });
}

upstream("mason names Python's missing venv module, and a package that it lacks for this system", async () => {
  const { home, network } = await onlineHome({ custom: `${MASON}${turnOn("format", "cpp")}`, plugins: true });
  const asset = [{ target: "win_x86", file: "clangd.zip" }];
  network.registry({
    black: { source: { id: "pkg:pypi/black@1" } },
    clangd: { source: { id: "pkg:github/a/b@1", asset } },
  });
  for (const name of ["python", "python3"]) home.program(name, `echo "No module named 'ensurepip'" >&2; exit 1`);
  const text = output(home.floe("sync", "--only", "tools"));
  expect(text).toMatch(/black needs .* python3-venv/);
  expect(text).toMatch(/mason has no clangd for Linux on \w+; install it with your system's/);
});

upstream("a clone that never answers holds up nothing that does not need it", async () => {
  const custom = `${BARE}${turnOn("lsp", "python")}Ice.plugins.theme = { "me/a-theme", lazy = true }`;
  const { home, network } = await onlineHome({ custom, path: [npmTools] });
  servePlugins(home, network.repositories);
  network.faults({ match: "a-theme", fault: "stall" });
  const editor = await home.open([home.write("a.py", FAULTY)], { env: { GIT_HTTP_LOW_SPEED_TIME: "600" } });
  await expectServed(editor);
  await editor.sees("installing plugins");
});

test("with a mirror, or offline, no verb reaches another host, also for a partial clone or a submodule", async () => {
  const { home, network, remote, first } = await withOnePlugin();
  const inner = home.commit(join(network.repositories, "me+inner"), { "inner.txt": "" });
  const second = home.commit(remote, { "lua/one.lua": "return 2" });
  home.write(join(remote, ".gitmodules"), `[submodule "inner"]\npath = inner\nurl = https://github.com/me/inner.git\n`);
  home.git(remote, "add", ".gitmodules");
  home.git(remote, "update-index", "--add", "--cacheinfo", `160000,${inner},inner`);
  home.git(remote, "commit", "--message", "third");
  home.commit(home.config);
  home.git(home.base, "clone", home.config, join(network.repositories, "me+floe"));
  home.git(home.config, "remote", "add", "origin", "https://github.com/me/floe.git");
  home.env.FLOE_MIRROR = network.mirror;
  const pin = (commit) => home.custom("init.lua", `${BARE}Ice.plugins.one = { "me/one", commit = "${commit}" }`);
  const file = join(home.pluginRoot, "one/lua/one.lua");
  const VERBS = [
    "sync",
    "doctor",
    "check",
    "plugins",
    "update",
    "update --latest",
    "generations",
    "rollback",
    `bundle ${home.base}/b.tar`,
  ];
  const runAll = () => VERBS.map((verb) => home.floe(...verb.split(" ")));

  expect(home.floe("sync").status).toBe(0);
  expect(home.exists(join(home.pluginRoot, "one/inner/inner.txt"))).toBe(true);
  expect(home.git(join(home.pluginRoot, "one"), "config", "remote.origin.promisor")).toBe("true");
  pin(second);
  runAll();
  expect(home.read(file)).toBe("return 2");
  expect(network.requests().filter((url) => !url.startsWith("/mirror/"))).toEqual([]);

  home.env.FLOE_OFFLINE = "1";
  pin(first);
  expect(runAll()[0].status).toBe(1);
  rmSync(file);
  runAll();
  expect([home.read(file), network.requests()]).toEqual(["return 2", []]);
});

test("a mirror may be on GitHub, or be one that the user's git config leads elsewhere", async () => {
  for (const host of ["github.com", "mirror.invalid"]) {
    const { home, network, remote } = await withOnePlugin();
    renameSync(remote, join(network.repositories, "fork+one"));
    const base = network.mirror.replace("{owner}/{repo}", "");
    home.git(".", "config", "--global", `url.${base}fork/one.insteadOf`, `https://${host}/fork/one`);
    home.env.FLOE_MIRROR = `https://${host}/fork/{repo}`;
    expect(home.floe("sync").stdout, host).toBe("everything is in place\n");
  }
});

test("`submodules = false` installs a plugin whose submodule is out of reach", async () => {
  const { home, remote, first } = await withOnePlugin("submodules = false");
  home.commit(remote, { ".gitmodules": `[submodule "inner"]\npath = inner\nurl = https://github.com/me/gone.git\n` });
  home.git(remote, "update-index", "--add", "--cacheinfo", `160000,${first},inner`);
  home.git(remote, "commit", "--message", "more");
  expect(home.floe("sync").status).toBe(0);
});

test("a headless editor waits for a verb, and its exit code is the verb's", async () => {
  const { home, network } = await withOnePlugin();
  const headless = (verb) => home.run(provided.nvim, ["--headless", `+Floe ${verb}`, "+qa"]);
  network.faults({ match: "me/one", fault: 404 });
  expect(headless("sync")).toMatchObject({ status: 1, stdout: expect.stringMatching(/one: .*not found/) });
  network.faults();
  expect(["sync", "check", "doctor", "nonsense"].map((verb) => headless(verb).status)).toEqual([0, 0, 0, 1]);
  expect(home.exists(join(home.pluginRoot, "one/lua/one.lua"))).toBe(true);
  for (const mistake of [`error("a typo")`, "Ice.format_on_safe = true"]) {
    home.custom("init.lua", BARE + mistake);
    expect(["sync", "check", "doctor"].flatMap((verb) => [headless(verb).status, home.floe(verb).status])).toEqual(
      Array(6).fill(1),
    );
  }
  expect(home.floe("sync").stdout).toMatch(/init\.lua:\d+: .*format_on_safe/);
});
