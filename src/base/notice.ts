// Messages that never take the cursor or ask for Enter.
import { inVsCode, state } from "./state";
import type { Level } from "./toast";
import defer * as toast from "./toast";

const stockNotify = vim.notify;

/** Shows a message in a corner for a while, and keeps it in :messages. A `vim.notify` of the user's takes it instead. */
export function notice(text: string, level: Level = "info"): void {
  const message = `Floe: ${text}`;
  if (state.shell) return void io.stderr.write(`${message}\n`);
  vim.schedule(() => {
    if (vim.notify === stockNotify && vim.api.nvim_list_uis().length > 0 && !inVsCode())
      return toast.show(message, level);
    const { INFO, WARN, ERROR } = vim.log.levels;
    vim.notify(message, vim.notify === stockNotify ? WARN : { info: INFO, warn: WARN, error: ERROR }[level]);
  });
}

const told = new LuaSet<string>();

/** Says once that something is not installed. When plugins are missing, that one notice stands for what follows from it. */
export function noticeMissing(subject: string, text: string): void {
  if (told.has(subject) || told.has("plugins") || state.shell) return;
  told.add(subject);
  notice(text, "warn");
}

/** Shows a line of progress until it is called again with no text. */
export function progress(id: string, text?: string): void {
  if (state.shell || vim.api.nvim_list_uis().length === 0 || inVsCode()) return;
  vim.schedule(() => toast.status(id, text === undefined ? undefined : `Floe: ${text}`));
}
