// Reads on after a leader that no mapping came of, and says why.
import { feed } from "../apply/keys/place";
import type { Mapping } from "../apply/keys/records";
import { notice } from "../base/notice";
import { state } from "../base/state";
import { entries } from "../base/table";
import { matches } from "../base/text";
import { isWaiting, keyId, prefixes } from "../model/key_names";
import type { PlannedKey } from "../model/plan";
import { declaredKeys, offModule, whyNotSet } from "./why";

/** In milliseconds. Letters that come closer together than this are still part of what the user meant. */
const PAUSE = 400;
const MODES: Record<string, string | undefined> = { n: "Normal", x: "Visual", o: "Operator-pending", i: "Insert" };

function mappedIds(mode: string): string[] {
  const mappings = [...vim.api.nvim_buf_get_keymap(0, mode), ...vim.api.nvim_get_keymap(mode)] as Mapping[];
  return mappings.filter((mapping) => !isWaiting(mapping)).map(({ lhs = "" }) => keyId(lhs));
}

/** The rest of a longer sequence, or the answer to a question that never came, would edit the text. */
function dropFollowing(): void {
  let char = "";
  while (vim.wait(PAUSE, () => (char = vim.fn.getcharstr(0)) !== "", 10)[0]) {
    if (char === ":" || !(matches(char, "^[%w%p]$") || vim.fn.char2nr(char) > 0xa0))
      return vim.api.nvim_feedkeys(char, "im", false);
  }
}

function reasonFor(key: PlannedKey, mode: string): string {
  const { plan } = state;
  const named = `${key.lhs} (${key.options.desc})`;
  const module = offModule(plan, key);
  if (module) {
    const advice = module.module.enabled === undefined && module.module.optional ? "enable" : "why";
    return `${module.name} is off, so ${key.lhs} is absent. Try :Floe ${advice} ${module.name}`;
  }
  const obstacle = whyNotSet(plan, key);
  if (obstacle !== undefined) return `${named} is absent, as ${obstacle}`;
  if (key.mode !== mode) return `${named} is a key of ${MODES[key.mode] ?? key.mode} mode`;
  const due = plan.servers.some(({ enabled, filetypes = [] }) => enabled && filetypes.includes(vim.bo.filetype));
  if (key.scope === "lsp") return `No server here${due ? " yet" : ""}, which ${named} needs`;
  if (key.scope !== "global") return `${named} is only for the filetype ${string.sub(key.scope, 4)}`;
  return key.action
    ? `${named} comes once ${table.concat(key.action.plugins, " and ")} have loaded`
    : `${named} is not set`;
}

function explanation(id: string, mode: string, known: PlannedKey[]): string {
  for (const [from, to] of entries(Ice.remap)) {
    if (keyId(from) === id) return to === false ? `Ice.remap removes ${from}` : `Ice.remap moves ${from} to ${to}`;
  }
  const same = known.filter((key) => key.id === id);
  const key = same.find((each) => each.mode === mode) ?? same[0];
  return key ? reasonFor(key, mode) : `<leader>${string.sub(id, keyId("<leader>").length + 1)} is no key`;
}

export function afterLeader(): void {
  const mode = vim.fn.mode() === "n" ? "n" : "x";
  let id = keyId("<leader>");
  // A leader such as the comma is a command too, when nothing follows it.
  if (vim.fn.getcharstr(1) === "" && id !== "<Space>" && id !== "\\")
    return vim.api.nvim_feedkeys(`${vim.v.count > 0 ? vim.v.count : ""}${vim.keycode(id)}`, "in", false);

  const known = [...state.plan.keys, ...declaredKeys(state.plan)];
  const mapped = mappedIds(mode);
  const starts = [...mapped, ...known.map((key) => key.id)].flatMap((each) => prefixes(each));
  do {
    const [typed, char] = pcall(() => vim.fn.getcharstr());
    if (!typed || char === "\x1b") return;
    id += vim.fn.keytrans(char);
    // The user was slower than 'timeoutlen'.
    if (mapped.includes(id)) return feed(id, mode);
  } while (starts.includes(id));
  dropFollowing();
  const text = explanation(id, mode, known);
  // On the last line where it fits, which covers no text. A longer line would wait for Enter.
  const [line, room] = [`Floe: ${text}`, vim.v.echospace];
  if (vim.api.nvim_strwidth(line) > room && vim.fn.getcmdwintype() === "") return notice(text);
  vim.schedule(() => vim.api.nvim_echo([[vim.fn.strcharpart(line, 0, room)]], true, {}));
}
