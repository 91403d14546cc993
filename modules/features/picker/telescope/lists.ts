// Lists that others hand over: the places that a server found, tabs, and the items of `vim.ui.select`.
import { listen, PickerQuestion, PickerRow, Place, use } from "../../../../src/api";
import { current, Entry, MapKey, onChoice, Picker } from "./parts";
import { placeRow } from "./rows";

type Maker = (this: void, options: object) => object;

const config = () => use<{ values: Record<"generic_sorter" | "qflist_previewer", Maker> }>("telescope.config").values;

const finderOf = (results: object[]): object =>
  use<{ new_table: Maker }>("telescope.finders").new_table({ results, entry_maker: (entry: object) => entry });

function open(look: object, entries: object[], parts: object): void {
  const pickers = use<{ new: (this: void, look: object, parts: object) => Picker }>("telescope.pickers");
  pickers.new(look, { finder: finderOf(entries), sorter: config().generic_sorter({}), ...parts }).find();
}

export function showPlaces(title: string, places: Place[]): boolean {
  const entries = places.map((place) => {
    const { filename, lnum, col, text } = place;
    const ordinal = `${vim.fn.fnamemodify(filename, ":.")} ${text}`;
    return { value: place, filename, lnum, col, text, ordinal, display: placeRow };
  });
  open({}, entries, {
    prompt_title: title,
    previewer: config().qflist_previewer({}),
    push_cursor_on_edit: true,
    push_tagstack_on_edit: true,
  });
  return true;
}

export function showTabs(names: string[], first: number, rowsOf: (tab: number) => PickerRow[]): boolean {
  let index = first;
  const lists: object[][] = [];
  const entries = (): object[] =>
    (lists[index] ??= rowsOf(index).map((value) => ({ value, display: value.label, ordinal: value.label })));
  const title = (): string => names.map((name, tab) => (tab === index ? `[${name}]` : name)).join("  ");
  function attach(prompt: number, map: MapKey): boolean {
    function turn(step: number): void {
      index = (index + step + names.length) % names.length;
      const picker = current().get_current_picker(prompt);
      picker.prompt_border.change_title(title());
      picker.refresh(finderOf(entries()), { reset_prompt: false });
    }
    map(["i", "n"], "<Tab>", () => turn(1), { desc: "Next tab" });
    map(["i", "n"], "<S-Tab>", () => turn(-1), { desc: "Previous tab" });
    // Once Insert mode has ended.
    return onChoice(prompt, map, (entry) => entry && vim.schedule((entry.value as PickerRow).choose));
  }
  const hint = names.length > 1 && "Tab: next list";
  open({}, entries(), { prompt_title: title(), results_title: hint, attach_mappings: attach });
  return true;
}

export function select<T>(
  items: T[],
  options: PickerQuestion<T> | undefined,
  done: (this: void, item?: T, index?: number) => void,
): boolean {
  const { prompt = "Select", kind, format_item: format = tostring } = options ?? {};
  const entries: (Entry & { display: string })[] = [];
  let widest = 0;
  for (const [index, item] of ipairs(items)) {
    if (kind === "codeaction" && vim.tbl_get(item as object, "action", "disabled") !== undefined) continue;
    // Typing an item's number chooses it, as in Neovim's own list.
    const text = `${entries.length + 1}  ${string.gsub(tostring(format(item)), "%s*%c%s*", " ")[0]}`;
    widest = math.max(widest, vim.api.nvim_strwidth(text));
    entries.push({ value: index, ordinal: text, display: text });
  }
  const title = string.gsub(string.gsub(prompt, "%c", " ")[0], "[:%s]+$", "")[0];
  const size = {
    width: (_: unknown, columns: number) => math.min(columns - 2, math.max(50, widest + 6, title.length + 6)),
    height: (_: unknown, __: number, lines: number) => math.min(lines - 2, entries.length + 4, 20),
  };
  function attach(buffer: number, map: MapKey): boolean {
    let index: number | undefined;
    const answer = (): void => done(index === undefined ? undefined : items[index - 1], index);
    listen(undefined, "BufWipeout", () => vim.schedule(answer), { buffer, once: true });
    return onChoice(buffer, map, (entry) => (index = entry?.value as number | undefined));
  }
  const look = use<{ get_dropdown: Maker }>("telescope.themes").get_dropdown({ layout_config: size });
  open(look, entries, { prompt_title: title, cache_picker: false, attach_mappings: attach });
  return true;
}
