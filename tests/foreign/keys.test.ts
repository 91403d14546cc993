// Whose key it is, where the user, Neovim, Floe and plugins all want one.
import { describe, expect, test } from "vitest";
import { BARE, localPlugin } from "../support/fixtures.ts";
import { Home, upstream } from "../support/home.ts";
import { checked } from "./support.ts";

const rhs = (editor, lhs, mode = "n") => editor.get("vim.fn.maparg(...)", lhs, mode);

test("a user's key is set over each of Neovim's own, in every mode", async () => {
  const editor = await new Home({
    custom: `${BARE}
    _G.stock = {}
    for _, mode in ipairs({ "n", "x", "s", "o", "i" }) do
      for index, mapping in ipairs(vim.api.nvim_get_keymap(mode)) do
        table.insert(stock, { mapping.lhs, mode })
        Ice.keymap.general[mode .. index] = { mode, mapping.lhs, "mine" }
      end
    end`,
  }).open();
  expect(await editor.get("#stock")).toBeGreaterThan(50);
  expect(
    await editor.get("vim.tbl_filter(function(key) return vim.fn.maparg(unpack(key)) ~= 'mine' end, stock)"),
  ).toEqual([]);
});

describe.each(["lazy", "pack"])("under %s", (manager) => {
  upstream("a user's keys outlast what plugins map as they load, later, and for a buffer", async () => {
    const home = new Home({ plugins: true });
    const greedy = localPlugin(home, "greedy", {
      "plugin/greedy.lua": `vim.keymap.set({ "n", "x" }, "<F2>", "theirs")
        vim.keymap.set("i", "<F3>", "theirs")
        vim.defer_fn(function() vim.keymap.set("n", "<F5>", "theirs") vim.g.late = true end, 20)
        vim.api.nvim_create_autocmd("FileType", { callback = function() vim.keymap.set("n", "<F6>", "theirs", { buffer = true }) end })
        vim.api.nvim_create_user_command("Mode", function() vim.keymap.set("n", "<F7>", "theirs", { buffer = true }) end, {})`,
      "plugin/old.vim": "nnoremap <F4> theirs\ntnoremap <F4> theirs",
    });
    home.custom(
      "init.lua",
      `Ice.manager = "${manager}"
      for _, lhs in ipairs({ "<F2>", "<F5>", "<F6>", "<F7>" }) do vim.keymap.set("n", lhs, "mine") end
      vim.cmd("inoremap <F3> mine")
      Ice.keymap.general.four = { { "n", "t" }, "<F4>", "mine" }
      vim.keymap.set("i", "(", "[round]")
      vim.keymap.set("i", "<BS>", "[back]")
      Ice.keymap.general.enter = { "i", "<CR>", "[enter]" }
      Ice.plugins.greedy = { dir = ${greedy}, event = "VeryLazy" }`,
    );
    const editor = await home.open();
    await editor.poll("vim.g.late").toBe(true);
    await editor.command("edit a.txt | Mode");
    const keys = [["<F2>"], ["<F3>", "i"], ["<F4>"], ["<F4>", "t"], ["<F5>"], ["<F6>"], ["<F2>", "x"], ["<F7>"]];
    expect(await Promise.all(keys.map((key) => rhs(editor, ...key)))).toEqual([
      ...Array(6).fill("mine"),
      "theirs",
      "theirs",
    ]);
    await editor.keys("i(<BS><CR>{<Esc>");
    await editor.poll("vim.api.nvim_get_current_line()").toBe("[round][back][enter]{}");
    await editor.expectClean();
  });

  upstream("a plugin may map its spec's key anew, and why says what is really mapped", async () => {
    const home = new Home({ plugins: ["lazy.nvim"] });
    const own = localPlugin(home, "own", { "plugin/own.vim": "nnoremap <F6> <Cmd>lua log('plugin')<CR>" });
    home.custom("init.lua", `${BARE} Ice.manager = "${manager}"`);
    home.custom(
      "plugins/own.lua",
      `return { dir = ${own}, keys = { { "<F6>", "<Cmd>Other<CR>" }, { "teh", "the", mode = "ia" }, { "<C-l>", "<Cmd>lua log('C-l')<CR>" } } }`,
    );
    const editor = await home.open();
    await editor.keys("iteh <Esc><F6><F6><C-l>");
    await editor.poll("events").toEqual(["own sourced", "plugin", "plugin", "C-l"]);
    expect(await editor.lines()).toEqual(["the "]);
    await editor.command("Floe why <F6>");
    await editor.sees(/has given way: it is mapped to[^]*own\.vim/);
  });
});

upstream("false in a spec's keys, and vim.keymap.del, take a default away", async () => {
  const home = new Home({
    plugins: true,
    custom: `vim.keymap.del("n", "<leader>e")\nvim.keymap.del({ "n", "x" }, "<leader>r")`,
  });
  home.custom(
    "plugins/finder.lua",
    `return { "nvim-telescope/telescope.nvim", keys = { { "<leader>fg", false }, { "<leader>fm", false } } }`,
  );
  const editor = await home.open(["a.txt"]);
  for (const lhs of [" fg", " fm", " e", " r"]) expect(await editor.mapping(lhs), lhs).toBeNull();
  expect(await editor.mapping(" ff")).toBe("Files");
  await editor.expectClean();
  expect(home.floe("why", "<leader>e").stdout).toMatch(/is off, as it is deleted at lua\/custom\/init.lua:1/);
});

upstream("a spec's key that starts like a default is a note, and no problem", () => {
  const home = new Home({ plugins: true });
  home.custom("plugins/format.lua", `return { "stevearc/conform.nvim", keys = {\n{ "<leader>f", "<Cmd>echo<CR>" } } }`);
  expect(checked(home)).toEqual([expect.stringMatching(/^plugins\/format.lua:2: note: <leader>f .* hides the longer/)]);
  expect(home.floe("check").status).toBe(0);
});

upstream("lazyvim_keys and icenvim_keys give those keys, in place of the defaults that they meet", async () => {
  const home = new Home({
    plugins: true,
    custom: `Ice.modules.lazyvim_keys.enabled = true\nvim.keymap.set("n", "<C-h>", "mine")`,
  });
  home.write("a.txt", "one\ntwo\n");
  const editor = await home.open(["a.txt"]);
  await editor.keys("<A-j><C-s>");
  await expect.poll(() => home.read("a.txt")).toBe("two\none\n");
  expect([await editor.mapping(" w"), await editor.mapping(" cf"), await rhs(editor, "<C-h>")]).toEqual([
    null,
    "Format",
    "mine",
  ]);
  await editor.keys(" sg");
  await editor.sees("Live Grep");
  await editor.keys("<Esc><Esc>");
  await editor.expectClean();

  home.custom(
    "init.lua",
    `Ice.modules.icenvim_keys.enabled = true\nIce.keymap.visual_line = nil\nIce.keymap.save_file[2] = "<F2>"`,
  );
  await editor.command("Floe reload");
  await expect.poll(() => editor.mapping("<F2>")).toBe("Write the file");
  expect([await editor.mapping("V"), await editor.mapping(" cf"), await editor.mapping(" w")]).toEqual([
    null,
    null,
    "write file",
  ]);
  await editor.keys(" uf");
  await editor.poll("vim.bo.filetype").toBe("NvimTree");
  await editor.expectClean();
});

test("a group of binds may have no prefix, as in Doom Nvim's modules", async () => {
  const binds = `{ { "<leader>Z", { { mode = "x", { { "a", "y", name = "One" } } }, { { "b", "y", name = "Two" } } } } }`;
  const editor = await new Home({ custom: `Ice.modules.mine = { binds = ${binds} }` }).open();
  const names = [await editor.mapping(" Za", "x"), await editor.mapping(" Za"), await editor.mapping(" Zb")];
  expect([names, await editor.problems()]).toEqual([["One", null, "Two"], []]);
});
