// Runs the random walk by hand, or replays steps that it printed.
import { spawnSync } from "node:child_process";
import { parseArgs } from "node:util";
import { root, vitest } from "./environment.ts";

function settings(): object {
  const text = { type: "string" } as const;
  const { values } = parseArgs({ options: { minutes: text, seed: text, tries: text, replay: text } });
  function number(name: "minutes" | "seed" | "tries", usual: number): number {
    const value = Number(values[name] ?? usual);
    if (!(value >= 0)) throw new Error(`--${name} takes a number, not "${values[name]}"`);
    return value;
  }
  const replay: unknown = values.replay === undefined ? undefined : JSON.parse(values.replay);
  if (replay !== undefined && !Array.isArray(replay)) throw new Error("--replay takes a list of steps");
  const seed = number("seed", Math.floor(Math.random() * 1e9));
  return { minutes: number("minutes", 1), seed, tries: number("tries", 60), replay };
}

try {
  const env = { ...process.env, FLOE_WALK: JSON.stringify(settings()) };
  const args = [...vitest, "--config", "tests/lasting/walk/vitest.config.ts"];
  process.exitCode = spawnSync(process.execPath, args, { cwd: root, env, stdio: "inherit" }).status ?? 1;
} catch (error) {
  console.error(
    `${(error as Error).message}\nusage: npm run walk -- [--minutes N] [--seed N] [--tries N] [--replay STEPS]`,
  );
  process.exitCode = 2;
}
