import { readFileSync } from "node:fs";
import { join } from "node:path";
import { expect } from "vitest";
import { SMALL } from "../support/day.ts";
import { Home, root, upstream } from "../support/home.ts";

const read = (path) => readFileSync(join(root, path), "utf8");

/** Each line has modes, and then keys that LazyVim has in those. The manual says how they were found. */
const KEYS = read("tests/fixtures/lazyvim_keys.txt")
  .trim()
  .split("\n")
  .flatMap((line) => line.split(" ").flatMap((lhs, index, [modes]) => (index > 0 ? [{ lhs, modes }] : [])));

const SERVER = `vim.lsp.start({ name = "mock", cmd = function() return {
  request = function(method, _, answer)
    local long = table.concat(vim.fn.map(vim.fn.range(1, 60), "'hover ' .. v:val .. ';'"), "\\n")
    local answers = { initialize = { capabilities = { hoverProvider = true } }, ["textDocument/hover"] = { contents = long } }
    vim.schedule(function() answer(nil, answers[method], { client_id = 1, bufnr = 1 }) end)
    return true, 1
  end, notify = function() end, is_closing = function() return false end, terminate = function() end } end })`;

/** A title counts as mapped. */
const UNMAPPED = `return vim.tbl_filter(function(key)
  local lhs = key.lhs:gsub("<localleader>", ",")
  return vim.iter(key.modes:gmatch(".")):any(function(mode) return vim.fn.maparg(lhs, mode) == "" end)
    and not vim.iter(require("floe").plan().groups):any(function(group) return group.lhs == lhs end)
end, ...)`;

async function start(prepare) {
  const home = new Home({ plugins: true, custom: "Ice.modules.lazyvim_keys.enabled = true" });
  home.commit(".", { "a.lua": "-- TODO: one\n-- NOTE: two\nif a then\n  b(c)\n  d()\nend\n" });
  prepare?.(home);
  const editor = await home.open(["a.lua"], SMALL);
  await editor.lua(SERVER);
  await expect.poll(() => editor.mapping("gr")).not.toBe(null);
  return { home, editor };
}

upstream("each of LazyVim's keys is mapped in its modes, or the manual lists it", async () => {
  const page = read("docs/lazyvim-keys.md");
  const listed = [...page.matchAll(/^\| (`.*?`) \|/gm)].flatMap(([, cell]) => cell.replaceAll("`", "").split(" "));
  const same = KEYS.filter(({ lhs }) => !listed.includes(lhs));
  expect(KEYS.length - same.length).toBe(listed.length);
  expect(same.length).toBeGreaterThanOrEqual(220);
  expect(page).toContain(`${same.length} of LazyVim's ${KEYS.length} default keys`);
  const { editor } = await start();
  await expect.poll(() => editor.lua(UNMAPPED, same)).toEqual([]);
  expect(await editor.get(`require("floe").isLoaded("snacks.nvim")`)).toBe(false);
  expect([await editor.mapping(" gD"), await editor.mapping(" gY", "x")]).toEqual([
    "Review the branch",
    "Copy a permalink",
  ]);
  await editor.expectClean();
});

upstream("those that Floe does in its own way do their job", async () => {
  const { home, editor } = await start((home) => home.program("gh", `echo "$*" >> '${home.base}/asked'; echo '[]'`));
  const YANKED = `vim.fn.getreg('"')`;
  for (const [keys, expression, value] of [
    ["4G^[i", "vim.fn.line('.')", 3],
    ["4Gyii", YANKED, "b(c)\n  d()"],
    ["4Gfc<C-Space><C-Space>y", YANKED, "b(c)"],
    [" upo(<Esc>", "vim.fn.getline('.')", "  ("],
    ["u upo(<Esc>", "vim.fn.getline('.')", "  ()"],
  ])
    await editor.keys(keys).then(() => editor.poll(expression, { message: keys }).toBe(value));
  for (const [keys, shown] of [
    ["uK", "hover 1;"],
    ["<C-f><C-f>", /^(?![^]*hover 8;)[^]*hover 9;/],
    ["<C-b>", /^(?![^]*hover 4;)[^]*hover 5;/],
    ["gg:echo 6 * 7<S-CR>", /echo 6 \* 7[^]*│42/],
    ["q:echomsg 'first'<CR>:echomsg 'second'<CR> snl", /The last message.*\n.*│second/],
    ["q snh", /│first.*\n.*│second/],
    ["q gp", "Floe is offline"],
    [" si", "may not do offline"],
    [" sT", /TODO and FIX[^]*TODO: one/],
  ]) {
    await editor.keys(keys);
    await editor.sees(shown);
  }
  await editor.keys("<Esc><Esc>");
  await editor.poll("vim.bo.filetype").toBe("lua");
  expect(home.exists(`${home.base}/asked`)).toBe(false);
  await editor.lua("vim.env.FLOE_OFFLINE = nil");
  await editor.keys(" gP");
  await expect
    .poll(() => home.exists(`${home.base}/asked`) && home.read(`${home.base}/asked`))
    .toMatch(/pr list.*--state all/);
  expect(await editor.problems()).toEqual([]);
});
