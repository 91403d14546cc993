// which-key reads keys ahead of Vim, and types them again. Here it is kept from changing what they mean.
import { inBuffer, patch, use } from "../../../src/api";

interface Trigger {
  buf: number;
  mode: string;
  keys: string;
  plugin?: string;
}

interface Mode {
  mode: string;
}

interface Reading {
  mode: Mode;
  /** The keys so far. */
  node: { keys: string };
  /** It has `keys` if a mapping began it, and none if a change of mode did. */
  filter: { keys?: string };
}

interface Triggers {
  add(this: void, trigger: Trigger): void;
  has(this: void, trigger: Trigger): boolean;
  del(this: void, trigger: Trigger): void;
  suspend(this: void, mode: Mode): void;
}

interface State {
  recursion: number;
  start(this: void, filter: { keys: string }): unknown;
  check(this: void, reading: Reading, key?: string): unknown;
  execute(this: void, reading: Reading, key?: string, node?: object): unknown;
}

const triggers = (): Triggers => use("which-key.triggers");
const state = (): State => use("which-key.state");

const START = "<Plug>(floe-key-hints)";
let pressed = "";

/** After an operator or `<C-o>`, a mapping that runs code would be the motion or the command. It knows no Replace mode. */
const HINTED = ["n", "nt", "v", "V", string.char(22), "s", "S", string.char(19), "i", "c", "t"];

function onPrefix(trigger: Trigger): string {
  pressed = trigger.keys;
  if (HINTED.includes(vim.fn.mode(true)) && `${vim.fn.reg_recording()}${vim.fn.reg_executing()}` === "") return START;
  const hinted = use<{ get(this: void, filter: object): Mode | undefined }>("which-key.buf").get({
    mode: trigger.mode,
  });
  if (hinted) triggers().suspend(hinted);
  triggers().del(trigger);
  vim.api.nvim_feedkeys(vim.keycode(trigger.keys), "mi", false);
  return "";
}

const isLeaders = (keys: string): boolean =>
  [vim.g.mapleader ?? "\\", vim.g.maplocalleader ?? "\\"].some((leader) =>
    vim.startswith(vim.keycode(keys), vim.keycode(tostring(leader))),
  );

export function keepVimsKeys(): void {
  vim.keymap.set(["n", "v", "i", "c", "t"], START, () => state().start({ keys: pressed }), { desc: "Key hints" });
  patch("which-key: add", triggers, "add", (add) => (trigger) => {
    add(trigger);
    if (!triggers().has(trigger)) return;
    const desc = vim.trim(`which-key-trigger ${trigger.plugin ?? ""}`);
    vim.keymap.set(
      trigger.mode,
      trigger.keys,
      () => onPrefix(trigger),
      inBuffer(trigger.buf, { desc, expr: true, nowait: true }),
    );
  });
  patch("which-key: check", state, "check", (check) => (reading, key) => {
    const { keys } = reading.node;
    // It takes 50 prefixes with no pause between them for a loop, and drops each further one.
    if (key !== undefined) state().recursion = 0;
    // Right after an operator, or in Visual mode, any key is a motion.
    const taken = keys === "" ? ["<Esc>", "<BS>", "<C-D>", "<C-U>"] : isLeaders(keys) ? [] : ["<Esc>", "<BS>"];
    return key !== undefined && taken.includes(key) ? void state().execute(reading, key) : check(reading, key);
  });
  patch("which-key: execute", state, "execute", (execute) => (reading, key, node) => {
    const { count, register } = vim.v as { count: number; register: string };
    const result = execute(reading, key, node);
    const named = register !== use<{ reg(this: void): string }>("which-key.util").reg();
    if (reading.mode.mode === "x" && reading.filter.keys !== undefined)
      vim.api.nvim_feedkeys(`${named ? `"${register}` : ""}${count > 0 ? count : ""}`, "ni", false);
    return result;
  });
}
