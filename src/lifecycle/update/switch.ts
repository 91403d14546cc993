// Goes from one generation to another. A journal names both, so that a later process can finish what this one began.
import { copyTree } from "../../base/copy";
import { exists, read, remove, replace, write } from "../../base/fs";
import * as paths from "../../base/paths";
import { readVersioned, writeVersioned } from "../../base/store";
import { entries } from "../../base/table";
import { keepCommits } from "../../install/local_work";
import { withLock } from "../lock";
import { clearLocks, moveFloe, movePlugin, protect, protectOnly, refuseLoss } from "./checkout";
import type { Generation, History } from "./generation";
import { FORMAT, withCurrent, writeHistory } from "./history";
import { keep, pruneKept, restoreBuild, restoreKept } from "./kept";
import { JOURNAL, RESCUE, TRIAL } from "./places";

interface Journal {
  from: Generation;
  to: Generation;
  /** The history as it was before. */
  history: History;
}

interface Move {
  dir: string;
  /** Unset for Floe itself. */
  plugin?: string;
  from: string;
  to: string;
}

function moves(from: Generation, to: Generation): Move[] {
  const all: Move[] = entries(to.plugins).map(([plugin, commit]) => ({
    dir: `${to.places.plugins}/${plugin}`,
    plugin,
    from: from.plugins[plugin] ?? commit,
    to: commit,
  }));
  return [...all, { dir: paths.root, from: from.floe, to: to.floe }].filter((move) => move.from !== move.to);
}

/** Every step can be repeated, from any state between the two generations. */
function reach(from: Generation, to: Generation, history: History): void {
  for (const move of moves(from, to)) {
    clearLocks(move.dir);
    if (move.plugin === undefined) {
      moveFloe(move.to, move.from, to.branch);
    } else {
      movePlugin(move.dir, move.to, move.from);
      restoreBuild(move.dir, move.to);
    }
  }
  restoreKept(from, to);
  if (from.lock !== to.lock && read(to.places.lock)[0] !== to.lock) {
    if (to.lock === undefined) remove(to.places.lock);
    else write(to.places.lock, to.lock);
  }
  writeHistory(history);
}

function tidy(from: Generation, to: Generation, history: History): void {
  pruneKept(history);
  for (const { dir, plugin } of moves(from, to)) {
    protectOnly(
      dir,
      history.generations.map((generation) =>
        plugin === undefined ? generation.floe : (generation.plugins[plugin] ?? ""),
      ),
    );
  }
}

/** Ends on `to`; or else on `from`, and returns why. Raises if it reaches neither, and the journal then stays. */
function carryOut({ from, to, history }: Journal): string | undefined {
  const after = withCurrent(withCurrent(history, from), to);
  const [arrived, cause] = pcall(reach, from, to, after);
  // On a full disk, this makes the room for going back.
  remove(TRIAL);
  if (!arrived) {
    const [back, refusal] = pcall(reach, to, from, history);
    if (!back) error(`the switch stopped halfway (${refusal}). Once that is mended, the next start finishes it`, 0);
  }
  remove(JOURNAL);
  if (!arrived) return cause;
  pcall(tidy, from, to, after);
  return undefined;
}

/** Saves the code that is running, which is known to work, for `rollback` and for finishing a switch. */
export function saveRescue(): void {
  replace(RESCUE, (draft) => {
    for (const part of ["init.lua", "lua/floe"]) copyTree(`${paths.root}/${part}`, `${draft}/${part}`);
  });
}

/** Raises if the switch would cost the user anything. */
export function checkSwitch(from: Generation, to: Generation): void {
  for (const move of moves(from, to)) refuseLoss(move.dir, move.to);
}

/** `from` is what is on disk. The caller holds the lock. */
export function switchTo(history: History, from: Generation, to: Generation): void {
  checkSwitch(from, to);
  for (const { dir, plugin } of moves(from, to)) if (plugin !== undefined) keepCommits(dir);
  keep(from);
  for (const move of moves(from, to)) for (const commit of [move.from, move.to]) protect(move.dir, commit);
  const journal: Journal = { from, to, history };
  writeVersioned(JOURNAL, FORMAT, journal);
  const cause = carryOut(journal);
  if (cause !== undefined) error(`the switch failed and was undone: ${cause}`, 0);
}

/** For a holder of the lock, to whom any journal is a dead process's. */
export function refuseUnfinished(): void {
  if (exists(JOURNAL)) error(`an earlier switch is unfinished (${JOURNAL}); start that Floe once to finish it`, 0);
}

/** init.lua calls this when it sees a journal. It waits for a switch that is still running. */
export function finish(): void {
  if (!exists(JOURNAL)) return;
  withLock(() => {
    const journal = readVersioned<Journal>(JOURNAL, FORMAT);
    if (journal?.history?.root === paths.root) carryOut(journal as Journal);
  });
}
