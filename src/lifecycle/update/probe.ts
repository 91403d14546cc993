// Runs inside a candidate, in its scratch home, and answers the release that is trying it.
// The two may be far apart in age, so the question and the answer only ever gain fields.
import { exists, onFile, write } from "../../base/fs";
import * as paths from "../../base/paths";
import { attempt, describe, report } from "../../base/problems";
import { state } from "../../base/state";
import { Dict, isTable } from "../../base/table";
import { problems } from "../../check/problems";
import { afterCustom } from "../../config/custom";
import { recordPins, targetOf } from "../../install/pins";
import { buildSteps, install, installDir } from "../../install/plugin";
import { installParser } from "../../language/parsers/install";
import { buildAndAdopt } from "../../manager/background";
import { load } from "../../manager/registry";
import type { PlannedPlugin } from "../../model/plan";
import { parserRevisions } from "./kept";

export interface Question {
  /** "plan" says what is wanted, "prepare" installs and builds, and "load" loads every plugin. */
  step: "plan" | "prepare" | "load";
  /** Commits to record in the lock file first. */
  pins?: Dict<string>;
  /** The file for the answer. */
  answer: string;
}

export interface Wanted {
  name: string;
  url: string;
  /** A commit or a tag. */
  revision?: string;
  built: boolean;
}

export interface Answer {
  plugins: Wanted[];
  problems: string[];
  /** What could not be installed. */
  missing: string[];
  /** What went wrong and does not stand in the way. */
  notes: string[];
}

/** How long errors get to come in from what the plugins have scheduled, in milliseconds. */
const AFTERMATH = 300;

export const hasBuild = (plugin: PlannedPlugin): boolean => buildSteps(plugin).length > 0;

const installable = () => state.plan.plugins.filter((plugin) => plugin.spec.dir === undefined);

function prepare(answer: Answer): void {
  for (const plugin of installable()) {
    const [ok, message] = pcall(() => exists(installDir(plugin)) || install(state.plan, plugin));
    if (!ok) answer.missing.push(`${plugin.name}: ${message}`);
  }
  for (const plugin of installable()) buildAndAdopt(plugin);
  if (!state.plan.allPlugins["nvim-treesitter"]?.enabled) return;
  for (const [language] of pairs(parserRevisions(paths.data))) {
    const [ok, message] = pcall(installParser, language);
    if (!ok) answer.notes.push(`parser ${language} stays as it is: ${message}`);
  }
}

let watcher: unknown;

/** lazy.nvim, like many plugins, catches an error and shows it. A plugin may have replaced `vim.notify` meanwhile. */
function watchNotices(): void {
  const host = vim as unknown as { notify: (this: void, text: unknown, level?: unknown) => void };
  if (host.notify === watcher) return;
  watcher = host.notify = (text, level) => {
    if (level === vim.log.levels.ERROR) report({ message: tostring(text) });
  };
}

function loadAll(): void {
  for (const { name } of state.plan.plugins) {
    watchNotices();
    attempt(`plugin ${name}`, () => load(name, "update"));
  }
  watchNotices();
  attempt("opening a file", () => {
    const file = `${paths.data}/trial.txt`;
    write(file, "text\n", false);
    onFile("edit", file);
  });
  vim.wait(AFTERMATH, () => false);
}

function respond(question: Question): void {
  if (!vim.wait(60000, () => vim.g.floe_ready === true, 10)[0]) error("Floe never became ready", 0);
  const answer: Answer = { plugins: [], problems: [], missing: [], notes: [] };
  if (question.pins) recordPins(state.plan, question.pins);
  if (question.step === "prepare") prepare(answer);
  if (question.step === "load") loadAll();
  answer.plugins = installable().map((plugin) => ({
    name: plugin.name,
    url: plugin.url as string,
    revision: targetOf(plugin).commit ?? plugin.spec.tag,
    built: hasBuild(plugin),
  }));
  answer.problems = problems().map((problem) => describe(problem));
  write(question.answer, vim.json.encode(answer), false);
}

/** The user's files may name folders outside the scratch home, which a trial must leave alone. */
function confine(): void {
  afterCustom(() => {
    if (!isTable(Ice.lazy)) return;
    Ice.lazy.root = undefined;
    Ice.lazy.lockfile = `${paths.data}/lazy-lock.json`;
  });
}

/** init.lua calls this before it starts Floe, and the trial calls what it returns once Neovim is up. */
export function arm(json: string): (this: void) => void {
  state.shell = true;
  confine();
  watchNotices();
  return () => respond(vim.json.decode(json) as Question);
}
