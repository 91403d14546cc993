// One run of each measurement. Times are in milliseconds.
import { execFileSync } from "node:child_process";
import { Session, Setup, sleep } from "../scripts/session.ts";

export type Sample = Record<string, number>;

/** How long the editor is watched after its first frame. */
const WINDOW = 700;

export const luaText = (functions: number): string =>
  Array.from(
    { length: functions },
    (_, n) => `local function measure_${n}(items)
  local total_${n} = 0 -- running sum
  for index, item in ipairs(items) do
    if item.size > ${n} and item.name ~= "skip" then
      total_${n} = total_${n} + item.size * index
    end
  end
  return total_${n}
end
\n`,
  ).join("");

export const memoryOf = (session: Session): number =>
  Number(execFileSync("ps", ["-o", "rss=", "-p", String(session.process.pid)])) / 1024;

/** Asks for nothing, over and over. Each answer has to wait for whatever the editor is doing. */
async function waits(session: Session, from: number, window = WINDOW): Promise<number[]> {
  const found: number[] = [];
  while (performance.now() - from < window) {
    found.push(await session.lag());
    // With no pause, thousands of requests would have this client compile and collect on the editor's core.
    if (found[found.length - 1] < 1) await sleep(1);
  }
  return found;
}

/** Types at a steady pace, and returns the longest wait after each key. */
export async function waitsAfter(session: Session, keys: string, pace: number): Promise<number[]> {
  const longest: number[] = [];
  for (const key of keys) {
    const start = performance.now();
    void session.client.input(key);
    longest.push(Math.max(...(await waits(session, start, pace))));
  }
  return longest;
}

/** Opens a file and leaves it alone. `marker` is text that the first frame has. */
export async function idleStart(setup: Setup, cwd: string, args: string[], marker: string | RegExp): Promise<Sample> {
  const session = new Session(setup, cwd, args);
  const shown = await session.shows(marker);
  const look = () => JSON.stringify(session.screen.cells()[0].slice(0, 40));
  const first = look();
  const found = await waits(session, shown);
  const frame = shown - session.started;
  const sample = {
    frame,
    freeze: Math.max(...found),
    busy: found.filter((wait) => wait > 1).reduce((sum, wait) => sum + wait, frame),
    memory: memoryOf(session),
    flash: Number(look() !== first),
  };
  await session.quit();
  return sample;
}

/** The time from the start of the process to the first frame alone. */
export async function firstFrame(setup: Setup, cwd: string, args: string[], marker: string | RegExp): Promise<Sample> {
  const session = new Session(setup, cwd, args);
  const frame = (await session.shows(marker)) - session.started;
  await session.quit();
  return { frame };
}

/** Types at the first frame; from the start of the process until the letters show. */
export async function typedStart(setup: Setup, cwd: string, file: string, marker: string): Promise<Sample> {
  const session = new Session(setup, cwd, [file]);
  await session.shows(marker);
  const typed = (await session.type("Oqzj", "qzj")) - session.started;
  await session.quit();
  return { typed };
}

/** Opens a big file, then edits it once the editor has settled. */
export async function bigFile(setup: Setup, cwd: string, file: string, marker: string): Promise<Sample> {
  const session = new Session(setup, cwd, [file]);
  const open = (await session.shows(marker)) - session.started;
  await sleep(WINDOW);
  const start = performance.now();
  const edit = (await session.type("Iqzj", "qzj")) - start;
  await session.quit();
  return { open, edit };
}

/** From narrowing the picker to a big file until its preview is settled. */
export async function preview(setup: Setup, cwd: string, query: string, marker: RegExp): Promise<Sample> {
  const session = new Session(setup, cwd, ["small.txt"]);
  await session.shows("small file");
  await sleep(WINDOW);
  await session.type(" ffsmall", /small file[^]*small file|1 \/ \d/);
  await sleep(200);
  const start = performance.now();
  const time = (await session.type(`<C-w>${query}`, marker)) - start;
  await session.quit();
  return { preview: time };
}
