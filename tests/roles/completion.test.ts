// What holds for every provider of the role `completion`, by keys; and for a user's own plugin in that role.
import { describe, expect } from "vitest";
import { GLYPH, start } from "../features/support.ts";
import { expectTyped, pause } from "../support/day.ts";
import { upstream } from "../support/home.ts";

const WORDS = "concave concert";

/** By provider: whether its menu is open, and the item that is selected. */
const MENUS = {
  blink: [
    "package.loaded['blink.cmp.completion'] ~= nil and require('blink.cmp').is_menu_visible()",
    "require('blink.cmp').get_selected_item().label",
  ],
  native: ["vim.fn.pumvisible() == 1", "(vim.fn.complete_info({ 'completed' }).completed or {}).word"],
  "nvim-cmp": [
    "package.loaded.cmp ~= nil and require('cmp').core.view:visible()",
    "(require('cmp').core.view:get_selected_entry() or {}).word",
  ],
};

/** A server in the editor itself, with one snippet that brings an import. It keeps what the editor said that it can do. */
const SERVER = `Ice.lsp.mine = { enabled = true, setup = { filetypes = { "mine" }, cmd = function(dispatchers)
  local first = { line = 0, character = 0 }
  local answers = {
    initialize = { capabilities = { completionProvider = vim.empty_dict() } },
    ["textDocument/completion"] = { { label = "zebrafish", kind = 3, insertTextFormat = 2, insertText = "zebrafish(\${1:fin})",
      additionalTextEdits = { { range = { start = first, ["end"] = first }, newText = "use sea\\n" } } } },
  }
  local id = 0
  return {
    request = function(method, given, done, replied)
      if method == "initialize" then _G.told = given.capabilities.textDocument.completion.completionItem end
      id = id + 1
      local own = id
      vim.schedule(function() if replied then replied(own) end done(nil, vim.deepcopy(answers[method]), own) end)
      return true, own
    end,
    notify = function(method) if method == "exit" then dispatchers.on_exit(0, 0) end return true end,
    is_closing = function() return false end,
    terminate = function() end,
  }
end } }
vim.filetype.add({ extension = { mine = "mine" } })`;

function driver(editor, provider) {
  const [open, selected] = MENUS[provider];
  const showing = `{ ${Object.entries(MENUS).map(([name, [test]]) => `["${name}"] = (${test}) or nil`)} }`;
  return {
    /** Types, and waits until this provider's menu, and no other, shows an item. */
    async type(keys, item = "concave") {
      await editor.keys(keys);
      await editor.poll(`vim.tbl_keys(${showing})`).toEqual([provider]);
      await editor.sees(new RegExp(`\\n.* ${item}`));
    },
    /** Presses a key that moves in the menu, and returns the item that it goes to. */
    async move(key) {
      const before = await editor.get(selected);
      await editor.keys(key);
      await editor.poll(selected).not.toBe(before);
      return editor.get(selected);
    },
    closed: () => editor.poll(`not (${open})`).toBe(true),
    async edit(file) {
      await editor.keys(`<Esc><Cmd>${file}<CR>`);
      await editor.poll("vim.fn.mode() .. vim.fn.expand('%')").toBe(`n${file.split(" ")[1]}`);
      await editor.settle();
    },
  };
}

describe.each(Object.keys(MENUS))("%s", (provider) => {
  async function begin(custom, files, options) {
    const started = await start(`Ice.roles.completion = "${provider}"\n${custom}`, files, options);
    return { ...started, ...driver(started.editor, provider) };
  }

  upstream("the keys move, accept and dismiss, and keep their meaning while the menu is closed", async () => {
    const custom = `Ice.lsp.keymap.cmp.hide_completion = "<C-g>"\nIce.plugins.snippets = false\nIce.plugins["completion-nvim-cmp-snippets"] = false`;
    const { editor, type, move, closed } = await begin(custom, { "a.words": `${WORDS}\n` });
    for (const [next, previous, accept] of [
      ["<C-n>", "<C-p>", "<C-y>"],
      ["<Down>", "<Up>", "<CR>"],
      ["<C-j>", "<C-k>", "<Tab>"],
    ]) {
      await type("ocon");
      const first = await move(next);
      expect(await move(next)).not.toBe(first);
      expect(await move(previous)).toBe(first);
      await expectTyped(editor, accept, [WORDS, first]);
      await expectTyped(editor, "<Esc>dd", [WORDS]);
    }
    await type("ocon");
    await editor.keys("<C-g>");
    await closed();
    await type("<A-.>");
    await editor.keys("<C-e>");
    await closed();
    await expectTyped(editor, "<C-y>", [WORDS, "conc"]);
    await editor.command("setlocal noexpandtab nosmarttab softtabstop=0 | iabbrev zz sleep");
    await expectTyped(editor, "<Esc>cc<Tab><C-k>a:", [WORDS, "\tä"]);
    await expectTyped(editor, "<Esc>0C", [WORDS, ""]);

    // Enter accepts only what was chosen, and else still expands an abbreviation and splits a pair.
    await type("con");
    await expectTyped(editor, "<CR>zz<CR>{<CR>", [WORDS, "con", "sleep", "{", "", "}"]);
    await expectTyped(editor, "<Esc>2GcG", [WORDS, ""]);

    // In a snippet, Tab goes on unless an item was chosen, and Backspace keeps typing.
    const selecting = () => editor.poll("vim.fn.mode()").toBe("s");
    await editor.keys("<Cmd>lua vim.snippet.expand('f(${1:one}, ${2:two}, ${3:three})')<CR>");
    await selecting();
    await type("con");
    await editor.keys("<Tab>");
    await selecting();
    await expectTyped(editor, "<BS>", [WORDS, "f(con, , three)"]);
    await type("conc");
    const chosen = await move("<C-n>");
    await expectTyped(editor, "<Tab>", [WORDS, `f(con, ${chosen}, three)`]);
    await closed();
    await editor.keys("<S-Tab>");
    await selecting();
    await expectTyped(editor, "1", [WORDS, `f(1, ${chosen}, three)`]);
    await editor.expectClean();
  });

  upstream("numbers, prose and comments open no menu until it is asked for", async () => {
    const files = { "a.lua": `-- ${WORDS} 1000 1024\n`, "b.md": `${WORDS}\n`, "c.go": `// ${WORDS}\n` };
    const { editor, type, closed } = await begin("", files);
    await editor.command("set noexpandtab nosmarttab softtabstop=0");
    async function expectQuiet(keys, line) {
      for (const key of ["<Esc>", "G", "o", "0<C-u>", ...keys]) await editor.keys(key).then(() => pause(20));
      // A menu that must not come gives nothing to wait on but time.
      await pause(300);
      await editor.keys("<Tab>");
      await editor.poll("vim.api.nvim_get_current_line()").toMatch(new RegExp(`^${line}\\s+$`));
    }
    await editor.keys("o");
    await editor.settle();
    await type("0<C-u>a = con");
    await expectQuiet("a = 10", "a = 10");
    await expectQuiet("-- con", "-- con");
    await editor.keys("<Esc>:edit! c.go<CR>");
    await expectQuiet("// con", "// con");
    await editor.keys("<Esc>:edit! b.md<CR>");
    await expectQuiet("so con", "so con");
    await type("con<A-.>");
    await editor.keys("<C-e>");
    await closed();
    await editor.keys("<Esc>Go```<CR><Esc>");
    await editor.settle();
    await type("Scon");
  });

  upstream("servers and snippets fill it; private, big and untrusted files do not; it needs no Nerd Font", async () => {
    const files = {
      "a.mine": "top\n",
      "b.txt": "hunting\n",
      ".env": "hunter2secret\n",
      "big.words": "hunting hungry\n".repeat(400),
      "c.py": "import planted\n",
      "planted.py": "open('ran', 'w')\n",
    };
    const prepare = (home) =>
      home.custom("snippets/all.json", `{ "G": { "prefix": "greet", "body": "hi \${1:you}" } }`);
    const custom = `Ice.icons = false\nIce.max_file_size = 4000\n${SERVER}`;
    const { home, editor, type, edit } = await begin(custom, files, { prepare });
    await editor.poll("#vim.lsp.get_clients({ bufnr = 0 })").toBe(1);
    expect(await editor.get("told")).toMatchObject({
      snippetSupport: true,
      ...(provider === "nvim-cmp" && { commitCharactersSupport: true }),
    });
    await type("ozebr", "zebrafish");
    expect(editor.screen()).not.toMatch(GLYPH);
    await expectTyped(editor, "<Tab>", ["use sea", "top", "zebrafish(fin)"]);
    await editor.poll("vim.fn.mode()").toBe("s");

    await edit("split .env");
    await edit("split b.txt");
    await type("ogree", "greet");
    await expectTyped(editor, "<Tab>", ["hunting", "hi you"]);
    await editor.poll("vim.fn.mode()").toBe("s");
    await editor.keys("<Esc>");
    await editor.poll("vim.snippet.active()").toBe(false);
    await editor.command("set filetype=words");
    await type("ohun", "hun\\b[^]* hunting");
    expect(editor.screen().match(/hunter2secret/g)).toHaveLength(1);

    await edit("edit big.words");
    await editor.keys("ggOhun");
    await editor.poll("vim.api.nvim_get_current_line()").toBe("hun");
    await editor.settle();
    await editor.keys("<Tab>");
    await editor.poll("vim.api.nvim_get_current_line()").toMatch(/^hun\s+$/);

    await edit("edit c.py");
    await type("oplanted.pla<A-.>", "planted");
    expect(home.exists("ran")).toBe(false);
    if (provider !== "native") await type("<Esc>oifma", "ifmain");
    expect(await editor.problems()).toEqual([]);
  });
});

upstream("settings.engine still chooses Neovim's own", async () => {
  const { home, editor } = await start(`Ice.modules.completion.settings.engine = "native"`, { "a.words": WORDS });
  await driver(editor, "native").type("ocon");
  expect(home.floe("why", "completion").stdout).toMatch(/native/);
  await editor.expectClean();
});

const OWN_CONFIG = `function()
  local cmp, luasnip = require("cmp"), require("luasnip")
  luasnip.add_snippets("all", { luasnip.parser.parse_snippet("pairup", "<\${1:a}|\${2:b}>") })
  cmp.setup({
    snippet = { expand = function(given) luasnip.lsp_expand(given.body) end },
    completion = { completeopt = "menu,menuone,noinsert" },
    mapping = cmp.mapping.preset.insert({
      ["<C-l>"] = cmp.mapping.confirm({ select = true }),
      ["<Tab>"] = cmp.mapping(function(fallback)
        if luasnip.locally_jumpable(1) then luasnip.jump(1) else fallback() end
      end, { "i", "s" }),
    }),
    sources = { { name = "luasnip" }, { name = "buffer", option = { get_bufnrs = vim.api.nvim_list_bufs } } },
  })
  cmp.setup.cmdline(":", { mapping = cmp.mapping.preset.cmdline(), completion = { completeopt = "menu,noselect" }, sources = { { name = "cmdline" } } })
end`;
const PARTS = `"L3MON4D3/LuaSnip", "saadparwaiz1/cmp_luasnip", "hrsh7th/cmp-cmdline", "hrsh7th/cmp-buffer"`;

upstream.each([
  [
    "its own spec",
    `{ "hrsh7th/nvim-cmp", event = "InsertEnter", config = ${OWN_CONFIG},
      dependencies = { ${PARTS}, { "rafamadriz/friendly-snippets", config = function() end } } }`,
  ],
  [
    "another plugin's config",
    `{ "neovim/nvim-lspconfig", dependencies = { "hrsh7th/nvim-cmp", ${PARTS} }, config = ${OWN_CONFIG} }`,
  ],
])("nvim-cmp, set up in %s, has the only menu, with the user's keys and Floe's guards", async (_, spec) => {
  const prepare = (home) => home.link(["LuaSnip", "cmp_luasnip", "cmp-cmdline"]);
  const files = { "a.txt": `${WORDS}\n`, ".env": "concealed\n", "alpine.txt": "" };
  const { editor } = await start(`Ice.plugins.mine = ${spec}`, files, { prepare, args: ["a.txt", ".env"] });
  const { type } = driver(editor, "nvim-cmp");
  await editor.command("call bufload('.env')");
  await type("ocon");
  expect(editor.screen()).not.toMatch("concealed");
  const read = `vim.iter(require("cmp").get_registered_sources()):find(function(s) return s.name == "buffer" end).source.buffers`;
  expect(await editor.get(`${read}[vim.fn.bufnr(".env")] ~= nil`)).toBe(false);
  await expectTyped(editor, "<CR>", [WORDS, "con", ""]);
  await type("pairu", "pairup");
  await expectTyped(editor, "<C-l>", [WORDS, "con", "<a|b>"]);
  await editor.poll("vim.fn.mode()").toBe("s");
  await editor.keys("<Tab>");
  await editor.poll("vim.fn.col('.') .. vim.fn.mode()").toBe("4s");
  await expectTyped(editor, "2", [WORDS, "con", "<a|2>"]);
  await editor.keys("<Esc>:");
  await editor.poll("vim.fn.mode()").toBe("c");
  await editor.settle();
  await type("split alp", "alpine.txt");
  expect(await editor.get("vim.fn.wildmenumode()")).toBe(0);
  await editor.keys("<Tab>");
  await editor.poll("vim.fn.getcmdline()").toBe("split alpine.txt");
  await editor.keys("<C-c>");
  await editor.expectClean();
});

upstream("a spec with only opts gets the rest from Floe, and lazydev's modules", async () => {
  const custom = `Ice.modules.lazydev.enabled = true
    Ice.plugins.mine = { "hrsh7th/nvim-cmp", opts = function(_, opts)
      opts.mapping["<C-l>"] = require("cmp").mapping.confirm({ select = true })
    end }`;
  const { editor } = await start(custom, { "a.words": "concave\n", "b.lua": "" });
  await driver(editor, "nvim-cmp").type("ocon");
  await expectTyped(editor, "<C-l>", ["concave", "concave"]);
  await driver(editor, "nvim-cmp").edit("edit b.lua");
  await editor
    .poll("vim.tbl_map(function(s) return s.name end, require('cmp').get_config().sources)")
    .toContain("lazydev");
  expect(
    await editor.get("vim.tbl_map(function(s) return s.name end, require('cmp').get_registered_sources())"),
  ).toContain("lazydev");
  expect(await editor.get("package.loaded['blink.cmp']")).toBeNull();
});

upstream("a config that removes the actions of `snippets` and `lazydev` keeps those out of the menu", async () => {
  const custom = `Ice.modules.lazydev.enabled = true
    Ice.modules.lazydev.actions.completion = nil
    Ice.modules.snippets.actions.source = nil`;
  const prepare = (home) => home.custom("snippets/all.json", `{ "G": { "prefix": "conical", "body": "hi" } }`);
  const { editor } = await start(custom, { "a.lua": "concave = 1\n" }, { prepare });
  await driver(editor, "blink").type("ocon", "con\\b[^]* concave");
  expect(editor.screen()).not.toContain("conical");
  expect(
    await editor.get("{ package.loaded.lazydev ~= nil, require('blink.cmp.config').sources.providers.lazydev }"),
  ).toEqual([true]);
});

upstream("a rival has the only menu, and Floe's keys are gone", async () => {
  const custom = `Ice.plugins.mine = { "nvim-mini/mini.nvim", config = function() require("mini.completion").setup() end }`;
  const { editor } = await start(custom, { "a.txt": WORDS }, { prepare: (home) => home.link(["mini.nvim"]) });
  await driver(editor, "native").type("ocon");
  expect(await editor.get("{ vim.bo.autocomplete or false, package.loaded['blink.cmp'] ~= nil }")).toEqual([
    false,
    false,
  ]);
  expect(await editor.mapping("<C-j>", "i")).toBeNull();
  await editor.expectClean();
});

upstream("a Vim script can add to Enter, by copying its mapping", async () => {
  const { editor } = await start("", { "a.txt": "" });
  await editor.command(`execute "inoremap <buffer> <expr> <CR> (" .. maparg("<CR>", "i", 0, 1).rhs .. ") .. '-'"`);
  await expectTyped(editor, "i1<CR>2", ["1", "-2"]);
});
