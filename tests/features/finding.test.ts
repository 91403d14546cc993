import { describe, expect } from "vitest";
import { addPrograms, start, withPrograms } from "./support.ts";
import { upstream } from "../support/home.ts";
import { FILE, pause, pick, SMALL, startTypescript } from "../support/day.ts";

const DEEP = "packages/some-long-name/source/components/forms/validation.ts";
const FILES = {
  "src/core/root.ts": "export const needle = 1;\n",
  "src/notes.md": "a needle in prose\n",
  ".prettierrc": "{}\n",
  ".gitignore": "built\n",
  "built/out.js": "ignored needle\n",
  [DEEP]: `${" ".repeat(24)}const everythingThatComesFirst = somethingRatherLong(withArguments) + needleHere;\n`,
};
const QUICKFIX =
  "vim.tbl_map(function(item) return item.bufnr > 0 and vim.fn.bufname(item.bufnr) or item.text end, vim.fn.getqflist())";

async function leave(editor) {
  await editor.keys("<Esc><Esc>");
  await editor.poll("vim.bo.filetype").not.toBe("TelescopePrompt");
}

describe.each([
  ["ripgrep", withPrograms, ["rg"]],
  ["git alone", upstream, []],
])("with %s", (_, it, programs) => {
  const prepare = (home) => (home.commit("."), programs.length > 0 && addPrograms(home, ...programs));

  it("files are found by words in any order, with dotfiles, and with ignored ones on request", async () => {
    const { editor } = await start("", FILES, { prepare, size: SMALL, args: ["src/notes.md"] });
    for (const [query, file] of [
      ["core root", "src/core/root.ts"],
      ["root core", "src/core/root.ts"],
      ["prettierrc", ".prettierrc"],
    ]) {
      await pick(editor, " ff", query);
      await editor.sees(/ [12] \/ 5│/);
      await editor.keys("<CR>");
      await editor.poll(FILE).toBe(file);
    }
    await pick(editor, " ff", "out.js");
    await editor.sees(/ 0 \/ 5│/);
    await editor.keys("<M-i>");
    await editor.sees("built/out.js");
    await leave(editor);
    await pick(editor, " fF");
    await editor.sees(/ 6 \/ 6│/);
    await editor.expectClean();
  });

  it("grep shows the match at 80 by 24, narrows to a folder or a glob, and fills the quickfix list", async () => {
    const { editor } = await start("", FILES, { prepare, size: SMALL });
    // One letter is one search. Telescope can trip over a grep that is killed in the moment that it starts.
    await pick(editor, " fg", "d");
    await editor.sees(/validation\.ts:1 .*\+ needleHere;/);
    await editor.sees(/ 3 \/ 3│/);
    await editor.keys("<M-i>");
    await editor.sees("ignored needle");
    await leave(editor);
    for (const [scope, files] of [
      ["src", ["src/core/root.ts", "src/notes.md"]],
      ["*.ts", [DEEP, "src/core/root.ts"]],
    ]) {
      await pick(editor, ` fG${scope}<CR>`, "d");
      await editor.sees(/ 2 \/ 2│/);
      // Telescope may run the search a second time, and shows the first one's count meanwhile.
      await pause(2000);

      await editor.keys("<C-q>");
      await editor.poll("vim.bo.filetype").toBe("qf");
      expect((await editor.get(QUICKFIX)).map((file) => file.replace(/.*project\//, "")).sort()).toEqual(files);
      await editor.keys("q");
      await editor.poll("vim.bo.filetype").toBe("typescript");
    }
    await editor.expectClean();
  });
});

upstream("git's status, commits, history and branches, marks and commands are lists too", async () => {
  function prepare(home) {
    home.commit(".");
    home.git(".", "branch", "sideways");
    home.write("a.txt", "unsaved work\n");
  }
  const { home, editor } = await start("", { "a.txt": "first\n" }, { prepare, size: SMALL });
  await editor.keys("mq:echo 'remembered'<CR>");
  for (const [keys, shown] of [
    [" gf", /~ +a\.txt/],
    [" gB", "sideways"],
    [" fm", /q +1 +\d+ +unsaved work/],
    [" f:", "echo 'remembered'"],
  ]) {
    await pick(editor, keys);
    await editor.sees(shown);
    await leave(editor);
  }
  await pick(editor, " gL");
  await editor.sees(/\w{7} +change/);
  await editor.keys("<C-q>");
  await editor.poll(QUICKFIX).toEqual([expect.stringMatching(/^\w{7} change$/)]);
  await pick(editor, "q gh");
  await editor.sees(/\w{7} +change/);
  await editor.keys("<CR>");
  await editor.sees("+first");
  await editor.keys("q");
  await editor.poll(FILE).toBe("a.txt");
  expect(home.read("a.txt")).toBe("unsaved work\n");
  await editor.expectClean();
});

upstream("vim.ui.select is a picker that answers once, unless the user has their own", async () => {
  const { home, editor } = await start("", { "a.txt": "" });
  const ask = `<Cmd>lua vim.ui.select({ { "red" }, { "green" } }, { prompt = "Colour:", format_item = unpack }, function(item, index) table.insert(answers, { item and item[1] or "none", index }) end)<CR>`;
  await editor.lua("answers = {}");
  await pick(editor, ask, "gre");
  await editor.sees(/ 1 \/ 2│/);
  await editor.keys("<CR>");
  await editor.poll("answers").toEqual([["green", 2]]);
  await pick(editor, ask);
  await leave(editor);
  await editor.poll("answers").toEqual([["green", 2], ["none"]]);
  home.custom("init.lua", "function mine() end\nvim.ui.select = mine");
  expect(await (await home.open()).get("vim.ui.select == mine")).toBe(true);
});

upstream("the parser lists a Lua file's symbols", async () => {
  const { editor } = await start("", { "a.lua": "local function greet() end\n" });
  for (const keys of [":Telescope treesitter<CR>", " fs"]) {
    await pick(editor, keys);
    await editor.sees(/> greet .* function/);
    await leave(editor);
  }
  await editor.expectClean();
});

upstream(
  "a server's answers are lists with a preview, and one definition is a jump",
  async () => {
    const { editor } = await startTypescript();
    await editor.keys("4Gfagd");
    await editor.poll(`{ ${FILE}, vim.fn.line('.') }`).toEqual(["src/shapes.ts", 3]);
    await expect.poll(() => editor.mapping("gd")).toBe("go to definition");
    for (const [keys, title, row] of [
      [" lR", "References", /main\.ts:4 +return area\(1\)/],
      [" lc", "Incoming calls", /main\.ts:4 /],
      [" lC", "Outgoing calls", /shapes\.ts:7 +const square/],
    ]) {
      await pick(editor, keys);
      await editor.sees(title);
      await editor.sees(row);
      await editor.keys("<Esc>");
      await editor.poll("vim.fn.mode()").toBe("n");
      await editor.keys("q");
      await editor.poll(FILE).toBe("src/shapes.ts");
    }
    await editor.keys("<C-t>");
    await editor.poll(FILE).toBe("src/main.ts");
    await pick(editor, " fS", "Twice");
    await editor.sees(/unit\.ts.*Twice/);
    await leave(editor);
    await editor.command("edit src/unit.ts");
    await expect.poll(() => editor.mapping("gd")).toBe("go to definition");
    await pick(editor, "G$bgd");
    await editor.sees(/unit\.ts:2 [^]*unit\.ts:5 /);
    await editor.expectClean();
  },
  150_000,
);

upstream(
  "code actions are a picker of what can be done",
  async () => {
    const { editor } = await startTypescript();
    await pick(editor, "3Gww la");
    await editor.sees("Convert named export to default export");
    expect(editor.screen()).not.toMatch(/disabled|Type number/);
    await editor.keys("default export");
    await editor.sees(/ 1 \/ \d+│/);
    await editor.keys("<CR>");
    await editor.poll("vim.fn.getline(3)").toMatch(/^export default function total/);
  },
  150_000,
);

upstream(
  "with no picker, references are a quickfix list with no tab, which q closes",
  async () => {
    const { editor } = await startTypescript({ custom: "Ice.modules.picker.enabled = false" });
    await editor.keys("4Gfa lR");
    await editor.poll("{ vim.bo.filetype, vim.bo.buflisted, vim.wo.wrap }").toEqual(["qf", false, false]);
    await editor.keys("q");
    await editor.poll(FILE).toBe("src/main.ts");
  },
  150_000,
);
