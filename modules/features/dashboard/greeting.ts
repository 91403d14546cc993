// Floe draws the start screen by itself for the first frame, and alpha takes over in a quiet moment.
import { isInstalled, later, load, plan, use } from "../../../src/api";
import type { DashboardOptions } from "./contents";
import { show } from "./plain";

/** Flags that give Neovim something to do, or to show. */
const BUSY = ["^%+", "^%-$", "^%-[cSqtrLsdRMmbeElop]"];

const startAlpha = (): unknown =>
  load("dashboard", "start screen") && use<{ start(this: void, onStart: boolean): void }>("alpha").start(true);

export function greet(): void {
  const busy = vim.v.argv.slice(1).some((word) => BUSY.some((pattern) => string.find(word, pattern)[0] !== undefined));
  const empty =
    vim.api.nvim_buf_get_name(0) === "" && vim.fn.line2byte(vim.fn.line("$") + 1) === -1 && !vim.bo.modified;
  const planned = plan().allPlugins.dashboard;
  if (busy || !empty || vim.api.nvim_list_uis().length === 0 || !planned?.enabled) return;
  const options = vim.tbl_get(Ice.plugins, "dashboard", "opts") as
    (Partial<DashboardOptions> & { layout?: object }) | undefined;
  const drawable = typeof options === "object" && options.header !== undefined && options.buttons !== undefined;
  const installed = isInstalled("dashboard");
  // Only alpha can draw a layout of the user's.
  const theirs =
    planned.theirs === true || typeof planned.spec.config === "function" || !drawable || options.layout !== undefined;
  if (installed && theirs) return void startAlpha();
  if (!drawable) return;
  const leave = show(options as DashboardOptions, installed);
  if (installed) later("start screen", () => leave() && startAlpha());
}
