// Runs the code of a user's file as it was written, and sees where it stops.
import { failureOf, Problem } from "../base/problems";

export type Chunk = (this: void, ...args: unknown[]) => unknown;

/** Where a chunk stood when it failed. It has no `line` if it had left by a `return` of a call. */
export interface Stop {
  line?: number;
  /** The function that it was calling. */
  callee?: string;
  locals: [name: string, value: unknown][];
}

export type Failure = Stop & { problem: Problem };

/** What a file returns, or that a failure has kept it from returning anything. */
export interface Outcome {
  value?: unknown;
  lost?: boolean;
}

/** Called while the chunk's variables are still alive. With `set`, it can change one by its place in `locals`. */
export type AtStop = (this: void, stop: Stop, set: (this: void, index: number, value: unknown) => void) => void;

/** The frame of this function marks, on the stack, where a chunk begins. */
function enter(chunk: Chunk, args: unknown[], result: Outcome): void {
  result.value = chunk(...args);
}

/** The level of the chunk, for the caller. After a stack overflow it is far down, so it is looked for from the bottom. */
function levelOf(chunk: Chunk): number | undefined {
  let bottom = 1;
  for (let step = 65536; step >= 1; step /= 2) if (debug.getinfo(bottom + step, "f")) bottom += step;
  for (const level of $range(bottom, math.max(2, bottom - 1000), -1))
    if (debug.getinfo(level, "f")?.func === chunk) return level - 1;
  return undefined;
}

/** Runs a chunk as far as it goes. */
export function runOnce(chunk: Chunk, args: unknown[], atStop: AtStop): { value?: unknown; stop?: Failure } {
  const result: Outcome = {};
  const stop: Stop = { locals: [] };
  function capture(): void {
    const level = levelOf(chunk);
    if (level === undefined) return;
    [stop.line, stop.callee] = [debug.getinfo(level, "l")?.currentline, debug.getinfo(level - 1, "n")?.name];
    for (;;) {
      const [name, value] = debug.getlocal(level, stop.locals.length + 1);
      if (name === undefined || name === "(*temporary)") break;
      stop.locals.push([name, value]);
    }
    // After a stack overflow, there is no room for more.
    if (level < 200)
      pcall(atStop, stop, (index, value) => void debug.setlocal(levelOf(chunk) as number, index + 1, value));
  }
  const problem = failureOf(undefined, () => void enter(chunk, args, result), capture);
  return problem ? { stop: { ...stop, problem } } : result;
}

/** Whether an error thrown by the caller would end a statement of a user's file, and be caught by no `pcall` before. */
export function wouldEndStatement(): boolean {
  for (let level = 2; ; level++) {
    const func = debug.getinfo(level, "f")?.func as unknown;
    if (func === undefined || func === enter || func === pcall || func === xpcall) return func === enter;
  }
}
