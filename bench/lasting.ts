// What must stay the same as the hours pass: the cost of a switch among many buffers, and what the editor holds.
import { dirname, join } from "node:path";
import { root } from "../scripts/environment.ts";
import { commitAll, Session, Setup, sleep, write } from "../scripts/session.ts";
import { luaText, memoryOf, Sample } from "./measures.ts";
import { amount, fewer, medians, print, quantile, ratio, table, values } from "./report.ts";
import { Held, plantSoak, soak } from "./soak.ts";

const [FEW, MANY, SWITCHES] = [3, 300, 30];

/** A tenth of them share their name, as in real projects. */
const nameOf = (number: number): string => (number % 10 === 9 ? `part${number}/init.lua` : `module${number}.lua`);

/** From `:bnext` until the editor has nothing left to do about it, with every buffer visited once before. */
export async function switching(setup: Setup, dir: string, count: number): Promise<number> {
  const session = new Session(
    setup,
    dir,
    Array.from({ length: count }, (_, number) => nameOf(number)),
  );
  await session.shows("file 0.");
  await sleep(700);
  const next = (turn: number) => session.type(":bnext<CR>", `file ${turn % count}.`);
  for (let turn = 1; turn <= count; turn++) await next(turn);
  // git is asked about each file, one at a time.
  await sleep(500 + 25 * count);
  const times: number[] = [];
  for (let turn = 1; turn <= SWITCHES; turn++) {
    const start = performance.now();
    await next(turn);
    await session.lag();
    times.push(performance.now() - start);
    await sleep(40);
  }
  await session.quit();
  return quantile(times, 0.5);
}

export function plantBuffers(dir: string): void {
  for (let number = 0; number < MANY; number++) write(join(dir, nameOf(number)), `-- file ${number}.\n${luaText(6)}`);
  commitAll(dir);
}

export async function buffers(dir: string, setups: Setup[]): Promise<void> {
  plantBuffers(dir);
  const measure = async (setup: Setup): Promise<Sample> => ({
    few: await switching(setup, dir, FEW),
    many: await switching(setup, dir, MANY),
  });
  const found = await medians(setups, measure, Math.ceil(fewer / 2));
  table("Switching with :bnext", [`${FEW} buffers`, `${MANY}, against ${FEW}`], setups, (index) => [
    amount(found[index].few),
    ratio(found[index].many, found[index].few),
  ]);
}

export async function soaking(dir: string, setup: Setup): Promise<void> {
  const files = Number(values.soak);
  plantSoak(dir, files);
  commitAll(dir);
  const PATH = `${join(root, "node_modules/.bin")}:${dirname(process.execPath)}:${setup.env.PATH}`;
  const session = new Session({ ...setup, env: { ...setup.env, PATH } }, dir, ["main.py"]);
  await session.shows("kept");
  const editor = { lua: (code: string) => session.lua(code), keys: (keys: string) => session.client.input(keys) };
  const ends = [1, 2, 3, 4, 5].map((part) => Math.round((files * part) / 5));
  const held: (Held & { resident: number })[] = [];
  for (const [index, end] of ends.entries())
    held.push({ ...(await soak(editor, ends[index - 1] ?? 0, end, 50)), resident: memoryOf(session) });
  await session.quit();
  const counted = ["timers", "handles", "autocommands", "groups", "namespaces", "buffers", "channels"] as const;
  const rows = ends.map((end) => ({ ...setup, name: `${end} files` }));
  table("A soak", ["Lua's memory", "resident", ...counted], rows, (index) => [
    amount(held[index].memory / 1024, "MB"),
    amount(held[index].resident, "MB"),
    ...counted.map((figure) => String(held[index][figure])),
  ]);
  print(`\nLua's memory for each closed file: ${amount((held[4].memory - held[0].memory) / (files - ends[0]), "KB")}`);
}
