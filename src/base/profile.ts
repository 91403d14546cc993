export interface Timing {
  kind: "phase" | "module" | "plugin" | "deferred";
  name: string;
  /** Milliseconds, with those of anything timed inside it. */
  ms: number;
}

export const timings: Timing[] = [];

export function since(start: number): number {
  return (vim.uv.hrtime() - start) / 1e6;
}

/** Adds to what has that name already, so that the list does not grow with the hours. */
export function addTiming(kind: Timing["kind"], name: string, ms: number): void {
  for (const timing of timings) if (timing.name === name && timing.kind === kind) return void (timing.ms += ms);
  timings.push({ kind, name, ms });
}

export function timed<T>(kind: Timing["kind"], name: string, body: () => T): T {
  const start = vim.uv.hrtime();
  const result = body();
  addTiming(kind, name, since(start));
  return result;
}
