// What `npm run walk` runs.
import { expect, test } from "vitest";
import { defaultKeys, describe, LEG, leg, shrink } from "./index.ts";
import { play } from "./play.ts";
import { canJail, World } from "./world.ts";

const { minutes, seed: first, replay, tries } = JSON.parse(process.env.FLOE_WALK);
const say = (text) => process.stdout.write(`${text}\n`);

async function walk(world) {
  const keys = await defaultKeys(world);
  const found = new Map();
  let [seed, steps, walked] = [first, 0, 0];
  for (; walked < minutes * 60_000; seed++) {
    const began = Date.now();
    const fault = await leg(world, seed, keys);
    walked += Date.now() - began;
    steps += fault?.steps.length ?? LEG;
    say(`Seed ${seed}: ${fault?.name ?? "clean"}. ${steps} steps in ${(walked / 60_000).toFixed(1)} minutes.`);
    if (!fault || found.has(fault.name)) continue;
    found.set(fault.name, seed);
    const short = await shrink(world, fault, { tries });
    say(`\n${short ? "" : "Not shrunk, as no try met it again. "}${describe(short ?? fault, seed)}`);
  }
  return [...found].map(([name, at]) => `seed ${at}: ${name}`);
}

test("the walk is clean", { timeout: 0 }, async () => {
  expect(canJail, "the walk needs Linux, and the right to unshare").toBe(true);
  const world = new World();
  if (replay === undefined) return expect(await walk(world)).toEqual([]);
  const fault = await play(world, replay, { gap: 150 });
  if (fault) say(describe((await shrink(world, fault, { tries, gap: 150 })) ?? fault));
  expect(fault?.message).toBeUndefined();
});
