// Messages that never take the cursor or ask for Enter.
import { inVsCode, state } from "./state";
import type { Level } from "./toast";
import defer * as record from "./told";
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

const told = setmetatable(new LuaSet<string | object>(), { __mode: "k" });

/** The subjects that the user has not been told of. From now on they count as told; with `forGood`, in later editors too. */
export function untold<Subject extends string | object>(subjects: Subject[], forGood = false): Subject[] {
  // With no screen, the one telling would be spent on nobody.
  if (forGood && vim.api.nvim_list_uis().length === 0) return [];
  const fresh = subjects.filter((subject) => !told.has(subject));
  for (const subject of fresh) told.add(subject);
  return forGood && fresh.length > 0 ? (record.add(fresh as string[]) as Subject[]) : fresh;
}

export const forgetTold = (subject: string): void => void told.delete(subject);

/** A notice that is shown once for its `subject`: in this editor, or with `forGood` in all. Start that with your module's name. */
export function noticeOnce(subject: string, text: string, level: Level = "info", forGood = false): void {
  if (untold([subject], forGood).length > 0) notice(text, level);
}

/** Says once that something is not installed. When plugins are missing, that one notice stands for what follows from it. */
export function noticeMissing(subject: string, text: string): void {
  if (!told.has("missing plugins") && !state.shell) noticeOnce(`missing ${subject}`, text, "warn");
}

/** Shows a line of progress until it is called again with no text. Neovim's `Progress` event tells of it too. */
export function progress(id: string, text?: string, percent?: number): void {
  if (state.shell || vim.api.nvim_list_uis().length === 0 || inVsCode()) return;
  vim.schedule(() => toast.status(id, text, percent));
}
