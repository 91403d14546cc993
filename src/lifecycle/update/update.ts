// Puts the next generation together in a scratch home, starts it, and switches only if it brings no new problem.
import { exists, makeDirectory, read, remove, rename, write } from "../../base/fs";
import * as paths from "../../base/paths";
import { always } from "../../base/problems";
import { state } from "../../base/state";
import type { Dict } from "../../base/table";
import { each } from "../../base/job";
import { git, gitFolder, headOf } from "../../install/git";
import { lockFile, refuseDamage } from "../../install/lock_file";
import { commitOf } from "../../install/plugin";
import { withLock } from "../lock";
import { refuseLoss } from "./checkout";
import type { Generation, Reporter } from "./generation";
import { differences, nextId, present, readHistory, short, withCurrent } from "./history";
import { keep, parserRevisions } from "./kept";
import { TRIAL } from "./places";
import { hasBuild, Wanted } from "./probe";
import { latestCommits, nextRelease } from "./release";
import { checkSwitch, refuseUnfinished, saveRescue, switchTo } from "./switch";
import { ask, essence, makeScratch, placePlugin, Scratch } from "./trial";

const RELEASE_NOTES = 20;

/** Fetches and places each installed plugin that has to move, and notes its commit in `to`. */
function placePlugins(scratch: Scratch, wanted: Wanted[], to: Generation): void {
  each(wanted, 4, ({ name, url, revision, built }) => {
    const [dir, head] = [`${to.places.plugins}/${name}`, to.plugins[name]];
    if (head === undefined) return;
    const [ok, message] = pcall(() => {
      const commit = revision === undefined || revision === head ? head : commitOf(dir, url, revision);
      // A build that is due must not run through the links.
      if (commit === head && !exists(`${gitFolder(dir)}/floe-unbuilt`)) return;
      const placed = placePlugin(scratch, dir, commit, url);
      if (built) write(`${placed}/.git/floe-unbuilt`, "", false);
      to.plugins[name] = commit;
    });
    if (!ok) error(`${name}: ${message}`, 0);
  });
}

/** Those of the candidate's problems that the present generation does not have too. */
function newProblems(from: Generation, found: string[]): string[] {
  if (found.length === 0) return found;
  const [started, answer] = pcall(() => ask(makeScratch("old", from, from.floe), "load"));
  const known = started ? answer.problems.map((problem) => essence(problem)) : [];
  return found.filter((problem) => !known.includes(essence(problem)));
}

function announce(call: Reporter, from: Generation, to: Generation, added: string[]): void {
  for (const line of differences(from, to)) {
    call.print(line);
    if (!vim.startswith(line, "Floe: ")) continue;
    const log = git(paths.root, "log", `--max-count=${RELEASE_NOTES}`, "--format=  %s", `${from.floe}..${to.floe}`);
    for (const subject of vim.split(log.stdout, "\n", { trimempty: true })) call.print(subject);
  }
  for (const name of added) call.print(`plugin ${name}: new, at ${short(to.plugins[name])}`);
}

/** Returns the generation that passed, or nothing if there is nothing to change. Raises with the reason otherwise. */
function tryCandidate(call: Reporter, from: Generation, floe: string, pins?: Dict<string>): Generation | undefined {
  const to: Generation = { ...vim.deepcopy(from), floe, parent: from.id, time: os.time() };
  const scratch = makeScratch("new", from, floe);
  const wanted = ask(scratch, "plan", pins).plugins;
  placePlugins(scratch, wanted, to);
  const added = wanted.map(({ name }) => name).filter((name) => !exists(`${from.places.plugins}/${name}`));
  if (differences(from, to).length === 0 && added.length === 0) return undefined;
  checkSwitch(from, to);

  call.progress("installing and building in a scratch home");
  const prepared = ask(scratch, "prepare");
  if (prepared.missing.length > 0) error(`cannot install ${table.concat(prepared.missing, "\n")}`, 0);
  for (const name of added) to.plugins[name] = headOf(`${scratch.plugins}/${name}`);
  to.built = wanted.filter(({ built }) => built).map(({ name }) => name);
  to.parsers = { ...from.parsers, ...parserRevisions(scratch.data) };
  to.lock = read(scratch.lock)[0];
  announce(call, from, to, added);
  for (const note of prepared.notes) call.print(note);

  call.progress("starting it with your settings");
  const builds = prepared.problems.filter((problem) => problem.includes(", build: "));
  const fresh = [...builds, ...newProblems(from, ask(scratch, "load").problems)];
  if (fresh.length > 0) error(`it brings new problems:\n${table.concat(fresh, "\n")}`, 0);

  const moved = to.built.filter((name) => to.plugins[name] !== from.plugins[name]);
  keep({ ...to, built: moved }, scratch.data, scratch.plugins);
  // The present generation does not use these, so they can be there ahead of the switch.
  makeDirectory(to.places.plugins);
  for (const name of added) rename(`${scratch.plugins}/${name}`, `${to.places.plugins}/${name}`);
  return to;
}

/** Returns the parts of `sync` that are left to do, or nothing if nothing changed. */
function advance(call: Reporter, latest: boolean, plugin: string | undefined): string[] | undefined {
  refuseUnfinished();
  refuseDamage();
  const history = readHistory();
  const built = state.plan.plugins.filter((each) => hasBuild(each)).map(({ name }) => name);
  const from = present(history, { plugins: paths.pluginRoot(), lock: lockFile(), tools: paths.masonRoot() }, built);
  // Even where Floe itself stays, a trial of its commit would not be a trial of the edited files.
  refuseLoss(paths.root, from.floe);
  call.progress("fetching");
  const floe = latest ? from.floe : nextRelease(from);
  const pins = latest ? latestCommits(plugin) : undefined;
  const [passed, to] = pcall(tryCandidate, call, from, floe, pins);
  if (!passed) error(`the update is refused, and nothing has changed: ${to}`, 0);
  if (!to) return undefined;
  to.id = nextId(withCurrent(history, from));
  saveRescue();
  switchTo(history, from, to);
  call.print(`Now on generation ${to.id}. Restart Neovim to use it; \`floe rollback\` returns to ${from.id}.`);
  // A build may have written the scratch home's path into its work, or its work into the scratch home.
  const rebuilt = to.built.filter((name) => to.plugins[name] !== from.plugins[name]);
  for (const name of rebuilt) pcall(write, `${gitFolder(`${to.places.plugins}/${name}`)}/floe-unbuilt`, "");
  return rebuilt.length > 0 ? ["plugins", "tools"] : ["tools"];
}

/** With `latest`, moves one plugin or all to their newest commits, and leaves Floe where it is. */
export function update(call: Reporter, latest: boolean, plugin?: string): string[] | undefined {
  if (!exists(`${paths.root}/.git`)) {
    const advice =
      "Run `floe init` of the npm package, which keeps lua/custom; or clone Floe with git, and move lua/custom there";
    error(`${paths.root} is not a git checkout. ${advice}`, 0);
  }
  return withLock(() => {
    remove(TRIAL);
    return always(() => remove(TRIAL), advance, call, latest, plugin);
  });
}
