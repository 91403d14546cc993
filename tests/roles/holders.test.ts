// Who holds a role: a provider that is named, a plugin of the user's, or Floe's default.
import { expect, test } from "vitest";
import { Home, npmTools, upstream } from "../support/home.ts";

const HOLDERS = `vim.tbl_map(function(role)
  return role.holder and (role.holder.module.provider or role.holder.name) or role.rival or false
end, require("floe").plan().roles)`;

const notes = (home) => JSON.parse(home.floe("check", "--json").stdout);

/** Resolves `Ice` anew for each case in one editor, and returns the roles that are not held as by default. */
async function changesFor(cases) {
  const home = new Home();
  const editor = await home.open();
  const usual = await editor.get(HOLDERS);
  const found = [];
  for (const custom of cases) {
    home.custom("init.lua", custom);
    await editor.lua('require("floe.lifecycle.reload").reload()');
    expect(await editor.problems(), custom).toEqual([]);
    const now = Object.entries(await editor.get(HOLDERS));
    found.push(Object.fromEntries(now.filter(([role, holder]) => holder !== usual[role])));
  }
  return found;
}

test("each of the fifteen roles has a default, and gives way to each of its rivals", async () => {
  const editor = await new Home().open();
  const rivals = await editor.get(
    `vim.tbl_map(function(r) return r.home.module.rivals end, require("floe").plan().roles)`,
  );
  const ROLES = `completion git_ui indent_guides jump key_hints notices pairs picker sessions start_screen statusline
    surround tabs terminal tree`;
  expect(Object.keys(rivals).sort()).toEqual(ROLES.split(/\s+/));
  const lists = Object.entries(rivals).map(([role, names]) => [role, names.split(/\s+/)]);
  // The nth rival of every role at once.
  const rounds = Array.from({ length: Math.max(...lists.map(([, names]) => names.length)) }, (_, n) =>
    lists.filter(([, names]) => names[n]).map(([role, names]) => [role, ...names[n].split(":")]),
  );
  const spec = ([role, plugin, part]) => `Ice.plugins.mine_${role} = { "a/${plugin}", opts = { ${part ?? "x"} = {} } }`;
  const cases = rounds.map((round) => ["Ice.modules.sessions.optional = false", ...round.map(spec)].join("\n"));
  const found = await changesFor(cases);
  for (const [n, round] of rounds.entries())
    for (const [role, plugin, part] of round) expect(found[n][role]).toBe(part ? `${plugin}'s ${part}` : plugin);
});

test("a plugin takes a role only if it is on and set up, and the user has not asked for both", async () => {
  const pairs = { pairs: "mini.nvim's pairs" };
  const mini = (code) => `Ice.plugins.m = { "nvim-mini/mini.nvim", config = function() ${code} end }`;
  const CASES = [
    ['Ice.plugins.a = { "romgrk/barbar.nvim", enabled = false }', {}],
    ['Ice.plugins.a = { "romgrk/barbar.nvim", cond = function() return false end }', {}],
    ['Ice.plugins.a = { "romgrk/barbar.nvim", optional = true }', {}],
    ['Ice.plugins.a = "romgrk/barbar.nvim" Ice.plugins.b = { "barbar.nvim", enabled = false }', {}],
    ['Ice.plugins.a = { "me/x", dependencies = "romgrk/barbar.nvim" }', {}],
    ['Ice.modules.a = { enabled = false, plugins = { "romgrk/barbar.nvim" } }', {}],
    ['Ice.plugins.a = "romgrk/barbar.nvim" Ice.modules.buffer_tabs.enabled = true', {}],
    ['Ice.plugins.a = { "romgrk/barbar.nvim", "akinsho/bufferline.nvim" }', {}],
    ['Ice.plugins.a = "romgrk/barbar.nvim" Ice.roles.tabs = "bufferline"', {}],
    ['Ice.plugins.a = { "me/x", dependencies = { { "romgrk/barbar.nvim", opts = {} } } }', { tabs: "barbar.nvim" }],
    ['Ice.plugins.a = { url = "https://example.invalid/Barbar.nvim.git", name = "tabs" }', { tabs: "barbar.nvim" }],
    ["Ice.roles.tabs = false", { tabs: false }],
    ['Ice.plugins.a = { "folke/snacks.nvim", opts = { indent = { enabled = false }, bigfile = {} } }', {}],
    [mini('require("mini.ai").setup() --[[ require("mini.pairs").setup() ]]'), {}],
    [mini('require("mini.pairs").setup()'), pairs],
    [mini('for _, name in ipairs({ "ai", "pairs" }) do require("mini." .. name).setup() end'), pairs],
    ['Ice.modules.mine = { role = "tabs" }', { tabs: "mine" }],
    ['Ice.modules.mine = { role = "tabs", optional = true }', {}],
    ['Ice.modules.mine = { role = "tabs", optional = true } Ice.roles.tabs = "mine"', { tabs: "mine" }],
  ];
  const found = await changesFor(CASES.map(([custom]) => custom));
  expect(CASES.map(([custom], n) => [custom, found[n]])).toEqual(CASES);
});

test("one note names the plugin at its line, a wrong name is a problem, and why tells the holder", () => {
  const home = new Home({
    custom: `Ice.plugins.a = "romgrk/barbar.nvim"
Ice.roles.picker = "fzf_lua"
Ice.roles.pikcer = false
Ice.modules.tree.enabled = false
Ice.roles.tree = "oil"`,
  });
  const rows = notes(home).map(({ line, message, note }) => [line, message, note]);
  expect(rows.sort()).toEqual([
    [1, expect.stringMatching(/^barbar.nvim has the role tabs, so Floe's bufferline is off; .*buffer_tabs/), true],
    [2, expect.stringMatching(/no provider; did you mean fzf-lua/), undefined],
    [3, expect.stringMatching(/no field pikcer; did you mean picker/), undefined],
    [5, expect.stringMatching(/the module tree is switched off/), undefined],
  ]);
  expect(home.floe("why", "tabs").stdout).toMatch(/^role tabs is held by barbar.nvim/);
  expect(home.floe("why", "picker").stdout).toMatch(/^role picker is held by telescope: it is the default/);
});

test("switching a provider on takes the role from the last one, and switching it off gives it back", async () => {
  const home = new Home();
  const editor = await home.open();
  const on =
    'vim.tbl_map(function(n) return require("floe").plan().allPlugins[n].enabled end, { "telescope", "snacks.nvim", "fzf-lua" })';
  for (const [verb, plugins] of [
    ["enable picker.snacks", [false, true, false]],
    ["enable picker.fzf-lua", [false, false, true]],
    ["disable picker.fzf-lua", [true, false, false]],
  ]) {
    await editor.command(`Floe ${verb}`);
    expect(await editor.get(on), verb).toEqual(plugins);
  }
  await editor.expectClean();
});

upstream("a statusline or tab line that the user's code sets stays, however and whenever it is set", async () => {
  const home = new Home({ plugins: true });
  home.link(["mini.nvim"]);
  home.custom("lua/mine.lua", 'for _, n in ipairs({ "statusline", "pairs" }) do require("mini." .. n).setup() end');
  const WAYS = [
    ['vim.o.statusline = "MY LINE" vim.o.tabline = "MY TABS" vim.o.showtabline = 2', /MY TABS[^]*MY LINE/],
    ['vim.api.nvim_create_autocmd("User", { pattern = "VeryLazy", command = "set statusline=LATE" })', /LATE/],
    [
      'Ice.plugins.m = { "nvim-mini/mini.nvim", event = "VeryLazy", config = function() require("mine") end }',
      /Normal .*a\.txt/,
    ],
  ];
  for (const [custom, shown] of WAYS) {
    home.custom("init.lua", custom);
    const editor = await home.open(["a.txt", "b.txt"]);
    await editor.expectClean();
    await editor.sees(shown);
    expect(await editor.get("package.loaded.lualine"), custom).toBe(null);
    expect(await editor.get('package.loaded["nvim-autopairs"] == nil')).toBe(custom.includes("mine"));
    await editor.quit();
  }
  expect(notes(home).map(({ message }) => message)).toContainEqual(expect.stringMatching(/role statusline/));
});

upstream("snacks holds the roles that its options name, and there is one of each", async () => {
  const home = new Home({
    plugins: true,
    custom: `Ice.plugins.s = { "folke/snacks.nvim", opts = function(_, opts)
      opts.dashboard, opts.indent = { sections = { { text = "SNACKS SCREEN" } } }, {}
    end }`,
  });
  home.write("a.lua", "do\n  do\n    x = 1\n  end\nend\n");
  const editor = await home.open();
  await editor.sees("SNACKS SCREEN");
  expect(await editor.get("{ vim.wo.number, vim.wo.relativenumber }")).toEqual([false, false]);
  await editor.command("edit a.lua");
  await editor.expectClean();
  expect(await editor.get("{ package.loaded.alpha == nil, package.loaded.ibl == nil }")).toEqual([true, true]);
});

upstream("a language's server gives way to a plugin that brings one, which waits for trust", async () => {
  const home = new Home({ plugins: true, path: [npmTools] });
  home.link(["typescript-tools.nvim"]);
  home.commit(".", { "a.ts": 'const n: number = "";\n', "package.json": "{}" });
  home.run("ln", ["-s", `${npmTools}/..`, "node_modules"]);
  const spec = 'Ice.plugins.t = { "pmizio/typescript-tools.nvim", dependencies = "plenary.nvim", opts = {} }';
  home.custom("init.lua", spec);
  const untrusted = await home.open(["a.ts"]);
  await untrusted.sees("is not trusted");
  expect(await untrusted.messages()).not.toContain("support for typescript");
  expect(await untrusted.get("#vim.lsp.get_clients()")).toBe(0);
  await untrusted.quit();

  home.custom("init.lua", `${spec}\nIce.trust = true\nIce.modules.typescript.enabled = true`);
  const editor = await home.open(["a.ts"]);
  await editor.poll("#vim.diagnostic.get(0, { severity = 1 })").toBe(1);
  await editor.expectClean();
  expect(await editor.get("vim.tbl_map(function(c) return c.name end, vim.lsp.get_clients())")).toEqual([
    "typescript-tools",
  ]);
  expect(await editor.get('require("floe").plan().formatters.typescript[1].name')).toBe("prettier");
});
