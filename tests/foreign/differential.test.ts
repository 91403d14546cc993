// lazy.nvim at its pin is the oracle: a spec must mean the same to it as to Floe, under both managers.
import { readFileSync, rmSync } from "node:fs";
import { join } from "node:path";
import fc from "fast-check";
import { expect } from "vitest";
import { Home, upstream } from "../support/home.ts";
import { sampling } from "../support/seeds.ts";
import { LETTERS, listText, specSet } from "./grammar.ts";

const { seed: SEED, numRuns: RUNS } = sampling(14, 20);
const SETS = ["setp", "setq", "setr", "sets", "sett", "setu", "setv", "setw"];
const DRIVER = readFileSync(join(import.meta.dirname, "driver.lua"), "utf8");

function writePlugin(home, set, plugin, folder) {
  const write = (path, text) => home.write(join(home.pluginRoot, folder, path), text);
  const module = (name) => `return { setup = function(opts) log("${plugin}", "${name}.setup", opts) end }`;
  write(`lua/${plugin}/init.lua`, module("main"));
  write(`lua/${plugin}/other.lua`, module("other"));
  write("after/plugin/late.lua", `note("${plugin}", "after")`);
  write(
    "plugin/own.lua",
    `log("${plugin}", "sourced")
    vim.api.nvim_create_user_command("Run${plugin}", function(call) log("${plugin}", "ran", call.fargs, call.bang, call.range) end, { nargs = "*", bang = true, range = true })
    vim.keymap.set("n", "<F2>${plugin}", function() log("${plugin}", "own F2") end)
    local group = vim.api.nvim_create_augroup("${plugin}", {})
    vim.api.nvim_create_autocmd("BufReadPre", { group = group, pattern = "*.${set}", callback = function() note("${plugin}", "saw the file") end })`,
  );
}

function makeHome() {
  const home = new Home({ plugins: ["lazy.nvim"] });
  for (const set of SETS) {
    home.write(`file.${set}`, "text\n");
    for (const plugin of LETTERS.map((letter) => set + letter))
      for (const folder of [plugin, `${plugin}-renamed`]) writePlugin(home, set, plugin, folder);
  }
  home.write("driver.lua", DRIVER);
  home.write(
    "plain.lua",
    `vim.opt.rtp:prepend({ "${home.pluginRoot}/lazy.nvim", "${home.config}/lua/custom", "${home.config}" })
    require("lazy").setup("custom.plugins", {
      root = "${home.pluginRoot}", install = { missing = false }, pkg = { enabled = false }, rocks = { enabled = false },
      readme = { enabled = false }, change_detection = { enabled = false }, performance = { rtp = { reset = false } },
    })`,
  );
  return home;
}

function writeSpecs(home, sets) {
  for (const folder of ["plugins", "lua"])
    rmSync(join(home.config, "lua/custom", folder), { recursive: true, force: true });
  sets.forEach((set, number) =>
    set.files.forEach(({ specs, imported }, index) => {
      const name = `${SETS[number]}${["", "-x", "_y"][index]}`;
      const text = `return ${listText(specs, set, SETS[number])}`;
      if (imported) home.custom(`lua/more/${name}/specs.lua`, text);
      home.custom(`plugins/${name}.lua`, imported ? `return { import = "more.${name}" }` : text);
    }),
  );
}

/** Which plugins exist, and what happened in each step. */
async function observe(home, sets, manager) {
  const plain = manager === "plain";
  home.custom(
    "init.lua",
    `for name, module in pairs(Ice.modules) do module.enabled = name == "lazy" end Ice.manager = "${manager}"`,
  );
  const editor = await home.open(["-n", "--cmd", "luafile driver.lua", ...(plain ? ["-u", "plain.lua"] : [])], {
    ready: !plain,
  });
  await editor.poll("vim.g.did_very_lazy").toBe(true);
  const all = plain ? "require('lazy').plugins()" : "require('floe').plan().plugins";
  const names = await editor.get(`vim.tbl_map(function(plugin) return plugin.name end, ${all})`);
  const logs = [];
  for (const [number, { steps }] of sets.entries()) logs.push(await editor.get("drive(...)", SETS[number], steps));
  // Where several plugins load for one cause and with one priority, lazy.nvim promises no order.
  const roots = plain
    ? await editor.get(`vim.tbl_map(function(plugin)
        local cause = plugin._.loaded or {}
        return { name = plugin.name, start = not plugin.lazy and (plugin.priority or 50), waits = plugin.lazy and (plugin.event or plugin.ft or plugin.keys) ~= nil and cause.time ~= nil }
      end, ${all})`)
    : (expect(await editor.problems()).toEqual([]), undefined);
  await editor.quit();
  return { names: names.filter((name) => name !== "lazy.nvim").sort(), logs, roots };
}

function comparable({ names, logs }, roots) {
  const steps = logs.map((entries, number) => {
    const own = roots.filter(({ name }) => name.startsWith(SETS[number]));
    const priorities = own.map(({ start }) => start).filter(Boolean);
    const byStep = {};
    for (const step of new Set(entries.map((entry) => entry.step))) {
      const here = entries.filter((entry) => entry.step === step);
      const rivals = own.filter(({ name, waits }) => waits && here.some(({ plugin }) => name.startsWith(plugin)));
      const ordered = step === "start" ? new Set(priorities).size === priorities.length : rivals.length < 2;
      const strict = here.filter(({ loose }) => !loose);
      if (!ordered) strict.sort((a, b) => a.plugin.localeCompare(b.plugin));
      byStep[step] = [
        ...strict.map(({ text }) => text),
        ...here
          .filter(({ loose }) => loose)
          .map(({ text }) => text)
          .sort(),
      ];
    }
    return byStep;
  });
  return { names, steps };
}

upstream(
  "specs from the whole grammar give the same plugins, loads, arguments, opts and keys as under plain lazy.nvim",
  async () => {
    const home = makeHome();
    const property = fc.asyncProperty(
      fc.array(specSet, { minLength: SETS.length, maxLength: SETS.length }),
      async (sets) => {
        writeSpecs(home, sets);
        const oracle = await observe(home, sets, "plain");
        const wanted = comparable(oracle, oracle.roots);
        for (const manager of ["lazy", "pack"]) {
          const found = comparable(await observe(home, sets, manager), oracle.roots);
          SETS.forEach((set, number) => {
            const part = ({ names, steps }) => ({
              names: names.filter((name) => name.startsWith(set)),
              ...steps[number],
            });
            const specs = sets[number].files.map((file) => listText(file.specs, sets[number], set)).join("\n");
            expect(part(found), `under ${manager}:\n${specs}\n`).toEqual(part(wanted));
          });
        }
      },
    );
    await fc
      .assert(property, {
        seed: SEED,
        numRuns: RUNS,
        endOnFailure: true,
        includeErrorInReport: false,
      })
      .catch((error) => {
        throw error.cause ?? error;
      });
  },
  600_000,
);

upstream("a version picks the tag that lazy.nvim picks", async () => {
  const home = new Home({ plugins: ["lazy.nvim"] });
  const editor = await home.open();
  const number = fc.constantFrom(0, 1, 2, 7, 18);
  const numbers = fc.array(number, { minLength: 1, maxLength: 3 }).map((parts) => parts.join("."));
  const tag = fc.tuple(
    fc.constantFrom("v", "v", "", "rel-"),
    numbers,
    fc.constantFrom("", "", "", "", "-rc1", "+b2", "a"),
  );
  const simple = fc.tuple(
    fc.constantFrom("", "^", "~", ">", ">=", "=", "v"),
    numbers,
    fc.constantFrom("", "", ".*", ".x", "-rc1"),
  );
  const joined = (parts) => parts.join("");
  const range = fc.oneof(
    fc.constant("*"),
    simple.map(joined),
    simple.map(joined),
    fc.tuple(numbers, fc.constant(" - "), numbers).map(joined),
  );
  const cases = fc.sample(fc.tuple(fc.array(tag.map(joined), { maxLength: 14, size: "max" }), range), {
    seed: SEED,
    numRuns: 3000,
  });
  const [ours, theirs] = await editor.lua(
    `local semver, versions, ours, theirs = require("lazy.manage.semver"), require("floe.install.versions"), {}, {}
    for index, case in ipairs(...) do
      local tags, range = unpack(case)
      local fitting = vim.tbl_filter(function(tag) return semver.range(range):matches(tag) end, tags)
      local function named(version) return range .. " " .. (version and table.concat({ version[1], version[2], version[3], version.prerelease }, ".") or "none") end
      theirs[index] = named(semver.last(vim.tbl_map(semver.version, fitting)))
      ours[index] = named(semver.version(versions.tagsInRange(tags, range)[1] or ""))
    end
    return { ours, theirs }`,
    cases,
  );
  expect(theirs.filter((line) => !line.endsWith("none")).length).toBeGreaterThan(500);
  expect(ours.filter((line, index) => line !== theirs[index])).toEqual([]);
});
