// Words that are not English, and files that are not UTF-8.
import * as fs from "node:fs";
import { join } from "node:path";
import fc from "fast-check";
import { expect, test } from "vitest";
import { addPrograms, on, start, withPrograms } from "../features/support.ts";
import { Home, provided, upstream } from "../support/home.ts";
import { sampling } from "../support/seeds.ts";

const LINE = "vim.api.nvim_get_current_line()";
const CURSOR = "vim.api.nvim_win_get_cursor(0)";

const MENUS = {
  blink: "package.loaded['blink.cmp.completion'] ~= nil and require('blink.cmp').is_menu_visible()",
  native: "vim.fn.pumvisible() == 1",
  "nvim-cmp": "package.loaded.cmp ~= nil and require('cmp').core.view:visible()",
};

upstream.each(Object.entries(MENUS))("%s completes words of any alphabet", async (name, menu) => {
  const { editor } = await start(`Ice.roles.completion = "${name}"`, {
    words: "программа, 变量。größer Élève Москва\n",
  });
  for (const [typed, word] of Object.entries({
    прог: "программа",
    变: "变量",
    grö: "größer",
    élè: "Élève",
    мос: "Москва",
  })) {
    await editor.keys("o");
    await editor.poll("vim.fn.mode()").toBe("i");
    for (const letter of typed) await editor.keys(letter).then(() => editor.settle());
    await editor.poll(menu, { message: typed }).toBe(true);
    await editor.sees(new RegExp(`${word}[^]*${word}`));
    await editor.keys("<Tab>");
    await editor.poll(LINE).toBe(word);
    await editor.keys("<Esc>dd");
    await editor.poll("vim.fn.mode() .. vim.fn.line('$')").toBe("n1");
  }
  await editor.expectClean();
});

for (const name of ["telescope", "snacks", "fzf-lua"]) {
  withPrograms(`${name} finds names and words of any alphabet, with smart case`, async () => {
    const files = {
      "a.txt": "слово\n",
      "Программа.txt": "",
      "программист.txt": "",
      "Élève.txt": "",
      "变量表.txt": "а слово\n",
    };
    function prepare(home) {
      addPrograms(home, "rg");
      fs.symlinkSync(join(provided.debianFzf, "usr/bin/fzf"), join(home.bin, "fzf"));
    }
    const { editor } = await start(`Ice.roles.picker = "${name}"`, files, { prepare });
    async function open(keys, rows) {
      await editor.keys(keys);
      await editor.poll("vim.fn.mode()").toMatch(/[it]/);
      await editor.sees(new RegExp(` ${rows} ?/ ?${rows}`));
    }
    await open(" ff", 5);
    for (const [typed, rows] of [
      ["прог", 2],
      ["Прог", 1],
      ["élè", 1],
      ["变表", 1],
    ]) {
      await editor.keys(typed);
      await editor.sees(new RegExp(`${typed[0]}.* ${rows} ?/ ?5`));
      if (typed === "变表") break;
      await editor.keys("<BS>".repeat(typed.length));
      await editor.sees(/ 5 ?\/ ?5/);
    }
    await editor.keys("<CR>");
    await editor.poll("vim.fn.expand('%:t') .. vim.fn.mode()").toBe("变量表.txtn");
    await open("$ fw", 2);
    await editor.expectClean();
  });
}

upstream("Floe's matcher takes whole characters, and marks their bytes", async () => {
  const { editor } = await start("", {});
  const marked = (query, text) =>
    editor.lua(
      `local query, text = ...
      require("floe").load("telescope", "a test")
      local sorter = require("floe.modules.features.picker.telescope.sorter").byWords()
      return sorter:scoring_function(query, text) > 0
        and vim.tbl_map(function(at) return text:sub(at.start, at.finish) end, sorter:highlighter(query, text))`,
      query,
      text,
    );
  expect(await marked("прогр", "ёж/ПРОГРамма")).toEqual(["ПРОГР"]);
  expect(await marked("变表 él", "Élève/变量表")).toEqual(["表", "变", "Él"]);
  expect(await marked("Él", "élève")).toBe(false);
  // The first byte of one character and the second of another would spell it.
  expect(await marked("р", "сÀ")).toBe(false);
});

upstream.each([["hop"], ["flash"]])("%s and the word keys take words of any alphabet", async (name) => {
  const words = ["élève", "слово", "变量"];
  const text = `${words.join(" ")}\n${words.map((word) => `${word}${word} ${word}`).join(" ")} Я\n`;
  const { editor } = await start(`Ice.roles.jump = "${name}"\n${on("multiple_cursors")}`, { "a.txt": text });
  const second = text.split("\n")[1];
  const byteOf = (line, part) => Buffer.byteLength(line.slice(0, line.indexOf(part)));
  await editor.keys("glя");
  await editor.poll(CURSOR).toEqual([2, byteOf(second, "Я")]);
  await editor.keys("gg0 jw");
  await editor.sees(/ [a-z]лово [a-z]/);
  await editor.keys(/ [a-z]лово ([a-z])/.exec(editor.screen())[1]);
  await editor.poll(CURSOR).toEqual([1, byteOf(text, "变量")]);
  for (const word of name === "hop" ? words : []) {
    const go = () =>
      editor.lua(
        "vim.api.nvim_win_set_cursor(0, { 1, ... })",
        byteOf(text, word.at(-1) + (word === "变量" ? "\n" : " ")),
      );
    await go();
    await editor.keys("]u");
    await editor.poll(CURSOR).toEqual([2, byteOf(second, ` ${word} `) + 1]);
    for (const keys of [" vn", " va"]) {
      await go();
      await editor.keys(keys);
      await editor.poll("package.loaded['multicursor-nvim'] and require('multicursor-nvim').numCursors()").toBe(2);
      await editor.keys("<Esc>");
      await editor.poll("require('multicursor-nvim').numCursors()").toBe(1);
    }
  }
  await editor.expectClean();
});

withPrograms("replacing takes a selected word whole", async () => {
  const { editor } = await start("", { "a.txt": "é 变量\n" }, { prepare: (home) => addPrograms(home, "rg") });
  await editor.keys("$viw r");
  await editor.poll("vim.bo.filetype .. ' ' .. vim.fn.getline(1)").toBe("grug-far 变量");
  await editor.sees(/1 match/);
});

const SAMPLES = [
  ["gbk", "gbk", "// 这是一个测试文件，变量的名字"],
  ["gbk", "gbk", "x = 1 # 变量"],
  ["big5", "cp950", "這是一個測試檔案，變數的名字"],
  ["sjis", "cp932", "これは日本語のテストです"],
  ["euc-jp", "euc-jp", "これは日本語のテストです"],
  ["euc-kr", "cp949", "이것은 한국어 시험 파일입니다"],
  ["cp1251", "cp1251", "Это простая программа на русском"],
  ["koi8-r", "koi8-r", "Это простая программа на русском"],
  ["latin1", "latin1", "Größe, élève, AÇÃO, ação, Änderung"],
];

for (const plugins of [[], ["lualine.nvim"]]) {
  (plugins.length > 0 ? upstream : test)(
    `${plugins[0] ?? "Floe's statusline"} names how a file is stored`,
    async () => {
      const { home, editor } = await start("", { plain: "é\n", dos: "\ufeffa\r\nb\r\n" }, { plugins });
      const status = () =>
        editor
          .screen()
          .split("\n")
          .find((row) => row.includes("NORMAL"));
      await editor.settle();
      expect(status()).not.toMatch(/utf|LF|BOM/);
      await editor.command("edit dos");
      await expect.poll(status).toMatch(/BOM CRLF/);
      for (const [index, [encoding, shown, text]] of SAMPLES.entries()) {
        await editor.lua(
          "local n, t, e = ... vim.fn.writefile({ vim.iconv(t, 'utf-8', e) }, n)",
          `f${index}`,
          text,
          encoding,
        );
        const bytes = home.read(`f${index}`, "hex");
        await editor.command(`edit f${index}`);
        expect(await editor.get(`{ ${LINE}, vim.bo.modified, vim.fn.undotree().seq_last }`)).toEqual([text, false, 0]);
        await expect.poll(status).toContain(` ${shown} `);
        await editor.command("silent write");
        expect(home.read(`f${index}`, "hex")).toBe(bytes);
      }
      expect((await editor.notices()).join()).toMatch(/f0 is read as cp936 \(GBK.*guess; <leader>be/);
    },
  );
}

test("a key reads the file again in another encoding, but never over unsaved text", async () => {
  const greek = Buffer.from("cae1ebe7ecddf1e120eafcf3ece50a", "hex");
  const choosing = `vim.ui.select = function(items, options, done)
    _G.rows = vim.tbl_map(options.format_item, items)
    done(vim.iter(items):find(function(item) return item.name == "cp1253" end))
  end`;
  const { home, editor } = await start(choosing, { a: greek }, { plugins: [], size: { width: 80, height: 24 } });
  await editor.poll("vim.fn.execute('messages')").toMatch(/a is read as .*<leader>be/);
  await editor.keys("A!<Esc> be");
  await editor.poll("vim.fn.execute('messages')").toMatch(/would lose your changes/);
  expect(await editor.get(LINE)).toMatch(/!$/);
  await editor.keys("u be");
  await editor.poll(LINE).toBe("Καλημέρα κόσμε");
  expect((await editor.get("rows")).join()).not.toMatch(/utf-8/);
  await editor.command("silent undo | silent normal! A?");
  await editor.command("silent write | silent edit");
  expect(await editor.get(LINE)).toBe("Καλημέρα κόσμε?");
  await editor.command("silent undo | silent write");
  expect(home.read("a", null)).toEqual(greek);
  await editor.expectClean();
});

upstream("in English text, the words offered are those that blink.cmp finds by itself", async () => {
  const editor = await new Home({ plugins: true }).open();
  const texts = fc.sample(
    fc.string({ unit: fc.constantFrom(..."ab_Z019-. (\n"), maxLength: 60, size: "max" }),
    sampling(25, 400),
  );
  const [ours, theirs] = await editor.lua(
    `local texts = ...
     require("floe").load("blink-cmp")
     local function words(matcher)
       return vim.tbl_map(function(text) return vim.fn.sort(matcher.get_words(text)) end, texts)
     end
     return { words(require("blink.cmp.fuzzy.lua")), words(dofile(vim.loader.find("blink.cmp.fuzzy.lua")[1].modpath)) }`,
    texts,
  );
  expect(ours).toEqual(theirs);
});
