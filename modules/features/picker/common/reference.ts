// Help, commands, keys and options in one picker.
import { PickerTab, tabbedPicker, tables } from "../../../../src/api";

interface Key {
  label: string;
  keys: string;
}

const type = (keys: string, mode: string): void => vim.api.nvim_feedkeys(keys, mode, false);

/** Read from the files, because completion stops at 300 tags. */
function helpTags(): string[] {
  const tags: string[] = [];
  for (const file of vim.api.nvim_get_runtime_file("doc/tags", true)) {
    for (const line of vim.fn.readfile(file)) tags.push(string.match(line, "^[^\t]*")[0] ?? "");
  }
  return vim.list.unique(tags);
}

function keys(): Key[] {
  const rows: Key[] = [];
  const mappings = [...vim.api.nvim_buf_get_keymap(0, "n"), ...vim.api.nvim_get_keymap("n")];
  for (const { lhs, desc } of mappings as { lhs: string; desc?: string }[]) {
    if (desc === undefined || vim.startswith(lhs, "<Plug>") || vim.startswith(desc, "which-key-trigger")) continue;
    const typed = vim.keycode(lhs);
    rows.push({ label: string.format("%-14s %s", vim.fn.keytrans(typed), desc), keys: typed });
  }
  return rows;
}

const help: PickerTab<string> = {
  name: "Help",
  items: helpTags,
  choose: (tag) => vim.cmd({ cmd: "help", args: [tag], magic: { file: false, bar: false } }),
};

const commands: PickerTab<string> = {
  name: "Commands",
  items: () => vim.fn.getcompletion("", "command").filter((name) => string.find(name, "^%a")[0] !== undefined),
  choose: (name) => type(`:${name} `, "n"),
};

const mappings: PickerTab<Key> = { name: "Keys", items: keys, choose: (key) => type(key.keys, "m") };

const options: PickerTab<{ label: string; command: string }> = {
  name: "Options",
  items: () =>
    tables.sortedKeys(vim.api.nvim_get_all_options_info() as object).map((name) => {
      const value: unknown = pcall(vim.api.nvim_get_option_value, name, {})[1];
      const text = vim.fn.escape(tostring(value), ' \\|"');
      const command = typeof value === "boolean" ? `${value ? "no" : ""}${name}` : `${name}=${text}`;
      return { label: `${name} = ${tostring(value)}`, command };
    }),
  choose: ({ command }) => type(`:set ${vim.fn.strtrans(command)}`, "n"),
};

export const openOptions = (): void => tabbedPicker([options]);

export function open(): void {
  tabbedPicker([help, commands, mappings, options]);
}
