// When indent-blankline sets its guides, and the timers that it has for that.
import { patch, upvalueOf, use } from "../../../src/api";

/** Its own function, whose upvalue has the timers. */
let debounced: ((this: void, buffer: number) => void) | undefined;

/** What the guides depend on while one line is being typed. */
function shapeAround(buffer: number): string | undefined {
  if (buffer !== vim.api.nvim_get_current_buf() || vim.fn.mode() !== "i") return undefined;
  if (
    use<{ get_config(this: void, buffer: number): { scope: { enabled: boolean } } }>("ibl.config").get_config(buffer)
      .scope.enabled
  )
    return undefined;
  const { lnum, topline, leftcol } = vim.fn.winsaveview() as Record<string, number>;
  const [indent, rest] = string.match(vim.api.nvim_get_current_line(), "^(%s*)(.?)");
  return `${buffer} ${lnum} ${topline} ${leftcol} ${vim.fn.line("$")} ${vim.fn.line("w$")} ${rest === ""}${indent}`;
}

/** Each refresh sets every guide anew, and so has the whole window drawn again. */
export function skipWhileTyping(): void {
  let last: string | undefined;
  type Ibl = { debounced_refresh: (this: void, buffer: number) => void };
  patch<Ibl>("indent-blankline: debounced_refresh", "ibl", "debounced_refresh", (refresh) => {
    debounced = refresh;
    return (buffer) => {
      const before = last;
      last = shapeAround(buffer);
      if (last === undefined || last !== before) refresh(buffer);
    };
  });
}

interface Debounced {
  timers: LuaMap<number, { close(this: object): void }>;
  queued_buffers: LuaSet<number>;
}

/** It has a timer for each buffer that it has seen, and closes none. */
export function closeTimers(): void {
  const refresh = debounced ?? error("it has no debounced_refresh", 0);
  const { timers, queued_buffers: queued } = upvalueOf(refresh, "debounced_refresh")[1] as Debounced;
  for (const [buffer, timer] of timers) {
    if (vim.api.nvim_buf_is_loaded(buffer)) continue;
    timer.close();
    timers.delete(buffer);
    queued.delete(buffer);
    // For a buffer that is not loaded, this drops its state.
    pcall(use<{ refresh(this: void, buffer: number): void }>("ibl").refresh, buffer);
  }
}
