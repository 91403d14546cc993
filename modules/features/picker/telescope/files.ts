// The finder for files. Telescope's own makes an entry of every file, and scores each of them at every key.
import { Dict, jobs, patch, use } from "../../../../src/api";
import { advance, lineOf, Listing, newListing, newSearch, Search, settle, take } from "./listing";
import type { Entry, Picker } from "./parts";

/** As many as telescope lets one scroll through. */
const MOST = 250;
/** How long one slice of work holds up a key, and how often a list that still grows is shown anew, in milliseconds. */
const [SLICE, REFRESH] = [5, 80];

interface Options {
  floe_files?: boolean;
  cwd?: string;
  entry_maker(this: void, line: string): Entry | undefined;
}

type Find = (this: void, prompt: string, result: unknown, complete: (this: void) => void) => void;
type Finder = Find & { close(this: unknown): void };

interface Internals extends Picker {
  finder: unknown;
  closed?: boolean;
  sorter: { floe?: boolean };
  prompt_win: number;
  prompt_bufnr: number;
  file_ignore_patterns?: string[];
  stats: { processed?: number; filtered?: number };
  manager: Exclude<Picker["manager"], false> & {
    add_entry(this: unknown, picker: Internals, score: number, entry: Entry, prompt: string): void;
    find_entry(this: unknown, entry: unknown): number | undefined;
  };
  refresh(this: Internals): void;
  get_row(this: Internals, index: number): number;
  get_selection(this: Internals): unknown;
  set_selection(this: Internals, row: number): void;
  get_status_updater(this: Internals, window: number, buffer: number): (this: void, state: object) => void;
}

interface Source {
  command: string[];
  options: Options;
  listing: Listing;
  process?: vim.Process;
  ended: boolean;
  search?: Search;
  /** By line, so that a marked entry stays the same one. */
  entries: Dict<Entry>;
  /** Counts telescope's calls. Work for an earlier one stops. */
  turn: number;
  /** The query under which the user has moved to another row, while the list was still growing. */
  moved?: string;
  /** Set while a task waits for more lines. */
  wake?: (this: void) => void;
}

const now = (): number => vim.uv.hrtime() / 1e6;

function list(source: Source, { file_ignore_patterns: ignored = [] }: Internals): void {
  const listing = (source.listing = newListing());
  const skip = (line: string): boolean => ignored.some((pattern) => string.find(line, pattern)[0] !== undefined);
  function arrived(_: unknown, chunk: string | undefined): void {
    if (source.listing !== listing) return;
    take(listing, chunk ?? (listing.rest === "" ? "" : "\n"), ignored.length > 0 ? skip : undefined);
    source.ended = chunk === undefined;
    source.wake?.();
  }
  source.search = undefined;
  const settings = { cwd: source.options.cwd, stdout: arrived, stderr: false } as vim.SystemOptions;
  source.process = vim.system(source.command, settings);
}

function entryOf(source: Source, line: string): Entry | undefined {
  return (source.entries[line] ??= source.options.entry_maker(line));
}

function count(source: Source, picker: Internals, search: Search): void {
  const finished = source.ended && search.matches.length === source.listing.blocks.length;
  [picker.stats.processed, picker.stats.filtered] = [source.listing.size, source.listing.size - search.count];
  picker.get_status_updater(picker.prompt_win, picker.prompt_bufnr)({ completed: finished });
}

/** Searches what has come, in slices. Returns false if a key has ended this turn. */
function catchUp(source: Source, search: Search, wanted: () => boolean): boolean {
  const limit = source.ended ? math.huge : now() + REFRESH;
  for (let end = now() + SLICE; advance(source.listing, search, MOST) && now() < limit;) {
    if (now() < end) continue;
    jobs.pause(0);
    if (!wanted()) return false;
    end = now() + SLICE;
  }
  return true;
}

/** The rows in sight come first, with the preview, and the rest after that frame. */
function draw(source: Source, picker: Internals, lines: string[], complete: () => void, wanted: () => boolean): void {
  const [search, chosen] = [source.search as Search, picker.get_selection()];
  const height = vim.api.nvim_win_get_height(picker.results_win);
  function add(first: number, last: number): void {
    for (const index of $range(first, math.min(last, lines.length) - 1)) {
      const entry = entryOf(source, lines[index] as string);
      if (entry) picker.manager.add_entry(picker, index + 1, entry, search.prompt);
    }
  }
  const moved = source.moved === search.prompt ? chosen : undefined;
  add(0, moved === undefined ? height : MOST);
  complete();
  jobs.wait((done) => done());
  if (!wanted()) return;
  const index = moved === undefined ? undefined : picker.manager.find_entry(moved);
  if (index !== undefined) picker.set_selection(picker.get_row(index));
  count(source, picker, search);
  for (let first = moved === undefined ? height : MOST; first < lines.length; first += 20) {
    jobs.pause(first === height ? 10 : 0);
    if (!wanted()) return;
    add(first, first + 20);
  }
}

function answer(source: Source, picker: Internals, prompt: string, complete: () => void): void {
  const turn = ++source.turn;
  const wanted = (): boolean => source.turn === turn && !picker.closed && vim.api.nvim_win_is_valid(picker.results_win);
  const search = (source.search = source.search?.prompt === prompt ? source.search : newSearch(prompt, source.search));
  const best = (): string[] => settle(search, MOST).map((row) => lineOf(row));
  const isBehind = (): boolean => search.matches.length < source.listing.blocks.length;
  if (source.listing.size === 0 && !source.ended)
    jobs.wait((done) => (source.wake = () => ((source.wake = undefined), done())));
  if (!wanted() || !catchUp(source, search, wanted)) return;
  const shown = best();
  draw(source, picker, shown, complete, wanted);
  while (wanted() && (!source.ended || isBehind())) {
    if (!isBehind()) jobs.pause(15);
    if (!wanted() || !catchUp(source, search, wanted)) return;
    count(source, picker, search);
    if (vim.deep_equal(best(), shown)) continue;
    // Telescope then asks again. A row that the user has moved to stays the chosen one.
    source.moved = (picker.manager.find_entry(picker.get_selection()) ?? 1) > 1 ? prompt : undefined;
    return picker.refresh();
  }
  if (wanted()) count(source, picker, search);
}

function pickerOf(finder: unknown): Internals | undefined {
  const state = use<{
    get_existing_prompt_bufnrs(this: void): number[];
    get_status(this: void, buffer: number): { picker?: Internals };
  }>("telescope.state");
  for (const buffer of state.get_existing_prompt_bufnrs()) {
    const { picker } = state.get_status(buffer);
    if (picker?.finder === finder) return picker;
  }
  return undefined;
}

/** Every entry that matches, for the quickfix list. */
function everything(source: Source): Entry[] {
  const search = newSearch(source.search?.prompt ?? "", source.search);
  while (advance(source.listing, search, source.listing.size + 1));
  const entries: Entry[] = [];
  for (const row of settle(search, source.listing.size + 1))
    entries[entries.length] = source.options.entry_maker(lineOf(row)) as Entry;
  return entries;
}

function newFinder(command: string[], options: Options, stock: Finder): object {
  const source: Source = { command, options, listing: newListing(), ended: false, entries: {}, turn: 0 };
  let own = false;
  const finder = {
    everything: () => (own ? everything(source) : undefined),
    close: () => {
      stock.close();
      source.turn++;
      if (source.ended || !source.process) return;
      // A search that is resumed lists the files anew.
      source.process.kill("sigterm");
      source.process = undefined;
      source.listing = newListing();
    },
  };
  function find(_: unknown, prompt: string, result: unknown, complete: () => void): void {
    const picker = pickerOf(finder);
    // A sorter or an entry maker of the user's has its own idea of what matches.
    own = picker?.sorter.floe === true && options.entry_maker("a/b")?.ordinal === "a/b";
    if (!picker || !own) return stock(prompt, result, complete);
    if (!source.process) list(source, picker);
    jobs.start(() => answer(source, picker, prompt, complete));
  }
  return setmetatable(finder, { __call: find } as object);
}

export function install(): void {
  const finders = () =>
    use<{ new_oneshot_job(this: void, command: string[], options?: Options): object }>("telescope.finders");
  patch("telescope: finder", finders, "new_oneshot_job", (make) => (command, options) => {
    const stock = make(command, options);
    return options?.floe_files ? newFinder(command, options, stock as Finder) : stock;
  });
}
