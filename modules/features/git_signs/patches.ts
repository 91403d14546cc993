// Every way in which gitsigns changes the index, or puts its lines back in a buffer, passes here.
import { isBig, jobs, notice, patch, use } from "../../../src/api";
import type { Attached, Hunk } from "./staging";
import defer * as staging from "./staging";

type Call = (this: void, ...args: unknown[]) => void;

interface GitFile {
  file: string;
  refresh(this: GitFile): void;
  get_show_text(this: GitFile): string[];
}

interface Methods {
  stage_hunks: (this: void, self: GitFile, hunks: Hunk[], invert?: boolean) => void;
  stage_lines: (this: void, self: GitFile, lines: string[]) => void;
}

interface Util {
  set_lines: (this: void, buffer: number, first: number, last: number, lines: string[]) => void;
}

const attached = () => use<{ cache: LuaMap<number, Attached> }>("gitsigns.cache").cache;

/** Runs `body` if the file's lines are git's, and says why if either refuses. */
function attempt(verb: string, file: Attached, body?: () => void): boolean {
  const [ok, reason] = pcall(jobs.blocking, () => {
    staging.expectLines(file);
    body?.();
  });
  const advice = verb === "reset" ? "git restore resets" : "git add stages";
  if (!ok) notice(`not ${verb}: ${reason}. ${advice} the whole file`, "warn");
  return ok;
}

function changeIndex(self: GitFile, body: (file: Attached, signed: string) => void): void {
  for (const [, file] of attached()) {
    if ((file.git_obj as object) !== self) continue;
    // Its watcher may drop the text at any wait.
    const signed = table.concat(file.compare_text ?? self.get_show_text(), "\n");
    const changed = attempt("staged", file, () => body(file, signed));
    // gitsigns would go on from its own idea of what the index now has.
    file.compare_text = undefined;
    self.refresh();
    const event = { pattern: "GitSignsChanged", modeline: false, data: { file: self.file } };
    if (changed) vim.schedule(() => vim.api.nvim_exec_autocmds("User", event));
    return;
  }
}

/** Where gitsigns is not attached, it does nothing and says nothing. */
function guarded(verb: "staged" | "reset", action: Call): Call {
  return (...args) => {
    const buffer = vim.api.nvim_get_current_buf();
    const file = attached().get(buffer);
    if (!file) {
      const reason = isBig(buffer) ? "it is too big" : "git does not track it, or takes it for binary";
      return notice(`not ${verb}: this file has no signs, as when ${reason}`, "warn");
    }
    if (verb === "staged") return action(...args);
    if (!attempt(verb, file)) return;
    const dot = use<{ repeat_action?: Call }>("gitsigns.repeat");
    const before = dot.repeat_action;
    action(...args);
    if (dot.repeat_action !== before) dot.repeat_action = guarded(verb, dot.repeat_action as Call);
  };
}

let refusing = false;

export function refuseUncommitted(): void {
  if (refusing) return;
  refusing = true;
  const name = "gitsigns.actions.show_commit";
  type Loaded = Record<typeof name, (this: void, commit?: string, ...rest: unknown[]) => unknown>;
  // The module is the function.
  const loaded = () => (use(name), _G.package.loaded as Loaded);
  patch<Loaded>("gitsigns: show_commit", loaded, name, (show) => (commit, ...rest) => {
    if (commit !== undefined && string.find(commit, "^0+$")[0] !== undefined)
      return notice("this line is in no commit");
    return show(commit, ...rest);
  });
}

export function install(): void {
  const methods = () => use<{ Obj: Methods }>("gitsigns.git").Obj;
  patch<Methods, "stage_hunks">("gitsigns: stage_hunks", methods, "stage_hunks", () => (self, hunks, invert) => {
    changeIndex(self, (file, signed) =>
      invert ? staging.unstage(file, hunks[0] as Hunk, signed) : staging.stage(file, hunks, signed),
    );
  });
  patch<Methods, "stage_lines">("gitsigns: stage_lines", methods, "stage_lines", () => (self, lines) => {
    changeIndex(self, (file) => staging.stageLines(file, lines));
    // Its caller takes the lines for staged, whatever happened.
    vim.schedule(() => use<{ refresh: Call }>("gitsigns").refresh());
  });
  for (const name of ["stage_hunk", "stage_buffer", "reset_hunk", "reset_buffer"]) {
    const verb = vim.startswith(name, "stage") ? "staged" : "reset";
    patch<Record<string, Call>>("gitsigns: actions", "gitsigns.actions", name, (action) => guarded(verb, action));
  }
  patch<Util>("gitsigns: set_lines", "gitsigns.util", "set_lines", (set) => (buffer, first, last, given) => {
    const options = vim.bo[buffer] as vim.BufferOptions;
    const lines = given.map((line) => (options.fileformat === "dos" && !vim.endswith(line, "\r") ? `${line}\r` : line));
    if (first === 0 && last !== 0 && lines[0] !== undefined && options.buftype === "") {
      const [bare, marks] = string.gsub(lines[0], `^${staging.BOM}`, "");
      [lines[0], options.bomb] = [bare, marks > 0];
    }
    set(buffer, first, last, lines);
  });
}
