// What a key's `within` and `state` do when it is pressed.
import { enterFileWindow, isFile, takesFiles } from "../../core/windows";
import type { PlannedKey } from "../../model/plan";

/** One short line, since the corner window cannot open in the command-line window. */
function say(text: string): void {
  vim.schedule(() => vim.api.nvim_echo([[text]], true, {}));
}

function obstacleTo({ within = "any" }: PlannedKey): string | undefined {
  if (within === "any") return undefined;
  if (within === "text")
    return vim.bo.modifiable && vim.bo.buftype !== "terminal" ? undefined : "this buffer cannot be changed";
  if (vim.fn.getcmdwintype() !== "") return "not in the command-line window; :q leaves it";
  return within === "file" && !isFile(0) ? "this window shows no file" : undefined;
}

function admits(key: PlannedKey): boolean {
  const obstacle = obstacleTo(key);
  if (obstacle !== undefined) say(`Floe: ${key.lhs}: ${obstacle}`);
  return obstacle === undefined;
}

/** A toggle's name and state, such as "Line wrap: on", for one of the plan's keys. */
export function stateLine({ options, state }: PlannedKey): string {
  const subject = string.gsub(options.desc ?? "", "^[Tt]oggle ", "")[0];
  return `${string.upper(string.sub(subject, 1, 1))}${string.sub(subject, 2)}: ${state?.() ? "on" : "off"}`;
}

function showState(key: PlannedKey): void {
  if (key.state) vim.schedule(() => say(stateLine(key)));
}

export function keysFor(key: PlannedKey, keys: string): string {
  if (!admits(key)) return "";
  showState(key);
  return key.within !== "main" || takesFiles(vim.api.nvim_get_current_win())
    ? keys
    : `<Cmd>lua require("floe.core.windows").enterFileWindow()<CR>${keys}`;
}

export function call(key: PlannedKey, action: (this: void) => unknown): void {
  if (!admits(key)) return;
  if (key.within === "main") enterFileWindow();
  action();
  showState(key);
}
