// What each of telescope's pickers would leave behind for good.
import { patch, relyOn, use } from "../../../../src/api";

type Job = (this: void, ...args: unknown[]) => void;
type Throttle = (this: void, job: Job, pause: number) => LuaMultiReturn<[throttled: Job, timer?: unknown]>;

function dropBorders(): void {
  const borders = use<{ _borders: LuaMap<number> }>("plenary.popup")._borders;
  for (const [window] of borders) if (!vim.api.nvim_win_is_valid(window)) borders.delete(window);
}

/** The same, with a timer that closes itself. */
function throttled(job: Job, pause: number): Job {
  let resting = false;
  return (...args) => {
    if (resting) return;
    resting = true;
    vim.defer_fn(() => (resting = false), pause);
    vim.schedule(() => job(...args));
  };
}

export function leaveNothing(): void {
  patch<{ throttle_leading: Throttle }>(
    "telescope: throttle_leading",
    "telescope.debounce",
    "throttle_leading",
    (throttle) => (job, pause) => {
      // Any other caller may want the timer.
      if (!vim.endswith(debug.getinfo(2, "S")?.source ?? "", "pickers.lua")) return throttle(job, pause);
      relyOn("plenary: _borders", dropBorders);
      return $multi(throttled(job, pause));
    },
  );
}
