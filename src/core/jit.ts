// Start-up code runs once, so compiling it to machine code costs far more than it saves.

/** Neovim can be built with plain Lua. */
const compiler = _G.jit as typeof jit | undefined;

/** Switches LuaJIT's compiler off, and returns the function that puts it back as it was. */
export function pauseJit(): () => void {
  if (!compiler || !compiler.status()[0]) return () => undefined;
  compiler.off();
  return () => compiler.on();
}
