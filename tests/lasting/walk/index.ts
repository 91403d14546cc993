// A walk is made of legs, each from a seed of its own in a new editor, so that a fault has a short past.
import { play } from "./play.ts";
import { SIZE, stepsOf } from "./steps.ts";

export const LEG = 120;

export async function defaultKeys(world) {
  world.reset();
  const editor = await world.open([], SIZE);
  await editor.poll("vim.g.floe_ready").toBe(true);
  const keys = await editor.get(
    `vim.tbl_map(function(key) return { mode = key.mode, lhs = key.lhs } end, require("floe").plan().keys)`,
  );
  await editor.quit();
  return keys.sort((one, other) => (one.mode + one.lhs < other.mode + other.lhs ? -1 : 1));
}

/** Drops steps for as long as the same fault comes, in `tries` plays at most. Returns nothing if it never comes again. */
export async function shrink(world, fault, { tries = 60, ...options } = {}) {
  let best;
  async function holds(steps) {
    const again = tries-- > 0 && (await play(world, steps, options));
    return again?.name === fault.name && (best = again);
  }
  // Most faults need only their last steps.
  for (let count = 1; !best && count < 3 * fault.steps.length; count *= 3) await holds(fault.steps.slice(-count));
  if (!best) return;
  for (let size = best.steps.length; size > 1;) {
    size = Math.ceil(size / 2);
    for (let at = 0; at < best.steps.length && best.steps.length > 1;)
      if (!(await holds(best.steps.toSpliced(at, size)))) at += size;
  }
  return best;
}

export function describe({ message, detail, screen, steps }, seed) {
  const replay = JSON.stringify(steps).replaceAll("'", "\\u0027");
  const title = `${message}\n${seed === undefined ? "" : `Seed ${seed}, `}${steps.length} steps:`;
  return `${title} npm run walk -- --replay '${replay}'\n${detail.trim()}\n${screen.replace(/\n+/g, "\n")}\n`;
}

export const leg = (world, seed, keys, options) => play(world, stepsOf(seed, LEG, keys), options);
