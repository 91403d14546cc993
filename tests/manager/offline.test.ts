import { expect, test } from "vitest";
import { debian, Home, npmTools, upstream } from "../support/home.ts";

const PROGRAM = "def greeting(name: str) -> str:\n    return name\n\n\ngreeting(1)\n";
const PYTHON = "Ice.lsp.pyright.enabled = true";

async function completesNatively(editor) {
  await editor.sees(/cannot be assigned/);
  await editor.keys("Go'text'.isde");
  await editor.sees("isdecimal");
  await editor.keys("<A-,>");
  await editor.poll("vim.fn.pumvisible()").toBe(0);
  await editor.keys("<A-.>");
  await editor.poll("vim.fn.pumvisible()").toBe(1);
  await editor.keys("<C-j><Tab>");
  await editor.poll("{ vim.api.nvim_get_current_line(), vim.fn.pumvisible() }").toEqual(["'text'.isdecimal", 0]);
  await editor.keys("<Esc>");
}

for (const [cause, options] of [
  ["no network", { mirror: "file:///unreachable/{owner}/{repo}" }],
  ["FLOE_OFFLINE", {}],
]) {
  debian(`with empty data and ${cause}, Debian's plugins make a full editor, with one notice`, async () => {
    const home = new Home({ system: true, path: [npmTools], custom: PYTHON, ...options });
    home.commit(".", { "some.py": PROGRAM });
    const editor = await home.open(["some.py"]);
    expect(await editor.get("vim.g.colors_name")).toMatch(/^tokyonight/);
    await completesNatively(editor);
    await editor.sees(/┃/);
    await editor.hintsReady();
    await editor.keys(" ");
    await editor.sees(/f ➜ \+find/);
    await editor.keys("ff");
    await editor.sees(/Find Files[^]*some\.py/);
    await editor.keys("<Esc><Esc>");
    await editor.expectClean();
    expect(await editor.notices()).toEqual([expect.stringMatching(/plugins not installed/)]);
    expect(
      await editor.get(
        "{ require('floe').load('lualine'), package.loaded.toggleterm == nil, require('floe').isInstalled('toggleterm') }",
      ),
    ).toEqual([true, true, true]);
  });
}

debian("Debian's conform formats, and its themes can be picked", async () => {
  const home = new Home({ system: true, path: [npmTools], custom: "Ice.modules.typescript.enabled = true" });
  const editor = await home.open([home.write("a.ts", "let  a=1\n")]);
  await editor.keys(" lf");
  await expect.poll(() => editor.lines()).toEqual(["let a = 1;"]);
  for (const theme of ["gruvbox", "kanagawa"]) {
    await editor.command(`Floe theme ${theme}`);
    expect(await editor.get("vim.g.colors_name")).toBe(theme);
  }
  await editor.expectClean();
});

test("with no plugin at all there are servers, completion, netrw, :find, :grep and a statusline", async () => {
  const home = new Home({ path: [npmTools], custom: `${PYTHON}; Ice.modules.typescript.enabled = true` });
  home.commit(".", { "some.py": PROGRAM, "deep/er/a.ts": "let  a=1 // 100% it's|here\n" });
  const editor = await home.open(["some.py"]);
  await editor.sees(/NORMAL .*main +some\.py.* 1 +python +Top +1:1/);
  await completesNatively(editor);
  expect(await editor.mapping("<Space>jw")).toBeNull();

  await editor.keys(" ffa.ts<CR>");
  await editor.poll("#vim.lsp.get_clients({ bufnr = 0, method = 'textDocument/formatting' })").toBe(1);
  await editor.keys(" lf");
  await expect.poll(() => editor.lines()).toEqual(["let a = 1 // 100% it's|here"]);
  await editor.keys(" fg100% it's.here<CR>");
  await editor.sees(/deep\/er\/a\.ts\|1/);
  await editor.keys(":cclose<CR> e");
  await editor.poll("vim.bo.filetype").toBe("netrw");
  await editor.expectClean();
});

upstream("Neovim's own completion can be chosen instead of blink.cmp", async () => {
  const home = new Home({
    plugins: true,
    path: [npmTools],
    custom: `${PYTHON}; Ice.modules.completion.settings.engine = "native"`,
  });
  const editor = await home.open([home.write("some.py", PROGRAM)]);
  await completesNatively(editor);
  expect(await editor.get("package.loaded['blink.cmp']")).toBeNull();
});
