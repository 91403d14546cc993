import { describe, expect } from "vitest";
import { Home, upstream } from "../support/home.ts";
import { features, on, start } from "./support.ts";

const LOAD_ALL = `
  local floe, failed = require("floe"), {}
  for _, plugin in ipairs(floe.plan().plugins) do
    if plugin.name ~= "lazy.nvim" and not floe.load(plugin.name) then table.insert(failed, plugin.name) end
  end
  return failed`;

// Alone, lazy.nvim is off too, so each module also runs under the other manager.
upstream(
  "every feature starts alone, and its plugins load",
  async () => {
    const home = new Home({ plugins: true });
    home.write("a.lua", "local a = { 1 }\n");
    for (const name of features) {
      home.custom(
        "init.lua",
        `for _, module in pairs(Ice.modules) do module.enabled, module.optional = nil, true end\n${on(name)}`,
      );
      const host = ["vscode", "neovide"].includes(name) ? ["--cmd", `let g:${name} = 1`] : [];
      const editor = await home.open([...host, "a.lua"]);
      expect(await editor.get(`require("floe").plan().allModules.${name}.enabled`), name).toBe(true);
      expect(await editor.lua(LOAD_ALL), name).toEqual([]);
      await editor
        .expectClean()
        .catch((error) => Promise.reject(new Error(`${name}: ${error.message}`, { cause: error })));
      await editor.quit();
    }
  },
  400_000,
);

describe.each(["lazy", "pack"])("under %s", (manager) => {
  upstream("all features start together, with no clash of keys", async () => {
    const { editor } = await start(`Ice.manager = "${manager}"\n${on(...features)}`, { "a.lua": "local a = { 1 }\n" });
    expect(await editor.lua(LOAD_ALL)).toEqual([]);
    await editor.expectClean();

    const keys = await editor.get(`vim.tbl_map(function(key)
      return { mode = key.mode, typed = vim.keycode(key.lhs), lhs = key.lhs, desc = key.options.desc, scope = key.scope,
        foreign = tostring(key.path[2]):match('vim_keys$') or key.path[2] == 'yank_history' or nil }
    end, require("floe").plan().keys)`);
    expect(keys.filter((key) => !key.desc || key.desc.startsWith("module ") || key.desc.startsWith("<"))).toEqual([]);
    const leading = keys.filter((key) => key.typed.startsWith(" "));
    const hiding = leading.filter((short) =>
      leading.some(
        (long) => long.mode === short.mode && long.typed !== short.typed && long.typed.startsWith(short.typed),
      ),
    );
    expect(hiding).toEqual([]);
    // No plugin has taken a key of Floe's for something else.
    for (const key of keys.filter((each) => each.scope === "global" && each.mode === "n"))
      expect(await editor.mapping(key.lhs), key.lhs).toBe(key.desc);

    const taken = await editor.lua(
      `local own = {}
      for _, line in ipairs(vim.fn.readfile(vim.env.VIMRUNTIME .. "/doc/index.txt")) do
        local tag = line:match("^|([^|]+)|")
        if tag then own[tag] = true end
      end
      return vim.tbl_filter(function(lhs) return own[lhs] end, ...)`,
      // Those who turn on another distribution's keys, or the history of yanks, ask for that.
      keys.filter((key) => key.mode === "n" && key.scope === "global" && !key.foreign).map((key) => key.lhs),
    );
    expect(taken).toEqual([]);
  });
});

upstream("optional features load nothing and set no key while they are off", async () => {
  const { editor } = await start("", { "a.txt": "a\n" });
  const loaded = await editor.get(`vim.tbl_filter(function(name)
    return name:match("features%.snippets%.") or name:match("context_menu$") and name:match("floe.ui") or name:match("tabbed_picker")
  end, vim.tbl_keys(package.loaded))`);
  expect(loaded).toEqual([]);
  for (const lhs of [" dn", " du", " oo", " vn", " fy", " h"]) expect(await editor.mapping(lhs)).toBe(null);
});
