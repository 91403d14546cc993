// tests/servers has the real server.
import { join } from "node:path";
import { expect, test } from "vitest";
import { expectOneNotice, turnOn } from "../support/languages.ts";
import { Home, provided, upstreamMirror } from "../support/home.ts";

async function start({ mood = "in", custom = "", file = "a.txt", env } = {}) {
  const quiet =
    "Ice.lazy.install = { missing = false }\nIce.max_file_size = 500\nIce.modules.completion.settings.prose = {}\n";
  const home = new Home({
    custom: turnOn("copilot") + quiet + custom,
    plugins: provided.upstream || [],
    mirror: upstreamMirror,
  });
  const log = home.write(join(home.base, "log"), "");
  const server = join(import.meta.dirname, "copilot_server.mjs");
  if (mood) home.program("copilot-language-server", `[ "$1" = --version ] || exec node '${server}' '${log}' ${mood}`);
  home.commit(".", { "a.txt": "greeting\n", ".env": "SECRET=1\n", "big.txt": "LARGE\n".repeat(100) });
  return { home, editor: await home.open([file], { env }), sent: () => home.read(log) };
}

for (const engine of ["blink", "native", "nvim-cmp"]) {
  test(`a suggestion shows and is accepted, and the ${engine} menu keeps its own keys`, async () => {
    const { editor } = await start({ custom: `Ice.roles.completion = "${engine}"` });
    await editor.sees(/Copilot +\S*Top/);
    await editor.poll("#vim.lsp.get_clients({ bufnr = 0 })").toBe(1);
    await editor.keys("ogre");
    await editor.sees(/gre_first\(\)[^]*greeting/);
    await editor.keys("<C-y>");
    await expect.poll(() => editor.lines()).toEqual(["greeting", "greeting"]);
    // nvim-cmp sees no keys until it has finished with an item.
    await editor.poll("not (package.loaded.cmp and require('cmp').core.suspending)").toBe(true);
    await editor.settle();
    await editor.keys(" gre");
    await editor.sees(/ gre_first\(\)[^]*greeting/);
    await editor.keys("<A-n>");
    await editor.sees("gre_second()");
    await editor.keys("<C-l>");
    await expect.poll(() => editor.lines()).toEqual(["greeting", "greeting gre_second()"]);
    await editor.expectClean();
  });
}

test("the server gets no folder, no private or big file, and nothing while it is toggled off", async () => {
  const { editor, sent } = await start({ file: ".env" });
  await editor.keys(":edit big.txt<CR>:edit a.txt<CR>");
  await expect.poll(sent).toContain("greeting");
  await editor.keys(":saveas my.pem<CR>oSECRET=2<Esc>:write<CR>:edit a.txt<CR> ap");
  await editor.sees("Copilot off");
  await editor.poll("#vim.lsp.get_clients()").toBe(0);
  await editor.keys("oUNSEEN<Esc>dd ap");
  await editor.poll("#vim.lsp.get_clients({ bufnr = 0 })").toBe(1);
  expect(sent()).not.toMatch(/SECRET|LARGE|UNSEEN|"rootUri":"/);
});

test("a server that dies comes back, unless it is toggled off meanwhile", async () => {
  const { editor } = await start();
  const IDS = "vim.tbl_map(function(c) return c.id end, vim.lsp.get_clients({ bufnr = 0 }))";
  const kill = () => editor.lua("vim.lsp.get_clients()[1].rpc.terminate()");
  await editor.poll(IDS).toEqual([1]);
  await kill();
  await editor.poll(IDS).toEqual([2]);
  await editor.sees(/Copilot +\S*Top/);
  await editor.lua(`vim.api.nvim_create_autocmd("LspDetach", { once = true, command = "normal 1 ap" })`);
  await kill();
  await editor.poll("vim.b.floe_outages == nil and vim.g.floe_copilot").toBe("Copilot off");
  expect(await editor.get("#vim.lsp.get_clients({ _uninitialized = true })")).toBe(0);
  await expectOneNotice(editor, /copilot was ended/);
});

test("it asks once for a sign-in, and the key shows the code", async () => {
  const { editor } = await start({ mood: "out" });
  await expectOneNotice(editor, /needs you to sign in/);
  await editor.sees("Copilot signed out");
  await editor.keys(" aP");
  await editor.sees("enter ABCD-1234 at https://example.invalid/device");
  await expectOneNotice(editor, /signed in to Copilot as someone/);
});

test("offline it does not start, and a missing server is told once; doctor agrees", async () => {
  const offline = await start({ custom: "Ice.offline = true" });
  await expectOneNotice(offline.editor, /Copilot is off while Floe is offline/);
  expect([offline.sent(), offline.home.floe("doctor").stdout]).toEqual([
    "",
    expect.stringMatching(/warn +Copilot is off/),
  ]);
  const missing = await start({ mood: "" });
  await missing.editor.command("edit other.txt");
  await expectOneNotice(missing.editor, /copilot-language-server is missing/);
  expect(missing.home.floe("doctor").stdout).toMatch(/is missing\n.*npm install/);
});
