// Shows each local variable's value where the code last names it. It goes by words, and so needs no parser.
import { Dict, isInstalled, texts } from "../../../src/api";
import type { Dap, Session } from "./dap";

/** In lines above the one that is due, and in characters of a value. */
const [REACH, LONGEST] = [60, 40];

const namespace = vim.api.nvim_create_namespace("floe.debug.values");
let drawn: number | undefined;

function clear(): void {
  if (drawn !== undefined && vim.api.nvim_buf_is_valid(drawn))
    vim.api.nvim_buf_clear_namespace(drawn, namespace, 0, -1);
  drawn = undefined;
}

function localsOf({ current_frame: frame }: Session): Dict<string> {
  const values: Dict<string> = {};
  for (const { name, variables = [] } of frame?.scopes ?? []) {
    if (texts.matchesAny(name, ["^Global", "^Register", "^Static", "^Module"])) continue;
    for (const each of variables) values[each.name] ??= each.value;
  }
  return values;
}

function shorten(value: string): string {
  const line = string.gsub(value, "%s+", " ")[0];
  return vim.fn.strchars(line) > LONGEST ? `${vim.fn.strcharpart(line, 0, LONGEST - 1)}…` : line;
}

function draw(session: Session): void {
  clear();
  const { line = 0, source } = session.current_frame ?? {};
  if (session.stopped_thread_id === undefined || source?.path === undefined || vim.fn.bufloaded(source.path) === 0)
    return;
  const [buffer, values] = [(drawn = vim.fn.bufadd(source.path)), localsOf(session)];
  const lines = vim.api.nvim_buf_get_lines(buffer, math.max(0, line - REACH), line, false).reverse();
  const nested = texts.matches(lines[0] ?? "", "^%s");
  for (const [back, text] of ipairs(lines)) {
    const shown: string[] = [];
    for (const [sign, word = ""] of string.gmatch(string.gsub(text, '".-"', "")[0], "(%.?)([%w_$]+)")) {
      if (sign !== "" || values[word] === undefined) continue;
      shown.push(`${word} = ${shorten(values[word])}`);
      values[word] = undefined;
    }
    const mark = { virt_text: [[` ${table.concat(shown, ", ")}`, "DiagnosticVirtualTextInfo"]], hl_mode: "combine" };
    if (shown.length > 0) vim.api.nvim_buf_set_extmark(buffer, namespace, line - back, 0, { ...mark, priority: 1 });
    // The function starts here.
    if (nested && texts.matches(text, "^[%a_]")) break;
  }
}

export function showValues(dap: Dap): void {
  if (isInstalled("nvim-dap-virtual-text")) return;
  dap.listeners.after.variables.floe = (session) => session === dap.session() && draw(session);
  dap.listeners.after.continue.floe = dap.listeners.after.event_continued.floe = clear;
  // A session may end in a fast event.
  dap.listeners.on_session.floe_values = () => vim.schedule(clear);
}
