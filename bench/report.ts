// Runs measurements side by side, and prints them as tables.
import { parseArgs } from "node:util";
import type { Setup } from "../scripts/session.ts";
import type { Sample } from "./measures.ts";

export const { values, positionals } = parseArgs({
  allowPositionals: true,
  options: {
    runs: { type: "string", default: "15" },
    only: { type: "string" },
    files: { type: "string", default: "100000" },
    soak: { type: "string", default: "5000" },
  },
});
export const runs = Number(values.runs);
if (!Number.isInteger(runs) || runs < 1) throw new Error(`--runs must be a whole number from 1 up, not ${values.runs}`);

// The RPC client takes over console.log.
export const print = (text: string): boolean => process.stdout.write(`${text}\n`);

export const quantile = (numbers: number[], part: number): number =>
  numbers.toSorted((a, b) => a - b)[Math.floor(numbers.length * part)];

/** The median of each figure, for each setup. Runs are interleaved, after those that warm the caches. */
export async function medians(
  setups: Setup[],
  measure: (setup: Setup) => Promise<Sample>,
  times = runs,
): Promise<Sample[]> {
  const samples = setups.map((): Sample[] => []);
  for (let run = times < runs ? -1 : -2; run < times; run++) {
    for (const [index, setup] of setups.entries()) {
      const sample = await measure(setup);
      if (run >= 0) samples[index].push(sample);
    }
  }
  const median = (own: Sample[], figure: string): number =>
    quantile(
      own.map((sample) => sample[figure]),
      0.5,
    );
  return samples.map((own) => Object.fromEntries(Object.keys(own[0]).map((figure) => [figure, median(own, figure)])));
}

/** For what takes seconds each time. */
export const fewer = Math.ceil(runs / 3);

export function table(title: string, heads: string[], setups: Setup[], cells: (index: number) => string[]): void {
  const rows = [
    ["", ...heads],
    ["---", ...heads.map(() => "---")],
    ...setups.map((setup, index) => [setup.name, ...cells(index)]),
  ];
  print(`\n${title}\n\n${rows.map((row) => `| ${row.join(" | ")} |`).join("\n")}`);
}

export const amount = (value: number | undefined, unit = "ms"): string =>
  value === undefined ? "" : `${value.toFixed(value < 10 ? 1 : 0)} ${unit}`;

export const ratio = (value: number, base: number, unit = "ms"): string =>
  `${(value / base).toFixed(2)} (${amount(value, unit)})`;
