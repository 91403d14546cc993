// The namespaces of `require("floe")`. The comments are written for users, and so are those of the functions named here.
import * as folders from "./base/paths";
import { withFallback } from "./base/table";
import defer * as floats from "./base/float";
import defer * as fs from "./base/fs";
import defer * as job from "./base/job";
import defer * as json from "./base/json";
import defer * as process from "./base/process";
import defer * as stored from "./base/store";
import defer * as table from "./base/table";
import defer * as text from "./base/text";
import defer * as buffers from "./core/buffers";
import defer * as placing from "./core/places";
import defer * as asking from "./core/server_keys";
import defer * as sharing from "./core/sharing";
import defer * as terminals from "./core/terminal";
import defer * as layout from "./core/windows";
import defer * as git from "./install/git";
import defer * as retry from "./install/retry";
import defer * as choice from "./language/choice";
import defer * as format from "./language/formatting/index";
import defer * as parserCommands from "./language/parsers/commands";
import defer * as treesitter from "./language/parsers/index";
import defer * as queries from "./language/parsers/queries";
import defer * as lsp from "./language/servers/index";
import defer * as managed from "./language/servers/managed";
import defer * as moves from "./language/servers/moves";
import defer * as running from "./language/tasks";
import defer * as programs from "./language/tools/index";
import defer * as launch from "./language/tools/launch";
import defer * as gitGuard from "./trust/git";
import defer * as projects from "./trust/project";

/** Each member is fetched when it is first used, so that a start loads only the files that it needs. */
function namespace<Members>(getters: { [Name in keyof Members]: (this: void) => Members[Name] }): Members {
  const members: Members & object = withFallback({} as Members & object, (field) => {
    const name = field as keyof (Members & object);
    return (members[name] = (getters[name as keyof Members] as (() => never) | undefined)?.() as never);
  });
  return members;
}

/** The project that a file belongs to, and what may leave it. */
export const project = namespace({
  root: () => projects.rootOf,
  repository: () => projects.repositoryOf,
  configFolders: () => projects.configFolders,
  gitNeedsTrust: () => gitGuard.isArmed,
  fileWithheld: () => sharing.fileWithheld,
  bufferWithheld: () => sharing.bufferWithheld,
});

/** Programs: finding, choosing, installing and admitting them. */
export const tools = namespace({
  find: () => programs.findTool,
  findOwn: () => programs.ownTool,
  nodePackage: () => programs.nodePackage,
  request: () => programs.request,
  watchInstalls: () => programs.watchInstalls,
  candidates: () => choice.candidates,
  choicesFor: () => choice.choicesFor,
  isWanted: () => choice.mayRun,
  mayRun: () => programs.mayRun,
  admit: () => launch.clear,
  tryRunning: () => programs.tryRunning,
  noteFailure: () => programs.noteFailure,
  noteSuccess: () => programs.noteSuccess,
  gist: () => programs.gist,
});

/** Language servers. */
export const servers = namespace({
  ask: () => asking.ask,
  choose: () => choice.judgeChoice,
  serve: () => lsp.serve,
  serveWritten: () => lsp.serveWritten,
  serveAll: () => lsp.serveAll,
  setupOf: () => managed.setupOf,
  catchUp: () => managed.catchUp,
});

/** Formatting, by conform or else by a server. */
export const formatting = namespace({
  format: () => format.format,
  beforeWrite: () => format.beforeWrite,
  organiseImports: () => format.organiseImports,
  fixAll: () => format.fixAll,
  provide: () => format.provide,
  conformOptions: () => format.conformOptions,
  completeConform: () => format.completeConform,
  guardConform: () => format.guardConform,
});

/** Treesitter's parsers. */
export const parsers = namespace({
  follow: () => treesitter.follow,
  highlightAll: () => treesitter.highlightAll,
  guardFtplugins: () => treesitter.guardFtplugins,
  provideQuery: () => queries.provideQuery,
  replaceCommands: () => parserCommands.replaceCommands,
});

/** What a language's keys do: run, test and switch. */
export const tasks = namespace({
  contextFor: () => running.contextFor,
  lastFailure: () => running.lastFailure,
  switchTo: () => running.switchTo,
});

/** Work in the background, written top to bottom. */
export const jobs = namespace({
  start: () => job.spawn,
  blocking: () => job.blocking,
  wait: () => job.wait,
  pause: () => job.pause,
  run: () => process.run,
  reason: () => process.reason,
  download: () => retry.download,
  git: () => git.git,
  headOf: () => git.headOf,
});

/** Places in files. */
export const places = namespace({ visit: () => placing.visit, show: () => placing.showPlaces });

/** Windows and their buffers. */
export const windows = namespace({
  isFile: () => layout.isFile,
  isFloating: () => layout.isFloating,
  forFile: () => layout.fileWindow,
  closeBuffer: () => buffers.close,
  mayClose: () => buffers.mayClose,
  scratch: () => floats.scratch,
  float: () => floats.float,
  terminal: () => terminals.terminal,
});

/** Stored data: JSON files that carry a version. */
export const store = namespace({
  read: () => stored.readVersioned,
  readEntries: () => stored.readEntries,
  write: () => stored.writeVersioned,
  setAside: () => stored.setAside,
});

/** Files, by names in which no character is special. Those that change something raise if they cannot. */
export const files = namespace({
  exists: () => fs.exists,
  isDirectory: () => fs.isDirectory,
  isInside: () => fs.isInside,
  realPath: () => fs.realPath,
  list: () => fs.list,
  walk: () => fs.walk,
  read: () => fs.read,
  readText: () => text.readText,
  readJson: () => json.readJsonc,
  write: () => fs.write,
  tryWrite: () => fs.tryWrite,
  replace: () => fs.replace,
  makeDirectory: () => fs.makeDirectory,
  copy: () => fs.copyFile,
  rename: () => fs.rename,
  remove: () => fs.remove,
  prepareMove: () => moves.prepare,
  moveBuffers: () => moves.moveBuffers,
});

/** Floe's folders. */
export const paths = namespace({
  root: () => folders.root,
  custom: () => folders.custom,
  data: () => folders.data,
  state: () => folders.state,
  cache: () => folders.cache,
  pluginRoot: () => folders.pluginRoot,
  masonRoot: () => folders.masonRoot,
  short: () => folders.short,
});

/** Strings. */
export const texts = namespace({
  matches: () => text.matches,
  matchesAny: () => text.matchesAny,
  capture: () => text.capture,
  firstLine: () => text.firstLine,
  count: () => text.count,
});

/** Tables. */
export const tables = namespace({
  isTable: () => table.isTable,
  entries: () => table.entries,
  sortedKeys: () => table.sortedKeys,
  toList: () => table.toList,
  valueOf: () => table.valueOf,
});
