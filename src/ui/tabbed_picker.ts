// Several lists behind one prompt: in the picker, or else as two questions through `vim.ui.select`.
import { attempt } from "../base/problems";
import { isTable, valueOf } from "../base/table";
import { picker } from "../core/places";
import type { PickerRow } from "../model/roles/picker";

/** A string, or a table with a `label` and any fields of the caller's. */
export type PickerItem = string | { label: string };

export interface PickerTab<Item extends PickerItem = PickerItem> {
  name: string;
  /** A function is called when its tab is first shown, with the buffer that the picker was opened from as current. */
  items: Item[] | ((this: void) => Item[]);
  choose(this: void, item: Item): unknown;
}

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

/** Shows several lists in one picker, starting with the tab named `first`. */
export function open(tabs: PickerTab[], first?: string): void {
  check(tabs);
  const index = first === undefined ? 0 : tabs.findIndex((tab) => tab.name === first);
  if (index < 0) error(`tabbedPicker: there is no tab named ${first}`, 0);
  const buffer = vim.api.nvim_get_current_buf();
  function rowsOf(shown: number): PickerRow[] {
    const tab = tabs[shown] as PickerTab;
    return itemsOf(tab, buffer).map((item) => ({ label: labelOf(item), choose: () => choose(tab, item) }));
  }
  const names = tabs.map((tab) => tab.name);
  if (!picker()?.showTabs?.(names, index, rowsOf))
    withSelect(first === undefined ? tabs : [tabs[index] as PickerTab], buffer);
}
