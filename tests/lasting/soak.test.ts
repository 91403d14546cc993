// The benchmark's soak, cut short. It counts, and does not time.
import { expect, test } from "vitest";
import { plantSoak, soak, SOAK_CONFIG } from "../../bench/soak.ts";
import { Home, npmTools, upstream } from "../support/home.ts";

upstream("closed files, pickers, terminals and reloads leave nothing behind", async () => {
  // Work may still be under way at either count. A leak is at least one for each file.
  const [WARM, ALL, SLACK] = [12, 42, 8];
  const home = new Home({ plugins: true, custom: SOAK_CONFIG, path: [npmTools] });
  plantSoak(home.project, ALL);
  home.commit(".");
  const editor = await home.open(["main.py"]);
  const { memory: before, ...early } = await soak(editor, 0, WARM, 6);
  const { memory: after, ...late } = await soak(editor, WARM, ALL, 14);
  expect(
    Object.keys(late).filter((figure) => late[figure] > early[figure] + SLACK),
    JSON.stringify([early, late]),
  ).toEqual([]);
  expect((after - before) / (ALL - WARM)).toBeLessThan(25);

  // What was let go comes back with the file.
  await editor.keys(":edit part0/file0.py<CR>");
  await editor.poll("#vim.lsp.get_clients({ bufnr = 0 })").toBe(1);
  await editor.hintsReady();
  await editor.keys("Gostep0(");
  await editor.poll("vim.fn.getline('$')").toBe("step0()");
  await editor.keys("<Esc>");
  await editor.sees("Argument missing");
  await editor.sees(/│ +return count/);
  await editor.expectClean();
});

test("diagnostics for a file that is not open do not pile up, and the last ones show when it is", async () => {
  const home = new Home();
  home.write("closed.txt", "one\ntwo\n");
  const editor = await home.open(["open.txt"]);
  await editor.lua(`_G.closed = vim.fn.bufadd("closed.txt")
    for turn = 1, 200 do
      vim.diagnostic.set(vim.api.nvim_create_namespace("test"), closed, { { lnum = 1, col = 0, message = "turn " .. turn } })
    end`);
  await editor.poll("#vim.api.nvim_get_autocmds({ buffer = closed })").toBeLessThan(5);
  await editor.command("edit closed.txt");
  await editor.sees(/two .*turn 200/);
  await editor.expectClean();
});

test("a reload restarts only a server whose entry has changed", async () => {
  const custom = "Ice.modules.typescript.enabled = true";
  const home = new Home({ custom, path: [npmTools] });
  home.commit(".", { "a.ts": "export const a = 1;\n", "tsconfig.json": "{}" });
  const editor = await home.open(["a.ts"]);
  const IDS = "vim.tbl_map(function(client) return client.id end, vim.lsp.get_clients({ bufnr = 0 }))";
  await editor.poll(IDS).toEqual([1]);
  await editor.command("Floe reload");
  expect(await editor.get("vim.lsp.get_client_by_id(1):is_stopped()")).toBe(false);
  home.custom("init.lua", `${custom}\nIce.lsp["typescript-language-server"].setup = { on_attach = function() end }`);
  await editor.command("Floe reload");
  await editor.poll(IDS).toEqual([2]);
});
