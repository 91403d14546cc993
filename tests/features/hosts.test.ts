// VS Code's module and Neovide's variables are stand-ins; neither program is run.
import { expect, test } from "vitest";
import { turnOn } from "../support/languages.ts";
import { Home, upstream } from "../support/home.ts";

const VSCODE = `lua vim.g.vscode = 1 _G.called = {} package.preload.vscode = function() return { action = function(name) table.insert(called, name) end } end`;
const MODULES = "vim.fn.sort(vim.tbl_map(function(each) return each.name end, require('floe').plan().modules))";

test("inside VS Code only the editing modules are on, keys call its commands, and why says so", async () => {
  const home = new Home({
    custom: `${turnOn("python", "agent")}Ice.colorscheme = "gruvbox"
    Ice.modules.mine = {}
    Ice.modules.my_ui = { hosts = { "nvim" } }
    Ice.modules.my_search = { requires = "picker" }
    Ice.remap = { ["<leader>e"] = "<leader>E" }`,
  });
  home.commit(".", { "src/a.py": "a\n", "src/README.md": "" });
  const editor = await home.open(["--cmd", VSCODE, "src/a.py"]);
  expect(await editor.get(MODULES)).toEqual(["comments", "jump", "lazy", "mine", "surround", "text_objects", "vscode"]);
  await editor.keys(" ff fg E lf ld lr,tV lf<Esc>");
  await editor
    .poll("vim.tbl_map(function(name) return name:match('[^.]*$') end, called)")
    .toEqual([
      "quickOpen",
      "findInFiles",
      "explorer",
      "formatDocument",
      "revealDefinition",
      "rename",
      "runAtCursor",
      "formatSelection",
    ]);
  expect([await editor.problems(), await editor.get("vim.fn.getcwd()")]).toEqual([[], home.project]);
  await editor.command("Floe why python");
  await editor.sees("it applies in Neovim by itself, and this is VS Code");
  expect(home.floe("why", "vscode").stdout).toContain("is off: it applies in VS Code");
});

upstream("inside VS Code, surround and text objects work", async () => {
  const home = new Home({ plugins: true });
  const editor = await home.open(["--cmd", VSCODE, home.write("a.c", "int f(int a) { return 1; }\nword\n")]);
  await editor.keys("frdaf");
  await expect.poll(() => editor.lines()).toEqual(["", "word"]);
  await editor.keys("Gysiw)");
  await expect.poll(() => editor.lines()).toEqual(["", "(word)"]);
  await editor.expectClean();
});

test("Neovide gets its font, zoom and paste, and a terminal none of them", async () => {
  const home = new Home({
    custom: `Ice.modules.neovide.settings.font = "Mono:h13"
    local function paste() return { "from the system" } end
    vim.g.clipboard = { copy = { ["+"] = print, ["*"] = print }, paste = { ["+"] = paste, ["*"] = paste } }`,
  });
  const editor = await home.open(["--cmd", "let g:neovide = v:true", "a.txt"]);
  await editor.keys("<C-=><C-=><C-->i<C-S-v><Esc>");
  await expect.poll(() => editor.lines()).toEqual(["from the system"]);
  expect(await editor.get("{ vim.o.guifont, vim.g.neovide_scale_factor }")).toEqual(["Mono:h13", expect.closeTo(1.1)]);
  expect(await editor.get(MODULES)).toContain("picker");
  await editor.keys("<C-0>");
  await editor.poll("vim.g.neovide_scale_factor").toBe(1);
  expect(await (await home.open(["a.txt"])).mapping("<C-=>")).toBe(null);
});
