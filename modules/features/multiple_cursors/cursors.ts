import { isLoaded, listen, plan, use } from "../../../src/api";

type Setter = (this: void, modes: string[], lhs: string, action: () => void, options: { desc: string }) => void;
type Step = "matchAddCursor" | "matchSkipCursor" | "lineAddCursor";
type Command = "matchAllAddCursors" | "restoreCursors" | "clearCursors" | "deleteCursor";

type Plugin = Record<Step, (this: void, direction: number) => void> &
  Record<Command, (this: void) => void> & {
    addKeymapLayer(this: void, layer: (set: Setter) => void): void;
    hasCursors(this: void): boolean;
  };

export const plugin = (): Plugin => use("multicursor-nvim");

type Pairs = { state: { disabled?: boolean } } & Record<"disable" | "enable", (this: void) => void>;

/** Each pair starts a new undo step, at which the cursors would be lost. */
export function pausePairs(): void {
  let paused = false;
  listen(vim.api.nvim_create_augroup("floe.multiple_cursors", {}), "SafeState", () => {
    if (paused === plugin().hasCursors() || !isLoaded("nvim-autopairs")) return;
    const pairing = use<Pairs>("nvim-autopairs");
    // The user has switched them off.
    if (!paused && pairing.state.disabled) return;
    paused = !paused;
    pairing[paused ? "disable" : "enable"]();
  });
}

/** The keys that are there only while there are several cursors. A `config` of the user's brings its own. */
export function addKeys(): void {
  if (typeof plan().allPlugins.multicursor?.spec.config === "function") return;
  const cursors = plugin();
  cursors.addKeymapLayer((set) => {
    set(["n", "x"], "<C-n>", () => cursors.matchAddCursor(1), { desc: "Add a cursor at the next match" });
    set(["n", "x"], "<C-s>", () => cursors.matchSkipCursor(1), { desc: "Skip this match" });
    set(["n", "x"], "<C-p>", () => cursors.deleteCursor(), { desc: "Remove this cursor" });
    set(["n"], "<Esc>", () => cursors.clearCursors(), { desc: "Back to one cursor" });
  });
}
