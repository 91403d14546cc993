// When LuaJIT compiles and collects. Both cost more than they save in code that runs once, while the user waits.

/** Neovim can be built with plain Lua. */
const compiler = _G.jit as typeof jit | undefined;

/** Returns the function that lets LuaJIT go on. */
export function pauseJit(): () => void {
  if (!compiler || !compiler.status()[0]) return () => undefined;
  compiler.off();
  return () => compiler.on();
}

/** Puts the next collection off until the heap has grown to this percentage. LuaJIT sets it by the pause at a restart. */
export function postponeCollection(percent: number): void {
  const pause = collectgarbage("setpause", percent);
  (collectgarbage as (this: void, action: string, given: number) => void)("restart", -1);
  collectgarbage("setpause", pause);
}

export const resumeJit = pauseJit();
/** In percent. To use memory again is quicker than to touch more, so a start collects its garbage sooner than Lua would. */
const EAGER = 160;
const usualPause = collectgarbage("setpause", EAGER);

// Before the first frame, collecting would take a quarter of Floe's time.
postponeCollection(1500);

/** Collects once, where much has just become garbage. What follows reuses that memory, which is quicker than touching more. */
export function recycle(): void {
  collectgarbage("collect");
  postponeCollection(1500);
}

/** For the end of start-up. */
export function restoreTuning(): void {
  resumeJit();
  // The user's files may have set their own meanwhile.
  const pause = collectgarbage("setpause", usualPause);
  if (pause !== EAGER) collectgarbage("setpause", pause);
}

/** Has Lua neither compile nor collect for a moment, for a large plugin that loads while the user waits. */
export function favourSpeed(): void {
  postponeCollection(300);
  vim.defer_fn(pauseJit(), 20);
}
