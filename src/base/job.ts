// Background work, written top to bottom: a job is a coroutine that pauses while it waits.
import { always, reportError } from "./problems";

function resume(thread: LuaThread, value?: unknown): void {
  const [ok, message] = coroutine.resume(thread, value);
  if (!ok) reportError("background work", message);
}

/** Starts a job: a function that may wait without holding up the editor. If it throws, that is a problem. */
export function spawn(body: () => void): void {
  resume(coroutine.create(body));
}

const foreign = new LuaSet<LuaThread>();

/** Runs `body` inside a plugin's coroutine, which only the plugin may pause: every `wait` in it blocks. */
export function blocking(body: () => void): void {
  const thread = coroutine.running();
  if (thread) foreign.add(thread);
  always(() => thread && foreign.delete(thread), body);
}

/** Pauses the running job until `start` calls back. Outside a job, it blocks while events are served. */
export function wait<T = void>(start: (done: (value: T) => void) => void): T {
  const [thread, main] = (coroutine.running as unknown as () => LuaMultiReturn<[LuaThread | undefined, boolean?]>)();
  if (thread && !main && !foreign.has(thread)) {
    start((value) => vim.schedule(() => resume(thread, value)));
    return coroutine.yield()[0] as T;
  }
  let result: { value: T } | undefined;
  start((value) => (result = { value }));
  while (!result) {
    if (vim.wait(60000, () => result !== undefined, 10)[1] === -2) error("interrupted", 0);
  }
  return result.value;
}

/** Runs `body` on every item, at most `limit` at a time, and waits for all. The first error is raised at the end. */
export function each<T>(items: T[], limit: number, body: (item: T) => void): void {
  let taken = 0;
  let running = math.min(limit, items.length);
  let failure: unknown;
  if (running === 0) return;
  wait((done) => {
    for (let workers = running; workers > 0; workers--) {
      spawn(() => {
        while (taken < items.length) {
          const [ok, message] = pcall(body, items[taken++] as T);
          if (!ok) failure ??= message;
        }
        if (--running === 0) done();
      });
    }
  });
  if (failure !== undefined) error(failure as string, 0);
}

/** Waits for so long, as `wait` does. */
export function pause(milliseconds: number): void {
  wait((done) => vim.defer_fn(() => done(), milliseconds));
}
