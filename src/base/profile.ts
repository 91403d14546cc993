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

export function timed<T>(kind: Timing["kind"], name: string, body: () => T): T {
  const start = vim.uv.hrtime();
  const result = body();
  timings.push({ kind, name, ms: since(start) });
  return result;
}
