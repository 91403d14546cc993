// From a request to a review on the screen, or to one notice of why there is none.
import { askForTrust, jobs, notice, progress, project, texts } from "../../../src/api";
import { changesOf } from "./changes";
import { compare, Comparison, Request } from "./comparison";
import { ask, currentRoot } from "./git";
import { sidesOf } from "./sides";
import * as tab from "./tab";

interface Settings {
  base: string;
  keys: tab.KeySettings;
}

/** Of requests that overlap, only the last is shown. */
let latest: Request | undefined;

/** Git cannot compare a file that has a filter without running that. */
function list(comparison: Comparison) {
  const { root } = comparison.repository;
  const [ok, changes] = pcall(changesOf, comparison);
  if (ok) return changes;
  if (!texts.matches(changes, "filter") || !project.gitNeedsTrust(root)) error(changes, 0);
  if (!askForTrust("Comparing filtered files", root))
    error("git needs this project's filter, which waits for trust", 0);
  return changesOf(comparison);
}

function unsaved({ to, repository }: Comparison, listed: string[]): string {
  const missing = vim.api.nvim_list_bufs().filter((buffer) => {
    const { modified, buftype } = vim.bo[buffer] as vim.BufferOptions;
    const name = vim.api.nvim_buf_get_name(buffer);
    const path = modified && buftype === "" && name !== "" ? vim.fs.relpath(repository.root, name) : undefined;
    return to.at === "files" && path !== undefined && !listed.includes(path);
  });
  return missing.length === 0 ? "" : `${texts.count(missing.length, "unsaved file")} will count once written`;
}

function start(request: Request, { base, keys }: Settings): void {
  const comparison = compare(request.root ?? currentRoot(), request, base);
  const changes = list(comparison);
  const first = changes[0] && sidesOf(comparison, changes[0], false);
  // A tab page cannot open from the command-line window.
  while (vim.fn.getcmdwintype() !== "") jobs.pause(100);
  if (latest !== request) return;
  const note = unsaved(
    comparison,
    changes.map(({ path }) => path),
  );
  if (!first) return notice(`${comparison.title}: nothing has changed${note === "" ? "" : `; ${note}`}`);
  tab.open(comparison, changes, first, keys);
  if (note !== "") notice(note);
}

/** The tabs, the list and the diff with their bars, the statusline and the command line. */
const FEWEST_LINES = 8;

export function open(request: Request, settings: Settings): void {
  if (vim.o.lines < FEWEST_LINES) return notice("no review: the screen is too small for its windows", "warn");
  latest = request;
  let done = false;
  vim.defer_fn(() => !done && progress("review", "Finding the changes"), 300);
  jobs.start(() => {
    const [ok, cause] = pcall(start, request, settings);
    done = true;
    progress("review");
    if (!ok) notice(`no review: ${cause}`, "warn");
  });
}

export function toggle(request: Request, settings: Settings): void {
  if (tab.isCurrent()) tab.close();
  else open(request, settings);
}

/** Branches and tags, also as the far end of a range. */
export function complete(lead: string): string[] {
  const [found, root] = pcall(currentRoot);
  if (!found) return [];
  const refs = ask({ root }, "for-each-ref", "--format=%(refname:short)", "--sort=-committerdate");
  const near = texts.capture(lead, "^.*%.%.") ?? "";
  return ["HEAD", ...refs].map((name) => near + name);
}
