// What the gate decides for each shipped tool, given a project's config files. The cases are in configs/.
import { readdirSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { Home } from "../support/home.ts";

const JUDGE = `
local case, file = ...
if not case.server then return require("floe.language.tools.launch").judgeTool(case.tool, file, case.tool, vim.fs.dirname(file)).mode end
local entry = assert(Ice.lsp[case.server], "no such server")
local wish = { name = entry.server or case.server, file = file, command = entry.cmd, cwd = vim.fs.dirname(file) }
return require("floe.language.servers.gate").judgeServer(wish).mode`;

test.each(readdirSync(join(import.meta.dirname, "configs")))("the gate judges the configs of %s", async (group) => {
  const { default: cases } = await import(join(import.meta.dirname, "configs", group));
  const home = new Home();
  const editor = await home.open();
  const wrong = [];
  for (const [index, { server, tool, files, mode }] of cases.entries()) {
    home.write(`${index}/.git/HEAD`, "");
    for (const [path, text] of Object.entries(files)) home.write(`${index}/${path}`, text);
    if (tool) expect(await editor.get("require('floe').plan().tools[...] ~= nil", tool), tool).toBe(true);
    const judged = await editor.lua(JUDGE, server ? { server } : { tool }, home.write(`${index}/file`, ""));
    if (judged !== mode) wrong.push({ name: server ?? tool, files, wanted: mode, judged });
  }
  expect(cases.length).toBeGreaterThan(0);
  expect(wrong).toEqual([]);
});
