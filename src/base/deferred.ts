// Work that can wait for the first frame. Each job is one slice, and typed keys are served between slices.
import { attempt } from "./problems";
import { timed } from "./profile";

/** Long enough for the first frame to be drawn, and for keys typed at once to come first. */
const FIRST_PAUSE = 15;

/** Neovim can be built with plain Lua. */
const compiler = _G.jit as typeof jit | undefined;

/** Start-up code runs once, so compiling it costs far more than it saves. Returns the function that lets LuaJIT go on. */
function pauseJit(): () => void {
  if (!compiler || !compiler.status()[0]) return () => undefined;
  compiler.off();
  return () => compiler.on();
}

const resumeJit = pauseJit();
/** In percent. To use memory again is quicker than to touch more, so a start collects its garbage sooner than Lua would. */
const EAGER = 160;
const usualPause = collectgarbage("setpause", EAGER);

/** Puts the next collection off until the heap has grown to this percentage. LuaJIT sets it by the pause at a restart. */
function makeRoom(percent: number): void {
  const pause = collectgarbage("setpause", percent);
  (collectgarbage as (this: void, action: string, given: number) => void)("restart", -1);
  collectgarbage("setpause", pause);
}

// Before the first frame, collecting would take a quarter of Floe's time.
makeRoom(1500);

/** For a large plugin that loads while the user waits: no compiling and no collecting, for a moment. */
export function hurry(): void {
  makeRoom(300);
  vim.defer_fn(pauseJit(), 20);
}

const queue: [name: string, job: () => void][] = [["garbage", () => makeRoom(100)]];
let finished: (() => void) | undefined;
let idle = false;

function runNext(): boolean {
  const next = table.remove(queue, 1);
  if (!next) return false;
  const resume = pauseJit();
  timed("deferred", next[0], () => attempt(next[0], next[1]));
  resume();
  return true;
}

function step(): void {
  if (runNext()) {
    vim.defer_fn(step, 1);
    return;
  }
  idle = true;
  const callback = finished;
  finished = undefined;
  callback?.();
}

/** Queues a job for after the first frame; once that is past, for the next quiet moment. */
export function later(name: string, job: () => void): void {
  queue.push([name, job]);
  if (!idle) return;
  idle = false;
  vim.defer_fn(step, 1);
}

/** Starts on the queue after the first frame, and calls `done` when it first runs empty. */
export function begin(done: () => void): void {
  finished = () => {
    resumeJit();
    // The user's files may have set their own meanwhile.
    const pause = collectgarbage("setpause", usualPause);
    if (pause !== EAGER) collectgarbage("setpause", pause);
    done();
  };
  // A script may compute at length before the queue is ever reached.
  if (vim.api.nvim_list_uis().length === 0) resumeJit();
  const start = (): void => void vim.defer_fn(step, FIRST_PAUSE);
  if (vim.v.vim_did_enter === 1) start();
  else vim.api.nvim_create_autocmd("VimEnter", { once: true, callback: start });
}

/** Runs the whole queue now, for the shell, which has no frame to wait for. */
export function flush(): void {
  while (runNext());
  step();
}
