// At each redraw, bufferline describes and draws a tab for every buffer, and then drops those that do not fit.
// Here it describes them when the list has changed, and draws only those near the current one. The result is its own.
import { patch, use } from "../../../src/api";

interface Tab {
  id: number;
  path: string;
  ordinal: number;
  length: number;
  modified: boolean;
  group?: string;
  letter?: string;
  hidden?: boolean;
  diagnostics?: unknown;
  current(this: Tab): boolean;
}

interface State {
  is_picking: boolean;
  custom_sort?: number[];
}

interface Ui {
  element: (this: void, state: State, tab: Tab) => Tab;
  tabline: (this: void, tabs: Tab[], pages: unknown) => unknown;
}

interface Pick {
  reset(this: void): void;
  get(this: void, tab: Tab): string | undefined;
}

interface Config {
  options: { custom_filter?: unknown; groups: { items?: { matcher?: unknown }[] } };
  is_tabline(this: Config): boolean;
}

const part = <T>(name: string): T => use<T>(`bufferline.${name}`);

/** Its own way has Neovim describe each buffer, with all of its variables. */
const listed = (): number[] => vim.api.nvim_list_bufs().filter((buffer) => vim.fn.buflisted(buffer) === 1);

/** Those that wait to be drawn, each with the number that it had then. */
let waiting = new LuaMap<Tab, number>();
let last: { stamp: string; tabs: Tab[]; order?: number[] } | undefined;

function wait(tab: Tab): Tab {
  waiting.set(tab, tab.ordinal);
  // Too far off to be shown, whatever its true width.
  tab.length = 1;
  return tab;
}

function describeOnChange(describe: (this: void, state: State) => Tab[], state: State): Tab[] {
  const { options } = part<Config>("config");
  waiting = new LuaMap();
  // The user's own filter or groups may go by anything.
  if (options.custom_filter !== undefined || options.groups.items?.some(({ matcher }) => matcher !== undefined))
    return describe(state);
  const stamp = table.concat(listed().map((buffer) => `${buffer} ${vim.api.nvim_buf_get_name(buffer)}\n`));
  if (last?.stamp !== stamp || last.order !== state.custom_sort)
    last = { stamp, tabs: describe(state), order: state.custom_sort };
  const groups = part<{ set_id(this: void, tab: Tab): string }>("groups");
  return last.tabs.map((tab, index) => (([tab.ordinal, tab.group] = [index + 1, groups.set_id(tab)]), wait(tab)));
}

/** Draws tabs outwards from the current one, until each side alone would fill the screen. */
function drawNear(all: Tab[], element: Ui["element"]): void {
  const [state, pick, { options }] = [part<State>("state"), part<Pick>("pick"), part<Config>("config")];
  const { Buffer: model } = part<{ Buffer: { new: (this: object, tab: Tab) => Tab } }>("models");
  const diagnostics = part<{ get(this: void, options: object): LuaTable<number, unknown> }>("diagnostics").get(options);
  function draw(tab: Tab): void {
    const ordinal = tab.ordinal;
    [tab.ordinal, tab.diagnostics] = [waiting.get(tab) as number, diagnostics.get(tab.id)];
    // Letters run out at 62 tabs, and it cannot draw one that has none.
    tab.letter ??= " ";
    element(state, model.new(tab));
    tab.ordinal = ordinal;
  }
  const tabs = all.filter(({ hidden }) => !hidden);
  const buffer = vim.api.nvim_get_current_buf();
  const found = tabs.findIndex((tab) => tab.id === buffer && waiting.has(tab));
  function reach(from: number, step: number): number {
    for (let room = vim.o.columns; room >= 0 && tabs[from]; from += step) {
      const tab = tabs[from] as Tab;
      if (waiting.has(tab)) draw(tab);
      if (from !== found) room -= tab.length;
    }
    return from;
  }
  const middle = found < 0 ? tabs.length - 1 : found;
  const [before, after] = [reach(middle, -1), reach(middle + 1, 1)];
  if (!state.is_picking) return;
  pick.reset();
  for (const tab of all) tab.letter = undefined;
  for (const tab of tabs.slice(before + 1, after).filter((each) => waiting.has(each))) {
    tab.letter = pick.get(tab);
    draw(tab);
  }
}

export function drawLess(): void {
  type Utils = { get_valid_buffers: (this: void) => number[]; get_buf_count: (this: void) => number };
  patch<Utils, "get_valid_buffers">("bufferline: buffers", "bufferline.utils", "get_valid_buffers", () => listed);
  patch<Utils, "get_buf_count">(
    "bufferline: buffers",
    "bufferline.utils",
    "get_buf_count",
    () => () => listed().length,
  );
  patch<{ get_components: (this: void, state: State) => Tab[] }>(
    "bufferline: get_components",
    "bufferline.buffers",
    "get_components",
    (describe) => (state) => describeOnChange(describe, state),
  );
  const { element } = part<Ui>("ui");
  const showsPages = (): boolean => part<Config>("config").is_tabline();
  patch<Ui, "element">("bufferline: tabline", "bufferline.ui", "element", () => (state, tab) => {
    return showsPages() ? element(state, tab) : wait(tab);
  });
  patch<Ui, "tabline">("bufferline: tabline", "bufferline.ui", "tabline", (fit) => (tabs, pages) => {
    if (!showsPages()) drawNear(tabs, element);
    return fit(tabs, pages);
  });
}
