// Several lists behind one prompt: in telescope, or else as two questions through `vim.ui.select`.
import { attempt } from "../base/problems";
import { isTable, valueOf } from "../base/table";
import { load, use } from "../manager/registry";

/** A string, or a table with a `label` and any fields of the caller's. */
export type PickerItem = string | { label: string };

export interface PickerTab<Item extends PickerItem = PickerItem> {
  name: string;
  /** A function is called when its tab is first shown, with the buffer that the picker was opened from as current. */
  items: Item[] | ((this: void) => Item[]);
  choose(this: void, item: Item): unknown;
}

interface Picker {
  prompt_border: { change_title(this: object, title: string): void };
  find(this: Picker): void;
  refresh(this: Picker, finder: object, options: object): void;
}

type MapKey = (this: void, modes: string[], lhs: string, action: () => void, options: object) => void;

const labelOf = (item: PickerItem): string => vim.fn.strtrans(typeof item === "string" ? item : item.label);

function check(tabs: PickerTab[]): void {
  if (!vim.islist(tabs) || tabs.length === 0) error("tabbedPicker takes a list of at least one tab", 0);
  for (const [index, tab] of ipairs(tabs)) {
    if (!isTable(tab) || typeof tab.name !== "string" || tab.items === undefined || !vim.is_callable(tab.choose))
      error(`tabbedPicker: tab ${index} must be { name = "...", items = list or function, choose = function }`, 0);
  }
}

function itemsOf(tab: PickerTab, buffer: number): PickerItem[] {
  let items: PickerItem[] = [];
  attempt(`picker tab ${tab.name}`, () => {
    const given = vim.api.nvim_buf_call(buffer, () => valueOf(tab.items)) as PickerItem[];
    if (!vim.islist(given) || !given.every((item) => typeof (isTable(item) ? item.label : item) === "string"))
      error("its items must be a list of strings, or of tables with a label", 0);
    items = given;
  });
  return items;
}

function choose(tab: PickerTab, item: PickerItem | undefined): void {
  if (item !== undefined) attempt(`picker tab ${tab.name}`, () => tab.choose(item));
}

function withSelect(tabs: PickerTab[], buffer: number): void {
  function show(tab?: PickerTab): void {
    if (!tab) return;
    vim.ui.select(itemsOf(tab, buffer), { prompt: tab.name, format_item: labelOf }, (item) => choose(tab, item));
  }
  if (tabs.length === 1) show(tabs[0]);
  else vim.ui.select(tabs, { prompt: "Look in", format_item: (tab) => tab.name }, show);
}

function withTelescope(tabs: PickerTab[], first: number, buffer: number): void {
  const actions = use<{
    close(this: void, prompt: number): void;
    select_default: { replace(this: object, action: () => void): void };
  }>("telescope.actions");
  const selection = use<{ get_selected_entry(this: void): { value: PickerItem } | undefined }>(
    "telescope.actions.state",
  );
  const finders = use<{ new_table(this: void, options: object): object }>("telescope.finders");
  const { values } = use<{ values: { generic_sorter(this: void, options: object): object } }>("telescope.config");
  const pickers = use<{ new: (this: void, user: object, own: object) => Picker }>("telescope.pickers");

  let index = first;
  const lists = new LuaMap<PickerTab, PickerItem[]>();
  const current = (): PickerTab => tabs[index] as PickerTab;
  const title = (): string =>
    table.concat(
      tabs.map((tab) => (tab === current() ? `[${tab.name}]` : tab.name)),
      "  ",
    );
  function finder(): object {
    if (!lists.has(current())) lists.set(current(), itemsOf(current(), buffer));
    const entry = (value: PickerItem): object => ({ value, display: labelOf(value), ordinal: labelOf(value) });
    return finders.new_table({ results: lists.get(current()), entry_maker: entry });
  }
  function turn(step: number): void {
    index = (index + step + tabs.length) % tabs.length;
    picker.prompt_border.change_title(title());
    picker.refresh(finder(), { reset_prompt: false });
  }
  function attach(prompt: number, map: MapKey): boolean {
    function accept(): void {
      const item = selection.get_selected_entry()?.value;
      actions.close(prompt);
      // Once Insert mode has ended.
      vim.schedule(() => choose(current(), item));
    }
    actions.select_default.replace(accept);
    // Telescope's own would take the item for a file name.
    for (const lhs of ["<C-x>", "<C-v>", "<C-t>"]) map(["i", "n"], lhs, accept, { desc: "Choose" });
    map(["i", "n"], "<Tab>", () => turn(1), { desc: "Next tab" });
    map(["i", "n"], "<S-Tab>", () => turn(-1), { desc: "Previous tab" });
    return true;
  }
  const picker = pickers.new(
    {},
    {
      prompt_title: title(),
      results_title: tabs.length > 1 ? "Tab: next list" : false,
      finder: finder(),
      sorter: values.generic_sorter({}),
      attach_mappings: attach,
    },
  );
  picker.find();
}

export function open(tabs: PickerTab[], first?: string): void {
  check(tabs);
  const index = first === undefined ? 0 : tabs.findIndex((tab) => tab.name === first);
  if (index < 0) error(`tabbedPicker: there is no tab named ${first}`, 0);
  const buffer = vim.api.nvim_get_current_buf();
  const visible = vim.api.nvim_list_uis().length > 0 && vim.fn.getcmdwintype() === "";
  if (visible && load("telescope", "tabbed picker")) withTelescope(tabs, index, buffer);
  else withSelect(first === undefined ? tabs : [tabs[index] as PickerTab], buffer);
}
