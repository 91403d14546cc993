// Builds parsers with nvim-treesitter. Their sources come by git, as plugins do, so that a mirror covers them.
import { listen } from "../../base/events";
import { read, remove } from "../../base/fs";
import { noticeMissing, progress } from "../../base/notice";
import { patch } from "../../base/patch";
import * as paths from "../../base/paths";
import { isOffline, OFFLINE, state } from "../../base/state";
import { addOnce, Dict, toList } from "../../base/table";
import { spawn, wait } from "../../base/task";
import { firstLine } from "../../base/text";
import { clone } from "../../install/clone";
import { load, use } from "../../manager/registry";
import { afterInstalls } from "../../manager/upkeep";
import { isProjects } from "../../trust/gate";
import { ownTool } from "../tools/find";
import { installPackage } from "../tools/mason";
import { COMPILERS } from "../tools/prerequisites";
import { fault, hasParser } from "./health";

interface Source {
  url?: string;
  revision?: string;
  branch?: string;
  path?: string;
  queries?: string;
}

type Grammars = Dict<{ install_info?: Source; requires?: string[] }>;

interface Installer {
  install(
    this: void,
    languages: string[],
    options: object,
  ): { await(this: unknown, done: (this: void, failure?: unknown, ok?: boolean) => void): void };
}

type Log = Dict<(this: void, self: unknown, format: string, ...values: unknown[]) => unknown>;

function grammars(): Grammars {
  if (!load("nvim-treesitter", "install parsers")) error("nvim-treesitter is off or not installed", 0);
  // Users change a grammar's source in this event.
  vim.api.nvim_exec_autocmds("User", { pattern: "TSUpdate", modeline: false });
  return use<Grammars>("nvim-treesitter.parsers");
}

export function installedRevision(language: string): string | undefined {
  const config = use<{ get_install_dir(this: void, name: string): string }>("nvim-treesitter.config");
  return read(`${config.get_install_dir("parser-info")}/${language}.revision`)[0];
}

/** Whether a parser is missing, is another revision than nvim-treesitter wants, or came from elsewhere and is unusable. */
export function isDue(language: string): boolean {
  if (!load("nvim-treesitter", "install parsers")) return !hasParser(language);
  const source = grammars()[language]?.install_info;
  if (!hasParser(language)) return true;
  const revision = installedRevision(language);
  if (source?.revision === undefined) return false;
  return revision === undefined ? fault(language) !== undefined : revision !== source.revision;
}

/** Names a missing prerequisite before anything is downloaded. Returns the PATH to build with, which has no project on it. */
function prepareTools(): string {
  if (vim.env.CC === undefined && !COMPILERS.some((name) => ownTool(name) !== undefined))
    error("no C compiler is on PATH", 0);
  if (ownTool("tree-sitter") === undefined) {
    const [ok, message] = pcall(installPackage, "tree-sitter-cli");
    if (!ok) error(`the tree-sitter program is missing: ${message}`, 0);
  }
  const separator = paths.isWindows ? ";" : ":";
  const folders = vim.split(vim.env.PATH ?? "", separator, { plain: true }).filter((each) => !isProjects(`${each}/x`));
  addOnce(folders, vim.fs.dirname(ownTool("tree-sitter") ?? error("mason installed no tree-sitter program", 0)));
  return table.concat(folders, separator);
}

/** nvim-treesitter echoes each step, which would soon ask for Enter. Returns the errors that it would have shown. */
function quietly(body: () => void): string[] {
  const errors: string[] = [];
  const logger = () => use<{ Logger: Log }>("nvim-treesitter.log").Logger;
  const undos = ["info", "warn", "error"].map((level) =>
    patch("nvim-treesitter: Logger", logger, level, () => (self, format, ...values) => {
      if (level !== "error") return logger().debug?.(self, format, ...values);
      errors.push(string.format(format, ...values));
      return errors[errors.length - 1];
    }),
  );
  const [ok, message] = pcall(body);
  for (const undo of undos) undo();
  return ok ? errors : [message];
}

function withRequirements(language: string, all: Grammars, list: string[] = []): string[] {
  if (!all[language]) error(`nvim-treesitter knows no parser ${language}`, 0);
  addOnce(list, language);
  for (const other of all[language].requires ?? []) {
    if (!list.includes(other)) withRequirements(other, all, list);
  }
  return list;
}

function build(language: string): void {
  const all = grammars();
  const languages = withRequirements(language, all).filter(
    (name) => name === language || !all[name]?.install_info || isDue(name),
  );
  const remote = languages.filter(
    (name) => all[name]?.install_info?.url !== undefined && all[name].install_info.path === undefined,
  );
  if (remote.length > 0 && isOffline()) error(OFFLINE, 0);
  const [usual, building] = [vim.env.PATH, prepareTools()];

  const area = `${paths.cache}/grammars/${vim.uv.os_getpid()}`;
  // nvim-treesitter links to the queries that a grammar brings, so such a checkout has to stay.
  const folderOf = (name: string): string =>
    `${all[name]?.install_info?.queries === undefined ? area : `${paths.data}/floe/grammars`}/${name}`;
  const redirect = listen(
    undefined,
    "User",
    () => {
      const fresh = use<Grammars>("nvim-treesitter.parsers");
      for (const name of remote) (fresh[name]?.install_info as Source).path = folderOf(name);
    },
    { pattern: "TSUpdate" },
  );
  const errors = quietly(() => {
    for (const name of remote) {
      const { url, revision, branch } = all[name]?.install_info as Source;
      remove(folderOf(name));
      clone(url as string, folderOf(name), { revision: revision ?? branch });
    }
    vim.env.PATH = building;
    const installer = use<Installer>("nvim-treesitter.install");
    const failure = wait<unknown>((done) =>
      vim.schedule(() => installer.install(languages, { force: true }).await((thrown) => done(thrown))),
    );
    if (failure !== undefined) error(tostring(failure), 0);
  });
  if (vim.env.PATH === building) vim.env.PATH = usual;
  vim.api.nvim_del_autocmd(redirect);
  _G.package.loaded["nvim-treesitter.parsers"] = undefined;
  remove(area);
  if (errors[0] !== undefined) error(errors[0], 0);
  // Neovim keeps a list of the folders that existed when 'runtimepath' was last set.
  vim.cmd("let &runtimepath = &runtimepath");
}

let busy = false;

/** Installs a parser with those that it requires, and waits. One runs at a time. Raises with the cause. */
export function installParser(language: string, force = false): void {
  while (busy) wait((done) => vim.defer_fn(() => done(), 100));
  busy = true;
  const [ok, message] = pcall(() => (force || isDue(language)) && build(language));
  busy = false;
  if (!ok) error(message, 0);
}

const asked = new LuaSet<string>();

function tryInstall(language: string): string | undefined {
  progress(`parser ${language}`, `building the ${language} parser`);
  const [ok, message] = pcall(installParser, language);
  progress(`parser ${language}`);
  // The tree-sitter program colours its errors.
  return ok ? undefined : string.gsub(firstLine(message), "\x1b%[[%d;]*m", "")[0];
}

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
  afterInstalls(() => {
    load("nvim-treesitter", "install parsers");
    spawn(() => {
      const cause = tryInstall(language);
      if (cause === undefined) {
        // Before highlighting starts, since Neovim remembers which embedded languages had no parser.
        for (const name of embeddedIn(language)) tryInstall(name);
        return vim.schedule(arrived);
      }
      // One notice for each cause: with no compiler, every language would say the same.
      noticeMissing(
        `parsers: ${cause}`,
        `no ${language} parser, so regex highlighting stands in (${cause}). See :Floe doctor`,
      );
    });
  });
}
