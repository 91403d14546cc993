// npm run bench [-- --runs N] [--only start,scale,big,typing] [config folder to compare with ...]
import { mkdtempSync, readdirSync, rmSync } from "node:fs";
import { cpus, tmpdir } from "node:os";
import { basename, dirname, join, resolve } from "node:path";
import { parseArgs } from "node:util";
import { root } from "../scripts/environment.ts";
import { commitAll, emptyHome, floeHome, Setup, write } from "../scripts/session.ts";
import { bigFile, firstFrame, idleStart, keyTimes, preview, Sample, typedStart } from "./measures.ts";

const { values, positionals } = parseArgs({
  allowPositionals: true,
  options: { runs: { type: "string", default: "15" }, only: { type: "string", default: "start,scale,big,typing" } },
});
const runs = Number(values.runs);
if (!Number.isInteger(runs) || runs < 1) throw new Error(`--runs must be a whole number from 1 up, not ${values.runs}`);

// The RPC client takes over console.log.
const print = (text: string): boolean => process.stdout.write(`${text}\n`);

const quantile = (numbers: number[], part: number): number =>
  numbers.toSorted((a, b) => a - b)[Math.floor(numbers.length * part)];

/** The median of each figure, for each setup. Runs are interleaved, after two that warm the caches. */
async function medians(setups: Setup[], measure: (setup: Setup) => Promise<Sample>): Promise<Sample[]> {
  const samples = setups.map((): Sample[] => []);
  for (let run = -2; run < runs; run++) {
    for (const [index, setup] of setups.entries()) {
      const sample = await measure(setup);
      if (run >= 0) samples[index].push(sample);
    }
  }
  return samples.map((own) =>
    Object.fromEntries(
      Object.keys(own[0]).map((figure) => [
        figure,
        quantile(
          own.map((sample) => sample[figure]),
          0.5,
        ),
      ]),
    ),
  );
}

function table(title: string, heads: string[], setups: Setup[], cells: (index: number) => string[]): void {
  const rows = [
    ["", ...heads],
    ["---", ...heads.map(() => "---")],
    ...setups.map((setup, index) => [setup.name, ...cells(index)]),
  ];
  print(`\n${title}\n\n${rows.map((row) => `| ${row.join(" | ")} |`).join("\n")}`);
}

const ratio = (value: number, base: number, unit = "ms"): string =>
  `${(value / base).toFixed(2)} (${value.toFixed(0)} ${unit})`;

const base = mkdtempSync(join(tmpdir(), "floe-bench-"));
const project = join(base, "project");
const FILE = "sample.lua";
const MARKER = "measure_0";
const block = (n: number): string => `local function measure_${n}(items)
  local total_${n} = 0 -- running sum
  for index, item in ipairs(items) do
    if item.size > ${n} and item.name ~= "skip" then
      total_${n} = total_${n} + item.size * index
    end
  end
  return total_${n}
end
\n`;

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

async function typing(setups: Setup[]): Promise<void> {
  const times = setups.map((): number[] => []);
  for (let run = 0; run < Math.ceil(runs / 3); run++) {
    for (const [index, setup] of setups.entries()) times[index].push(...(await keyTimes(setup, project, FILE, MARKER)));
  }
  table("Key to screen, with completion on", ["median", "95th percentile"], setups, (index) =>
    [0.5, 0.95].map((part) => `${quantile(times[index], part).toFixed(1)} ms`),
  );
}

/** An installed config is run as it is, with the data that it has under the user's own home. */
function installed(folder: string): Setup {
  const path = resolve(folder);
  return { name: path, env: { ...process.env, XDG_CONFIG_HOME: dirname(path), NVIM_APPNAME: basename(path) } };
}

try {
  write(join(project, FILE), Array.from({ length: 40 }, (_, n) => block(n)).join(""));
  commitAll(project);
  const empty = emptyHome(base, "empty config");
  const floe = floeHome(base, "Floe, lazy.nvim", "");
  const setups = [
    empty,
    floe,
    floeHome(base, "Floe, pack", 'Ice.manager = "pack"', floe),
    ...positionals.map(installed),
  ];
  print(`${cpus().length} x ${cpus()[0].model}; medians of ${runs} interleaved runs, as ratios to the first row`);
  const parts: Record<string, () => Promise<void>> = {
    start: () => start(setups),
    scale: () => scale(floe),
    big: () => big({ ...empty, name: "nvim --clean", args: ["--clean"] }, floe),
    typing: () => typing(setups),
  };
  for (const part of values.only.split(",")) {
    if (!parts[part]) throw new Error(`--only takes ${Object.keys(parts).join(", ")}, not ${part}`);
    await parts[part]();
  }
} finally {
  rmSync(base, { recursive: true, force: true });
}
