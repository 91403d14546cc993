// npm run bench [-- --runs N] [--only start,scale,big,typing,working,finding,buffers,soak] [--files N] [--soak N] [config folder to compare with ...]
import { mkdtempSync, readdirSync, rmSync } from "node:fs";
import { cpus, tmpdir } from "node:os";
import { basename, dirname, join, resolve } from "node:path";

import { root } from "../scripts/environment.ts";
import { commitAll, emptyHome, floeHome, Setup, write } from "../scripts/session.ts";
import { finding } from "./finding.ts";
import { buffers, soaking } from "./lasting.ts";
import { bigFile, firstFrame, idleStart, luaText, preview, typedStart } from "./measures.ts";
import { PERSONAL } from "./personal.ts";
import { medians, positionals, print, ratio, runs, table, values } from "./report.ts";
import { SOAK_CONFIG } from "./soak.ts";
import { typing, working } from "./working.ts";

const base = mkdtempSync(join(tmpdir(), "floe-bench-"));
const project = join(base, "project");
const FILE = "sample.lua";
const MARKER = "measure_0";

async function start(setups: Setup[]): Promise<void> {
  const found = await medians(setups, async (setup) => ({
    ...(await idleStart(setup, project, [FILE], MARKER)),
    ...(await typedStart(setup, project, FILE, MARKER)),
  }));
  const [empty] = found;
  table(
    "A 400-line Lua file in a git repository",
    ["first frame", "first typed key", "longest freeze", "busy", "memory", "theme flash"],
    setups,
    (index) => {
      const { frame, typed, freeze, busy, memory, flash } = found[index];
      return [
        ratio(frame, empty.frame),
        ratio(typed, empty.typed),
        ratio(freeze, empty.frame),
        ratio(busy, empty.busy),
        ratio(memory, empty.memory, "MB"),
        flash ? "yes" : "no",
      ];
    },
  );
  const bare = await medians(setups, (setup) => firstFrame(setup, project, [], /\S/));
  table("No file", ["first frame"], setups, (index) => [ratio(bare[index].frame, bare[0].frame)]);
}

async function scale(floe: Setup): Promise<void> {
  const languages = readdirSync(join(root, "modules/langs")).map((file) => basename(file, ".ts"));
  const all = languages.map((name) => `Ice.modules["${name}"].enabled = true`).join("\n");
  const many = `
    for index = 1, 9 * vim.tbl_count(Ice.modules) do
      local name = "extra" .. index
      Ice.modules[name] = {
        binds = { { "<leader>Z" .. index .. "z", "<Cmd>echo<CR>", name = name } },
        cmds = { { "Extra" .. index, "echo" } },
        autocmds = { { "User", name, "echo" } },
      }
    end`;
  const setups = [
    floe,
    floeHome(base, `all ${languages.length} languages on`, all),
    floeHome(base, "ten times the modules", many, floe),
  ];
  const found = await medians(setups, (setup) => firstFrame(setup, project, [FILE], MARKER));
  table("More modules, against the defaults", ["first frame"], setups, (index) => [
    ratio(found[index].frame, found[0].frame),
  ]);
}

async function big(clean: Setup, floe: Setup): Promise<void> {
  const dir = join(base, "big");
  const row = '  { "id": 123456, "name": "an item of no interest", "tags": ["a", "b"], "size": 12.5 },\n';
  write(join(dir, "data.json"), `[\n${row.repeat(Math.ceil((20 * 2 ** 20) / row.length))}  {}\n]\n`);
  write(join(dir, "bundle.js"), "var item=function(a,b){return a+b*2};".repeat(Math.ceil(10 ** 6 / 37)));
  write(join(dir, "small.txt"), "a small file\n");
  commitAll(dir);
  for (const [title, file, marker] of [
    ["A 20 MB JSON file", "data.json", "an item"],
    ["A 1 MB one-line script", "bundle.js", "item=function"],
  ]) {
    const settled = new RegExp(`${marker}|exceeds preview size`);
    const found = await medians([clean, floe], async (setup) => ({
      ...(await bigFile(setup, dir, file, marker)),
      ...(setup === floe ? await preview(setup, dir, file, settled) : {}),
    }));
    table(`${title} (the preview is set against opening it)`, ["open", "edit", "preview"], [clean, floe], (index) => {
      const { open, edit, preview: shown } = found[index];
      return [
        ratio(open, found[0].open),
        ratio(edit, found[0].edit),
        shown === undefined ? "" : ratio(shown, found[0].open),
      ];
    });
  }
}

/** Neovim with only what it takes to show pyright's diagnostics. */
function bareServer(): Setup {
  const setup = emptyHome(base, "only the server");
  const config = `vim.lsp.config.pyright = { cmd = { "pyright-langserver", "--stdio" }, filetypes = { "python" }, root_markers = { ".git" } }
    vim.lsp.enable("pyright")
    vim.diagnostic.config({ virtual_text = true })`;
  write(join(setup.env.HOME as string, ".config/nvim/init.lua"), config);
  return setup;
}

/** An installed config is run as it is, with the data that it has under the user's own home. */
function installed(folder: string): Setup {
  const path = resolve(folder);
  return { name: path, env: { ...process.env, XDG_CONFIG_HOME: dirname(path), NVIM_APPNAME: basename(path) } };
}

try {
  write(join(project, FILE), luaText(40));
  commitAll(project);
  const empty = emptyHome(base, "empty config");
  const floe = floeHome(base, "Floe, lazy.nvim", "");
  const setups = [
    empty,
    floe,
    floeHome(base, "Floe, pack", 'Ice.manager = "pack"', floe),
    floeHome(base, "Floe, personal", PERSONAL),
    ...positionals.map(installed),
  ];
  print(`${cpus().length} x ${cpus()[0].model}; medians of ${runs} interleaved runs, as ratios to the first row`);
  const parts: Record<string, () => Promise<void>> = {
    start: () => start(setups),
    scale: () => scale(floe),
    big: () => big({ ...empty, name: "nvim --clean", args: ["--clean"] }, floe),
    typing: () => typing(join(base, "typing"), setups),
    working: () =>
      working(join(base, "working"), setups, [
        bareServer(),
        floeHome(base, "Floe, Python on", "Ice.modules.python.enabled = true", floe),
      ]),
    finding: () => finding(base, [floe, ...setups.slice(4)]),
    buffers: () => buffers(join(base, "buffers"), [empty, floe, ...setups.slice(4)]),
    soak: () => soaking(join(base, "soak"), floeHome(base, "Floe, for the soak", SOAK_CONFIG, floe)),
  };
  for (const part of values.only?.split(",") ?? Object.keys(parts)) {
    if (!parts[part]) throw new Error(`--only takes ${Object.keys(parts).join(", ")}, not ${part}`);
    await parts[part]();
  }
} finally {
  rmSync(base, { recursive: true, force: true });
}
