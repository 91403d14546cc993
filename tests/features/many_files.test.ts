// The finder for files, which filters before telescope makes entries.
import { execFileSync } from "node:child_process";
import { readdirSync } from "node:fs";
import { basename, join } from "node:path";
import { expect, test } from "vitest";
import { provide } from "../../scripts/environment.ts";
import { debian, Home, root, upstream } from "../support/home.ts";

const SEARCH = `
  local text, queries, most, narrowing = ...
  local lists = require("floe.modules.features.picker.telescope.listing")
  local listing, search, answers = lists.newListing(), nil, {}
  for first = 1, #text, 5003 do lists.take(listing, text:sub(first, first + 5002)) end
  for index, query in ipairs(queries) do
    search = lists.newSearch(query, narrowing and search or nil)
    -- A key may come before the search has ended.
    if narrowing and index % 3 == 0 then lists.advance(listing, search, most) search = lists.newSearch(query, search) end
    while lists.advance(listing, search, most) do end
    answers[index] = vim.tbl_map(lists.lineOf, lists.settle(search, most))
  end
  return answers`;

const paths = readdirSync(join(root, "node_modules"), { recursive: true, withFileTypes: true })
  .filter((entry) => entry.isFile())
  .map((entry) => join(entry.parentPath, entry.name).split("node_modules/").slice(1).join("node_modules/"))
  .filter((path) => /^[ -~]+$/.test(path))
  .sort()
  .slice(0, 12000);
const text = `${paths.join("\n")}\n`;

function drawn(seed) {
  let state = seed;
  return (list) => list[(state = (state * 48271) % 2147483647) % list.length];
}

debian("a file that is asked for in the usual ways ranks at least as well as with fzf", async () => {
  const fzf = join(provide("debian", "bench", "ripgrep", "fzf"), "usr/bin/fzf");
  const stem = (path) => basename(path).split(".")[0].toLowerCase();
  const stems = paths.map(stem);
  const alone = paths.filter(
    (_, index) => stems[index].length > 5 && stems.indexOf(stems[index]) === stems.lastIndexOf(stems[index]),
  );
  const folder = (path) => path.split("/").at(-2).toLowerCase();
  const parts = (path) =>
    basename(path)
      .split(".")[0]
      .split(/[-_]|(?=[A-Z][a-z])/)
      .map((part) => part.toLowerCase());
  const WAYS = [
    stem,
    (path) => parts(path).join(""),
    (path) =>
      parts(path)
        .map((part) => part.slice(0, 3))
        .join(""),
    (path) => `${folder(path)}/${stem(path).slice(0, 5)}`,
    (path) => `${stem(path).slice(0, 6)} ${folder(path)}`,
  ];
  const draw = drawn(18);
  const cases = Array.from({ length: 150 }, () => draw(alone)).map((path, index) => [
    WAYS[index % WAYS.length](path),
    path,
  ]);
  // The mean of one over the file's rank.
  const ranks = (lists) => lists.map((list, index) => list.indexOf(cases[index][1]) + 1);
  const merit = (lists) => ranks(lists).reduce((sum, rank) => sum + (rank && 1 / rank), 0) / cases.length;
  const ours = await (
    await new Home().open()
  ).lua(
    SEARCH,
    text,
    cases.map(([query]) => query),
    50,
    false,
  );
  for (const scheme of ["default", "path"]) {
    const theirs = cases.map(([query]) =>
      execFileSync(fzf, [`--scheme=${scheme}`, "-f", query], { input: text, encoding: "utf8" })
        .split("\n")
        .slice(0, 50),
    );
    expect(merit(ours), scheme).toBeGreaterThanOrEqual(merit(theirs));
  }
});

test("narrowing gives what a fresh search does, and that is every line with the letters in order", async () => {
  const draw = drawn(7);
  const queries = Array.from({ length: 8 }, () => `${draw(paths).slice(-9, -4)} ${draw(["J", "s", "li"])}`).flatMap(
    (query) => [...query].map((_, index) => query.slice(0, index + 1)),
  );
  const editor = await new Home().open();
  const fresh = await editor.lua(SEARCH, text, queries, 40, false);
  expect(await editor.lua(SEARCH, text, queries, 40, true)).toEqual(fresh);
  const sample = queries.filter((_, index) => index % 7 === 6);
  for (const [index, all] of (await editor.lua(SEARCH, text, sample, paths.length, false)).entries()) {
    const patterns = sample[index]
      .split(" ")
      .map(
        (word) =>
          new RegExp([...word].map((letter) => letter.replace(/\W/, "\\$&")).join(".*"), /[A-Z]/.test(word) ? "" : "i"),
      );
    expect(all.toSorted(), sample[index]).toEqual(
      paths.filter((path) => patterns.every((pattern) => pattern.test(path))),
    );
    expect(all.slice(0, 40)).toEqual(fresh[queries.indexOf(sample[index])]);
  }
});

async function withFiles(custom = "") {
  const home = new Home({ plugins: true, custom });
  for (let index = 0; index < 600; index++)
    home.write(`${index % 2 ? "odd" : "even"}/file${index}.txt`, `text of ${index}\n`);
  return { home, editor: await home.open([home.write("start.txt", "")]) };
}

upstream("marks outlast a query, the quickfix list gets every match, and a search resumes", async () => {
  const { editor } = await withFiles();
  await editor.keys(" ffodd/");
  await editor.sees("300 / 601");
  await editor.keys("<C-q>");
  await editor.poll("#vim.fn.getqflist()").toBe(300);
  await editor.keys(":cclose<CR> f.");
  await editor.sees(/Results[^]*> .*odd\/file\d\.txt/);
  await editor.keys("file599");
  await editor.sees("text of 599");
  await editor.keys("<Tab><C-u>");
  await editor.lua("require('telescope.actions.state').get_current_picker(vim.fn.bufnr()):set_prompt('file42.')");
  await editor.sees("text of 42");
  await editor.keys("<Tab><C-q>");
  await editor.poll("#vim.fn.getqflist()").toBe(2);
  await editor.expectClean();
});

upstream("files that are listed late take their place, and the user's ignore patterns hold", async () => {
  const late = `{ "sh", "-c", "echo even/file10.txt; echo even/file100.txt; echo odd/file1.txt; sleep 1; printf even/file0.txt" }`;
  const { editor } = await withFiles(
    `Ice.plugins.telescope.opts.pickers.find_files = { find_command = ${late}, file_ignore_patterns = { "^odd" } }`,
  );
  await editor.keys(" fffile0");
  await editor.sees("text of 10");
  await editor.sees(/ 3 \/ 3[^]*> .*even\/file0\.txt/);
  await editor.sees("text of 0");
});

upstream("a sorter of the user's decides for itself", async () => {
  const { editor } = await withFiles(
    `Ice.plugins.telescope.opts.defaults.file_sorter = function() return require("telescope.sorters").get_substr_matcher() end`,
  );
  await editor.keys(" ffe59");
  await editor.sees("11 / 601");
});
