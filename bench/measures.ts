// One run of each measurement. Times are in milliseconds.
import { execFileSync } from "node:child_process";
import { Session, Setup, sleep } from "../scripts/session.ts";

export type Sample = Record<string, number>;

/** How long the editor is watched after its first frame. */
const WINDOW = 700;

/** Asks for nothing, over and over. Each answer has to wait for whatever the editor is doing. */
async function waits(session: Session, from: number): Promise<number[]> {
  const found: number[] = [];
  while (performance.now() - from < WINDOW) {
    const start = performance.now();
    await session.client.request("nvim_eval", ["0"]);
    found.push(performance.now() - start);
  }
  return found;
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
    memory: Number(execFileSync("ps", ["-o", "rss=", "-p", String(session.process.pid)])) / 1024,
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

/** Types words that the buffer can complete, at a typist's pace. Returns each key's time to the screen. */
export async function keyTimes(setup: Setup, cwd: string, file: string, marker: string): Promise<number[]> {
  const session = new Session(setup, cwd, [file]);
  await session.shows(marker);
  await sleep(WINDOW);
  await session.type("Oqzj", "qzj");
  await sleep(WINDOW);
  const times: number[] = [];
  let line = "qzj";
  for (const key of " = measure_1 + measure_20 + total_3 + total_14") {
    const start = performance.now();
    line += key;
    if (key === " ") await session.client.input(key);
    else times.push((await session.type(key, line)) - start);
    await sleep(60);
  }
  await session.quit();
  return times;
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
