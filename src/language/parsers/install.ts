// Builds the parsers that nvim-treesitter names. Their sources come by git, as plugins do, so that a mirror covers them.
import { copyFile, replace, write } from "../../base/fs";
import { noticeMissing, progress } from "../../base/notice";
import * as paths from "../../base/paths";
import { isOffline, OFFLINE, state } from "../../base/state";
import { toList } from "../../base/table";
import { pause, spawn } from "../../base/job";
import { firstLine } from "../../base/text";
import { clone, withStage } from "../../install/clone";
import { afterInstalls } from "../../manager/missing";
import { compile, findCompiler, generate } from "./compile";
import { knownFailure, noteBuild } from "./failures";
import {
  grammars,
  hasGrammars,
  installedRevision,
  installFolder,
  revisionFile,
  Source,
  withRequirements,
} from "./grammars";
import { fault, hasParser } from "./health";
import { lendQueries, linkQueries, refreshRuntime } from "./links";

/** Whether Floe or nvim-treesitter has built another revision than is wanted now. */
export function isStale(language: string): boolean {
  const [wanted, revision] = [grammars()[language]?.install_info?.revision, installedRevision(language)];
  return wanted !== undefined && revision !== undefined && revision !== wanted;
}

/** Whether a parser is missing, is stale, or came from elsewhere and is unusable. */
export function isDue(language: string): boolean {
  if (!hasGrammars() || !hasParser(language)) return !hasParser(language);
  if (grammars()[language]?.install_info?.revision === undefined) return false;
  return installedRevision(language) === undefined ? fault(language) !== undefined : isStale(language);
}

function build(language: string, source: Source, stage: string): void {
  if (source.path === undefined && isOffline()) error(OFFLINE, 0);
  const compiler = findCompiler() ?? error("no C compiler is on PATH", 0);
  const top = source.path === undefined ? `${stage}/sources/grammar` : vim.fs.normalize(source.path);
  if (source.path === undefined)
    clone(source.url ?? error("its grammar has no url", 0), top, source.revision ?? source.branch);
  const [folder, made] = [`${top}/${source.location ?? "."}`, `${stage}/parser.so`];
  const [ok, message] = pcall(() => {
    generate(folder, source);
    compile(compiler, folder, made);
  });
  // A failed download is not remembered, as the network may be back at the next start.
  noteBuild(language, ok ? undefined : firstLine(message));
  if (!ok) error(message, 0);
  const own =
    source.queries === undefined ? undefined : { folder: `${top}/${source.queries}`, stays: source.path !== undefined };
  linkQueries(language, own);
  replace(`${installFolder("parser")}/${language}.so`, (draft) => copyFile(made, draft));
  write(revisionFile(language), source.revision ?? source.branch ?? "");
}

const building = new LuaSet<string>();

function provide(language: string, source: Source | undefined, force: boolean): void {
  // Such a language is only queries, which others inherit.
  if (!source) return linkQueries(language);
  while (building.has(language)) pause(100);
  if (!force && !isDue(language)) return installedRevision(language) === undefined ? lendQueries(language) : undefined;
  building.add(language);
  const [ok, message] = pcall(withStage, `${paths.cache}/grammars/${language}`, (stage) =>
    build(language, source, stage),
  );
  building.delete(language);
  refreshRuntime();
  if (!ok) error(message, 0);
}

/** Installs a parser after those that it requires, and waits. Raises with the cause. */
export function installParser(language: string, force = false, generated?: true): void {
  if (!force && !isDue(language)) return;
  const all = grammars();
  for (const name of withRequirements(language, all).reverse()) {
    const source = all[name]?.install_info;
    if (name === language) provide(name, source && { ...source, generate: generated ?? source.generate }, force);
    else if (force || knownFailure(name) === undefined) provide(name, source, false);
    else error(`it needs the ${name} parser: ${knownFailure(name)}`, 0);
  }
  refreshRuntime();
}

/** The user has been told of it, and doctor still does. */
const KNOWN = "it failed before";
const asked = new LuaSet<string>();

/** Installs with a line of progress, and returns the cause if it fails. */
export function installShown(language: string, force?: boolean, generated?: true): string | undefined {
  progress(`parser ${language}`, `building the ${language} parser`);
  const [ok, message] = pcall(installParser, language, force, generated);
  progress(`parser ${language}`);
  return ok ? undefined : firstLine(message);
}

const tryInstall = (name: string) => (hasGrammars() && knownFailure(name) !== undefined ? KNOWN : installShown(name));

/** The parsers that a language lists beyond those of its own filetypes: what its files embed. */
function embeddedIn(language: string): string[] {
  for (const { module } of state.plan.modules) {
    const own = toList(module.filetypes).map((filetype) => vim.treesitter.language.get_lang(filetype));
    if (own.includes(language)) return toList(module.parsers).filter((name) => !own.includes(name) && !hasParser(name));
  }
  return [];
}

/** Installs a parser in the background, once in a session, and calls `arrived`; or says why it cannot. */
export function request(language: string, arrived: () => void): void {
  if (asked.has(language) || state.shell) return;
  asked.add(language);
  function install(): void {
    const cause = tryInstall(language);
    if (cause === undefined) {
      // Before highlighting starts, since Neovim remembers which embedded languages had no parser.
      for (const name of embeddedIn(language)) tryInstall(name);
      return vim.schedule(arrived);
    }
    // One notice for each cause: with no compiler, every language would say the same.
    const text = `no ${language} parser, so regex highlighting stands in (${cause}). See :Floe doctor`;
    if (cause !== KNOWN) noticeMissing(`parsers: ${cause}`, text);
  }
  afterInstalls(() => (hasGrammars(), spawn(install)), ["nvim-treesitter"]);
}
