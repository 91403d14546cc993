// Work that can wait for the first frame. Each job is one slice, and typed keys are served between slices.
import { pauseJit, postponeCollection, restoreTuning, resumeJit } from "./lua_tuning";
import { attempt } from "./problems";
import { timed } from "./profile";

/** Long enough for the first frame to be drawn, and for keys typed at once to come first. */
const FIRST_PAUSE = 15;

/** For the work that plugins begin as they load, such as the first calls of git and the redraws after them. */
const AFTERMATH = 150;

const queue: [name: string, job: () => void][] = [["garbage", () => postponeCollection(100)]];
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
    vim.defer_fn(restoreTuning, AFTERMATH);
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
