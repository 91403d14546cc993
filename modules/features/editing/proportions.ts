// Keeps splits in proportion when the terminal changes its size. Neovim takes all of it from the last window.
import { listen, windows } from "../../../src/api";

type Frame = ["leaf", number] | ["row" | "col", Frame[]];
type Sizes = LuaMap<number, number>;

/** Each has the frames that lie along it, and the option that marks a panel. */
const AXES = [
  { along: "row", fixed: "winfixwidth", get: vim.api.nvim_win_get_width, set: vim.api.nvim_win_set_width },
  { along: "col", fixed: "winfixheight", get: vim.api.nvim_win_get_height, set: vim.api.nvim_win_set_height },
] as const;

type Axis = (typeof AXES)[number];

interface Layout {
  screen: string;
  /** For each axis, the sizes that the user last chose, and those that the windows were last seen with. */
  chosen: Sizes[];
  seen: Sizes[];
}

const layouts = new LuaMap<number, Layout>();
const screen = (): string => `${vim.o.columns} ${vim.o.lines}`;
const sum = (values: number[]): number => values.reduce((all, each) => all + each, 0);

function measure({ get }: Axis): Sizes {
  const sizes: Sizes = new LuaMap();
  for (const window of windows.tiled()) sizes.set(window, get(window));
  return sizes;
}

/** With one cell for each separator or statusline between its windows. */
function extent(frame: Frame, axis: Axis, sizes: Sizes): number {
  if (frame[0] === "leaf") return sizes.get(frame[1]) ?? axis.get(frame[1]);
  const parts = frame[1].map((each) => extent(each, axis, sizes));
  return frame[0] === axis.along ? sum(parts) + parts.length - 1 : parts.reduce((a, b) => math.max(a, b), 0);
}

function isPanel(frame: Frame, axis: Axis): boolean {
  return frame[0] === "leaf" ? vim.wo[frame[1]]?.[axis.fixed] === true : frame[1].every((each) => isPanel(each, axis));
}

/** Panels keep their size while they leave the others half of the room, or as much of it as they did. */
function shares(frames: Frame[], axis: Axis, chosen: Sizes, room: number): number[] {
  const parts = frames.map((each) => ({ size: math.max(1, extent(each, axis, chosen)), panel: isPanel(each, axis) }));
  const [all, fixed] = [sum(parts.map(({ size }) => size)), sum(parts.map(({ size, panel }) => (panel ? size : 0)))];
  const forPanels = fixed === all ? room : math.min(fixed, room * math.max(0.5, fixed / all));
  let [exact, dealt] = [0, 0];
  return parts.map(({ size, panel }) => {
    exact += panel ? (size * forPanels) / fixed : (size * (room - forPanels)) / (all - fixed);
    const share = math.max(1, math.floor(exact + 0.5) - dealt);
    dealt += share;
    return share;
  });
}

function divide(frame: Frame, axis: Axis, chosen: Sizes, room: number): void {
  if (frame[0] === "leaf") return axis.set(frame[1], room);
  const frames = frame[1];
  const rooms = frame[0] === axis.along ? shares(frames, axis, chosen, room - frames.length + 1) : [];
  frames.forEach((each, index) => divide(each, axis, chosen, rooms[index] ?? room));
}

/** Many configs have `wincmd =` for this. */
function isTheirs(): boolean {
  const listeners = vim.api.nvim_get_autocmds({ event: "VimResized" }) as { command: string; group_name?: string }[];
  return listeners.some(({ command, group_name: name = "" }) => command.includes("wincmd =") || name.includes("split"));
}

function follow(): void {
  const [tab, frame] = [vim.api.nvim_get_current_tabpage(), vim.fn.winlayout() as Frame];
  const before = layouts.get(tab);
  const now = AXES.map((axis) => measure(axis));
  if (before && before.screen !== screen() && frame[0] !== "leaf" && !isTheirs()) {
    AXES.forEach((axis, index) => {
      const room = extent(frame, axis, now[index] as Sizes);
      // Setting one size may disturb an earlier one.
      for (let turn = 0; turn < 2; turn++) divide(frame, axis, before.chosen[index] as Sizes, room);
    });
    [before.screen, before.seen] = [screen(), AXES.map((axis) => measure(axis))];
    return;
  }
  const chosen = AXES.map((axis, index): Sizes => {
    const [sizes, seen, earlier] = [measure(axis), before?.seen[index], before?.chosen[index]];
    if (vim.deep_equal(sizes, seen)) return earlier as Sizes;
    // A panel that is only squeezed gets its size back, whatever happens beside it.
    for (const [window, size] of sizes)
      if (vim.wo[window]?.[axis.fixed] && seen?.get(window) === size) sizes.set(window, earlier?.get(window) ?? size);
    return sizes;
  });
  layouts.set(tab, { screen: screen(), chosen, seen: now });
}

export function keep(): void {
  const group = vim.api.nvim_create_augroup("floe.editing.proportions", {});
  listen(group, ["VimResized", "WinResized", "TabLeave"], follow);
  // Neovim fits a tab page to the screen as it is entered.
  listen(group, "TabEnter", () => vim.schedule(follow));
  listen(group, "TabClosed", () => {
    for (const [tab] of layouts) if (!vim.api.nvim_tabpage_is_valid(tab)) layouts.delete(tab);
  });
  follow();
}

let usualMenu: string | undefined;

/** Neovim crashes when it draws its own menu of completions on a screen of a few lines. It completes without one. */
export function fitMenu(): void {
  const tiny = vim.o.lines < 8;
  if (tiny === (usualMenu !== undefined)) return;
  const before = vim.go.completeopt;
  vim.go.completeopt = usualMenu ?? "";
  usualMenu = tiny ? before : undefined;
}
