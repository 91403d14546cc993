import { expect, test } from "vitest";
import { upstream } from "../support/home.ts";
import { on, start } from "./support.ts";

const BARE = { plugins: [] };

upstream("git UI: stages and commits", async () => {
  const prepare = (home) => {
    home.commit(".");
    home.write("a.txt", "changed\n");
  };
  const { home, editor } = await start(on("git_ui"), { "a.txt": "first\n" }, { prepare });
  await editor.keys(" gg");
  await editor.sees("Unstaged changes (1)");
  await editor.keys("S");
  await editor.sees("Staged changes (1)");
  await editor.keys("c");
  await editor.sees("Amend");
  await editor.keys("c");
  await editor.poll("vim.bo.filetype .. vim.fn.mode()").toBe("gitcommiti");
  await editor.keys("From neogit<Esc>:wq<CR>");
  await expect.poll(() => home.git(".", "log", "-1", "--format=%s")).toBe("From neogit");
});

upstream("terminal: runs a command, and keeps running while hidden", async () => {
  const { editor } = await start(on("terminal"), { "a.txt": "a\n" });
  await editor.keys("<A-t>");
  await editor.poll("vim.fn.mode()").toBe("t");
  await editor.keys("kept=$((6 * 7)); echo is$kept<CR>");
  await editor.sees("is42");
  await editor.keys("<A-t>");
  await editor.poll("vim.bo.filetype .. vim.fn.mode()").toBe("textn");
  await editor.keys(" ot");
  await editor.poll("vim.fn.mode()").toBe("t");
  await editor.keys("echo still$kept<CR>");
  await editor.sees("still42");
  await editor.expectClean();
});

test("undo tree: reaches a branch that plain undo has lost", async () => {
  const { editor } = await start(on("undo_tree"), { "a.txt": "\n" }, BARE);
  await editor.keys("ione<Esc>uitwo<Esc> ou");
  await editor.poll("vim.bo.filetype").toBe("nvim-undotree");
  await editor.keys("gg/\\v^[*| ]+1 <CR>");
  await editor.poll("vim.fn.getbufline('a.txt', 1)").toEqual(["one"]);
  await editor.expectClean();
});

upstream("Markdown is rendered, toggles, and is left alone when big", async () => {
  const text = "top\n\n- item\n\n| a | b |\n|---|---|\n| 1 | 2 |\n";
  const { editor } = await start(`${on("markdown_render")}Ice.max_file_size = 200`, {
    "a.md": text,
    "big.md": `${text}\n${"long ".repeat(50)}\n`,
  });
  await editor.sees(/● item[^]*┌/);
  // The plugin drops an update that comes within 100 ms of the last.
  await editor.poll("require('render-markdown.core.ui').get(vim.fn.bufnr()).running").toBe(false);
  await editor.keys(" um");
  await editor.sees("- item");
  await editor.command("edit big.md");
  await editor.expectClean();
  expect(await editor.get("require('render-markdown.core.manager').attached(vim.fn.bufnr())")).toBe(false);
});

test("input method: Latin in Normal mode, and the last one again in Insert mode", async () => {
  const script = 'f="$HOME/project/method"; if [ "$1" = -n ]; then cat "$f"; else echo "$2" > "$f"; fi';
  const prepare = (home) => home.program("fcitx5-remote", script);
  const { home, editor } = await start(on("input_method"), { "a.txt": "", method: "pinyin\n" }, { ...BARE, prepare });
  await editor.keys("i<Esc>");
  await expect.poll(() => home.read("method")).toBe("keyboard-us\n");
  await editor.keys("i<Esc>i<Esc>i");
  await expect.poll(() => home.read("method")).toBe("pinyin\n");
  home.program("fcitx5-remote", "echo no bus >&2; exit 1");
  await editor.keys("<Esc>");
  await editor.sees("fcitx5-remote: no bus");
  await editor.expectClean();
});

test("comments above, below and at the end, with one-sided and two-sided markers", async () => {
  const { editor } = await start(on("comments"), { "a.lua": "  call()\n", "a.css": "a {}\n" }, BARE);
  await editor.keys("gcAend<Esc>gcOabove<Esc>jgcobelow<Esc>");
  await expect.poll(() => editor.lines()).toEqual(["  -- above", "  call() -- end", "  -- below"]);
  await editor.keys("u");
  await expect.poll(() => editor.lines()).toEqual(["  -- above", "  call() -- end"]);
  await editor.keys(":edit a.css<CR>gcAinside<Esc>");
  await expect.poll(() => editor.lines()).toEqual(["a {} /* inside */"]);
  await editor.keys(":enew<CR>gco");
  await editor.sees("no 'commentstring'");
});

test("capture: into a buffer, onto the clipboard, and a failing command", async () => {
  const clipboard = `local function set(lines) _G.copied = lines end
    vim.g.clipboard = { name = "record", copy = { ["+"] = set, ["*"] = set }, paste = { ["+"] = "true", ["*"] = "true" } }\n`;
  const { editor } = await start(clipboard + on("capture"), { "a.txt": "" }, BARE);
  await editor.command("Capture !printf 'a\\nb\\n' | sort -r");
  expect(await editor.lines()).toEqual(["b", "a"]);
  await editor.command('Capture! echo 6 * 7 | echo "x"');
  await editor.poll("_G.copied").toEqual(["42", "x"]);
  await editor.command("Capture nonsense");
  await editor.sees(/nonsense failed: E492/);
  expect(await editor.lines()).toEqual(["b", "a"]);
});

upstream("the config opens, and its files are found though git ignores them", async () => {
  const prepare = (home) => {
    home.custom("modules/extra.lua", "return {}");
    home.commit(home.config);
  };
  const { home, editor } = await start("", { "a.txt": "" }, { prepare });
  await editor.keys(" oc");
  await editor.poll("vim.api.nvim_buf_get_name(0)").toBe(`${home.config}/lua/custom/init.lua`);
  await editor.keys(" fc");
  await editor.sees("modules/extra.lua");
});
