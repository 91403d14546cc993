// What the gate has held back in this editor, by project: the one notice, the statusline's mark, and the lists.
import { emit, listen } from "../base/events";
import { forgetTold, notice, untold } from "../base/notice";
import * as paths from "../base/paths";
import { state } from "../base/state";
import { Dict, entries } from "../base/table";
import { DENIED, marks } from "./database";
import { groundsFor, projectOf } from "./project";

export interface Hold {
  /** The root of the project in which it was wanted. */
  project: string;
  tool: string;
  /** The program or file that would have run. Unset, the tool runs whatever it opens. */
  file?: string;
  outcome: "passed over" | "runs without it" | "waits";
  /** Why trusting the project does not help, if it does not. */
  never?: string;
}

/** A file's server, formatter and linter are looked for within this many milliseconds, and share a notice. */
const GATHERING = 300;

const held: Dict<Hold[]> = {};
/** Whether each project with a hold was trusted then. */
const wasTrusted: Dict<boolean> = {};
let roots: Dict<string> = {};

export function describe({ project, tool, file, outcome, never }: Hold): string {
  if (file === undefined) return `${tool}, which runs the code that it reads`;
  const name = vim.fn.strtrans(vim.fs.relpath(project, file) ?? paths.short(file));
  const notes = outcome === "passed over" ? [] : [`${tool} ${outcome}`];
  if (never !== undefined) notes.push(never);
  return notes.length === 0 ? name : `${name} (${table.concat(notes, "; ")})`;
}

export const heldIn = (root: string): Hold[] => held[root] ?? [];

export const allHeld = (): Hold[] => entries(held).flatMap(([, holds]) => holds);

function announce(root: string): void {
  const holds = heldIn(root);
  vim.cmd("redrawstatus!");
  if (holds.length === 0 || marks()[root] === DENIED || untold([`held ${root}`]).length === 0) return;
  const names = holds.slice(0, 3).map((each) => describe(each));
  const list = `${table.concat(names, ", ")}${holds.length > 3 ? ` and ${holds.length - 3} more` : ""}`;
  const place = vim.fn.strtrans(paths.short(root));
  if (holds.every(({ never }) => never !== undefined)) notice(`held back in ${place}: ${list}`, "warn");
  else notice(`${place} is not trusted. Held back: ${list}. :Floe trust allows it`, "warn");
}

/** Forgets what was held in a project, and has each part look again. */
export function trustChanged(root: string): void {
  const waited = held[root] !== undefined;
  held[root] = wasTrusted[root] = undefined;
  roots = {};
  forgetTold(`held ${root}`);
  emit("FloeTrustChanged", { root, trusted: groundsFor(root) !== undefined, waited });
  vim.cmd("redrawstatus!");
}

/** For trust that came from `Ice.trust`, from the shell or from another editor. */
function recheck(): void {
  for (const [root, before] of entries(wasTrusted)) {
    if ((groundsFor(root) !== undefined) !== before) trustChanged(root);
  }
}

let watching = false;

function watch(): void {
  if (watching) return;
  watching = true;
  listen(undefined, ["FocusGained", "TermLeave"], recheck);
  listen(undefined, "User", recheck, { pattern: "FloeReloaded" });
}

/** Notes a hold. With `silent`, the caller tells the user itself. */
export function hold(entry: Hold, silent = false): void {
  const { project } = entry;
  if (heldIn(project).some(({ tool, file }) => tool === entry.tool && file === entry.file)) return;
  (held[project] ??= []).push(entry);
  state.holding = true;
  wasTrusted[project] = groundsFor(project) !== undefined;
  if (silent) untold([`held ${project}`]);
  if (state.shell) return;
  vim.defer_fn(() => {
    watch();
    // Trust may have come in the meantime.
    recheck();
    announce(project);
  }, GATHERING);
}

/** Whether anything is held back in the project of a file. It is asked on every redraw. */
export function isHeld(file: string): boolean {
  if (next(held)[0] === undefined) return false;
  const key = file === "" ? (vim.uv.cwd() ?? "") : file;
  return held[(roots[key] ??= projectOf(key).root)] !== undefined;
}
