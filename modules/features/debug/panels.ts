// nvim-dap-ui's panels: as many as the screen has room for, and the layout as it was afterwards.
import { isLoaded, load, setupPlugin, tasks, use, windows } from "../../../src/api";
import type { Dap } from "./dap";

const PLAIN = {
  icons: { expanded: "▾", collapsed: "▸", current_frame: "▸" },
  controls: {
    icons: {
      pause: "pause",
      play: "run",
      step_into: "in",
      step_over: "over",
      step_out: "out",
      step_back: "back",
      run_last: "again",
      terminate: "stop",
      disconnect: "detach",
    },
  },
};

/** From this width and height on, there is room for a side panel. */
const ROOMY = [140, 30] as const;

/** The user's options, unless a `config` of theirs has set the plugin up. */
let options: { layouts?: object } | undefined;
let fitted: object | undefined;
/** Whether the program of the last session had a terminal. If not, it prints into the REPL. */
let inTerminal = false;
let restore: (() => void) | undefined;

const ui = () => use<Record<"open" | "close", (this: void, options?: object) => void>>("dapui");
const isOpen = (): boolean =>
  windows.tiled().some((window) => vim.startswith(vim.bo[vim.api.nvim_win_get_buf(window)]?.filetype ?? "", "dapui_"));

function layoutsHere(): object {
  const tray = (...elements: string[]): object => ({ elements, size: tasks.paneHeight(), position: "bottom" });
  if (vim.o.columns < ROOMY[0] || vim.o.lines < ROOMY[1]) return [tray("scopes", inTerminal ? "console" : "repl")];
  const side = { elements: ["scopes", "breakpoints", "stacks", "watches"], size: 40, position: "left" };
  return [side, tray("repl", "console")];
}

/** To set it up again empties the console, so that is done only when the layout changes. */
function fit(): void {
  const layouts = options?.layouts ?? layoutsHere();
  if (!options || vim.deep_equal(layouts, fitted)) return;
  fitted = layouts;
  setupPlugin("dapui", vim.tbl_deep_extend("force", Ice.icons ? {} : PLAIN, options, { layouts }));
}

export function configure(opts: object): void {
  [options, fitted] = [opts, undefined];
  fit();
}

function open(): void {
  if (isOpen()) return;
  const sizes = windows
    .tiled()
    .map((window) => [window, vim.api.nvim_win_get_width(window), vim.api.nvim_win_get_height(window)] as const);
  const [screen, showPane] = [[vim.o.columns, vim.o.lines], tasks.hidePane()];
  restore = () => {
    showPane();
    if (windows.tiled().length !== sizes.length || !vim.deep_equal(screen, [vim.o.columns, vim.o.lines])) return;
    // Setting one size may move another, so it takes two rounds.
    for (const [window, width, height] of [...sizes, ...sizes].filter(([each]) => windows.tiled().includes(each))) {
      vim.api.nvim_win_set_width(window, width);
      vim.api.nvim_win_set_height(window, height);
    }
  };
  ui().open({ reset: true });
}

function close(): void {
  ui().close();
  restore?.();
  restore = undefined;
}

export const toggle = (): void => (isOpen() ? close() : open());

export function tiePanels(dap: Dap): void {
  // Before the session starts, so that the program's terminal opens in its panel.
  dap.listeners.on_session.floe_panels = (earlier, now) => {
    if (!now) return vim.schedule(() => !dap.session() && isLoaded("dap-ui") && close());
    if (earlier || !load("dap-ui", "debug session") || isOpen()) return;
    inTerminal = now.config.console === "integratedTerminal";
    fit();
  };
  dap.listeners.after.event_initialized.floe_panels = () => isLoaded("dap-ui") && open();
}
