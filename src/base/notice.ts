// Messages that never take the cursor or ask for Enter.
import { whenSeen } from "./events";
import { patch } from "./patch";
import { inVsCode, state } from "./state";
import type { Dict } from "./table";
import type { Level } from "./toast";
import defer * as record from "./told";
import defer * as toast from "./toast";

const stockNotify = vim.notify;
/** In characters. `:messages` has the rest. */
const LONGEST = 300;

const canShow = (): boolean => vim.api.nvim_list_uis().length > 0 && !inVsCode();

let unseen: [text: string, level: Level][] = [];

/** What is said with no screen is shown to the next that attaches. */
function keepUnseen(text: string, level: Level): void {
  if (vim.api.nvim_list_uis().length > 0) return;
  if (unseen.push([text, level]) > 20) unseen.shift();
  if (unseen.length > 1) return;
  whenSeen(() => {
    for (const [said, how] of unseen) vim.schedule(() => canShow() && toast.showAgain(said, how, LONGEST));
    unseen = [];
  });
}

function notify(text: string, level?: number | string): void {
  if (vim.in_fast_event()) return vim.schedule(() => notify(text, level));
  if (vim.tbl_get(_G, "Ice", "roles", "notices") === false) return stockNotify(text, level as number);
  const { WARN, ERROR } = vim.log.levels;
  const named = typeof level === "string" ? (vim.log.levels as Dict<number>)[string.upper(level)] : level;
  const whole = typeof text === "string" ? text : vim.inspect(text);
  const how = named === ERROR ? "error" : named === WARN ? "warn" : "info";
  if (canShow()) return vim.schedule(() => toast.show(whole, how, LONGEST));
  keepUnseen(whole, how);
  stockNotify(text, level as number);
}

/** Neovim's own `vim.notify` asks for Enter after anything long. A plugin that replaces this one has the last word. */
export function takeNotifications(): void {
  if (vim.notify === stockNotify) patch("Neovim: vim.notify", vim as { notify: typeof notify }, "notify", () => notify);
}

/** Shows a message in a corner for a while, and keeps it in :messages. A `vim.notify` of the user's takes it instead. */
export function notice(text: string, level: Level = "info"): void {
  const message = `Floe: ${text}`;
  if (state.shell) return void io.stderr.write(`${message}\n`);
  vim.schedule(() => {
    const usual = vim.notify === stockNotify || vim.notify === notify;
    if (usual && canShow()) return toast.show(message, level);
    const { INFO, WARN, ERROR } = vim.log.levels;
    if (!usual) return vim.notify(message, { info: INFO, warn: WARN, error: ERROR }[level]);
    keepUnseen(message, level);
    stockNotify(message, WARN);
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
  if (state.shell || !canShow()) return;
  vim.schedule(() => toast.status(id, text, percent));
}
