// What is waited for once the editor is open.
import { join } from "node:path";
import { root } from "../scripts/environment.ts";
import { commitAll, Session, Setup, sleep, write } from "../scripts/session.ts";
import { luaText, Sample, waitsAfter } from "./measures.ts";
import { amount, fewer, medians, quantile, ratio, table } from "./report.ts";

async function settled(setup: Setup, dir: string): Promise<Session> {
  const session = new Session(setup, dir, ["long.lua"]);
  await session.shows("measure_0");
  await sleep(1200);
  return session;
}

async function timed(session: Session, keys: string, wanted: string): Promise<number> {
  const start = performance.now();
  const time = (await session.type(keys, wanted)) - start;
  await sleep(40);
  return time;
}

async function complete(setup: Setup, dir: string): Promise<Sample> {
  const session = await settled(setup, dir);
  await session.type("Oqzj", "qzj");
  await sleep(700);
  const waits = await waitsAfter(session, " = measure_1 + total_14 + measure_20", 80);
  await session.quit();
  return { median: quantile(waits, 0.5), worst: quantile(waits, 0.95) };
}

export async function typing(dir: string, setups: Setup[]): Promise<void> {
  write(join(dir, "long.lua"), luaText(400));
  commitAll(dir);
  const found = await medians(setups, (setup) => complete(setup, dir), fewer);
  table("The longest wait after a key, completing in 4,000 lines", ["median", "95th percentile"], setups, (index) => [
    ratio(found[index].median, found[0].median),
    ratio(found[index].worst, found[0].worst),
  ]);
}

async function move(setup: Setup, dir: string, empty: boolean): Promise<Sample> {
  const session = await settled(setup, dir);
  const [scrolls, switches] = [[] as number[], [] as number[]];
  for (let page = 1; page <= 15; page++) scrolls.push(await timed(session, "40<C-e>", `measure_${page * 4 + 2}(`));
  await timed(session, ":edit other.lua<CR>", "another file");
  await sleep(500);
  for (let turn = 0; turn < 10; turn++)
    switches.push(await timed(session, "<C-^>", turn % 2 ? "another file" : "measure_"));
  const tree = await timed(session, empty ? ":Lexplore<CR>" : " e", "third.py");
  await session.quit();
  return { scroll: quantile(scrolls, 0.5), switch: quantile(switches, 0.5), tree };
}

async function diagnose(setup: Setup, dir: string): Promise<Sample> {
  const PATH = `${join(root, "node_modules/.bin")}:${join(process.execPath, "..")}:${setup.env.PATH}`;
  const session = new Session({ ...setup, env: { ...setup.env, PATH } }, dir, ["third.py"]);
  const time = (await session.shows("is not defined")) - session.started;
  await session.quit();
  return { time };
}

/** The first of `setups` and of `withPython` is the baseline. */
export async function working(dir: string, setups: Setup[], withPython: Setup[]): Promise<void> {
  write(join(dir, "long.lua"), luaText(400));
  write(join(dir, "other.lua"), "-- another file\n");
  write(join(dir, "third.py"), "print(nowhere)\n");
  commitAll(dir);
  const found = await medians(setups, (setup) => move(setup, dir, setup === setups[0]), fewer);
  table("Key to screen", ["scrolling a page", "switching buffers", "first opening of the tree"], setups, (index) =>
    ["scroll", "switch", "tree"].map((figure) => ratio(found[index][figure], found[0][figure])),
  );
  const served = await medians(withPython, (setup) => diagnose(setup, dir), fewer);
  table("From the start to pyright's first diagnostic", ["ratio", "more"], withPython, (index) => [
    ratio(served[index].time, served[0].time),
    amount(served[index].time - served[0].time),
  ]);
}
