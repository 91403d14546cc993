// The tree, moving files, and git.
import { expect, test } from "vitest";
import { start } from "../features/support.ts";
import { upstream } from "../support/home.ts";
import { expectTyped, FILE, startTypescript } from "../support/day.ts";

const TYPES =
  "vim.tbl_map(function(w) return vim.bo[w.bufnr].filetype end, vim.tbl_filter(function(w) return vim.fn.win_gettype(w.winid) == '' end, vim.fn.getwininfo()))";

upstream("a folder opens in the tree, and netrw keeps remote files and archives", async () => {
  function prepare(home) {
    home.run("tar", ["cf", "pack.tar", "src"]);
    home.program("scp", 'for last; do :; done; echo "from afar" > "$last"');
  }
  const { home, editor } = await start("", { "src/a.txt": "a\n" }, { prepare, args: ["src"] });
  await editor.poll(TYPES).toEqual(["NvimTree", ""]);
  await editor.sees("a.txt");
  expect(await editor.get("vim.fn.getcwd()")).toBe(`${home.project}/src`);
  await editor.keys("G<CR>");
  await editor.poll(FILE).toBe("a.txt");
  await editor.command("edit ../pack.tar");
  expect(await editor.lines()).toContain("src/a.txt");
  await editor.command("silent edit scp://localhost/b.txt");
  expect(await editor.lines()).toEqual(["from afar"]);
});

upstream("a folder of the project that the user is in leaves the working directory alone", async () => {
  const { home, editor } = await start(
    "",
    { "src/a.txt": "a\n" },
    { prepare: (each) => each.commit("."), args: ["src"] },
  );
  await editor.sees("a.txt");
  await editor.keys("G<CR>");
  await editor.poll(`{ ${FILE}, vim.fn.getcwd() }`).toEqual(["src/a.txt", home.project]);
});

upstream("beside the tree, :bd keeps a window for files, and :q in the last one quits", async () => {
  const { editor } = await start("", { "a.txt": "", "b.txt": "" }, { args: ["a.txt", "b.txt"] });
  await editor.command("next | NvimTreeOpen");
  await editor.keys("<C-w>p:bdelete<CR>");
  await editor.poll(`{ ${FILE}, ${TYPES}, vim.fn.winwidth(1) }`).toEqual(["a.txt", ["NvimTree", "text"], 32]);
  await editor.keys(":botright copen<CR><C-w>p:close<CR>");
  await editor.poll(`{ ${TYPES}, vim.fn.winwidth(1) }`).toEqual([["NvimTree", "text"], 32]);
  await editor.keys(":cclose<CR>:quit<CR>");
  await expect.poll(() => editor.process.exitCode).toBe(0);
});

upstream(
  ":Floe rename moves a file, and its importers and imports follow",
  async () => {
    const { home, editor } = await startTypescript();
    await editor.command("edit src/shapes.ts");
    await editor.keys(":Floe rename unit.ts<CR>");
    await editor.sees("src/unit.ts is there already");
    await editor.keys(":Floe rename src/new folder/forms.ts<CR>");
    await editor.sees("mended 2 files");
    expect(await editor.get(FILE)).toBe("src/new folder/forms.ts");
    expect(home.exists("src/shapes.ts")).toBe(false);
    expect(home.read("src/main.ts")).toContain('from "./new folder/forms"');
    expect(home.read("src/new folder/forms.ts")).toContain('from "../unit"');
    await editor.expectClean();
  },
  150_000,
);

upstream(
  "a rename in the tree mends importers, though no file has been open",
  async () => {
    const { home, editor } = await startTypescript({ args: ["."] });
    await editor.command(
      "NvimTreeFindFile | lua require('nvim-tree.api').tree.find_file({ buf = 'src/unit.ts', focus = true })",
    );
    await editor.keys("r<C-u>one.ts<CR>");
    await expect.poll(() => home.read("src/shapes.ts"), { timeout: 60_000 }).toContain('from "./one"');
    await editor.expectClean();
  },
  150_000,
);

test.each(["merge", "diff3"])("keys find and settle the conflicts of a real merge, in the %s style", async (style) => {
  const text = (word) => `${word} 1\n${"same\n".repeat(9)}${word} 2\n${"too\n".repeat(9)}${word} 3\n`;
  function prepare(home) {
    home.commit(".", { "a.txt": text("base") });
    home.git(".", "checkout", "-b", "side");
    home.commit(".", { "a.txt": text("theirs") });
    home.git(".", "checkout", "main");
    home.commit(".", { "a.txt": text("ours") });
    expect(home.run("git", ["-c", `merge.conflictStyle=${style}`, "merge", "side"]).status).toBe(1);
  }
  const { editor } = await start("", {}, { prepare, plugins: [], args: ["a.txt"] });
  await editor.keys(" gxl");
  await editor.poll("#vim.fn.getqflist()").toBe(3);
  const [same, too] = [Array(9).fill("same"), Array(9).fill("too")];
  await expectTyped(editor, "qgg gxo]xj gxt[x gxb", ["ours 1", ...same, "theirs 2", ...too, "ours 3", "theirs 3"]);
  await editor.keys("]x");
  await editor.sees("this file has no conflict");
});

test("lazygit runs in a window that goes with it, and asks first where the project could run code", async () => {
  const { home, editor } = await start(
    "",
    { "a.txt": "before\n" },
    { plugins: [], prepare: (each) => each.commit(".") },
  );
  await editor.keys(" gG");
  await editor.sees("lazygit is not installed");
  home.program("lazygit", 'echo "running in $(basename "$PWD")"; read line; echo "$line" > a.txt');
  await editor.keys(" gG");
  await editor.sees("running in project");
  await expectTyped(editor, "after<CR>", ["after"]);
  home.write(".lazygit.yml", "");
  await editor.keys(" gG");
  await editor.sees("Running lazygit");
});
