// The names that earlier releases offered in `require("floe")`, and that the manual now gives another way. Nothing
// imports this file: init.ts only has it add them.
import { favourSpeed } from "./base/lua_tuning";
import { LIMITS } from "./base/limits";
import { relyOn } from "./base/patch";
import { mayDownload } from "./base/state";
import type { Dict } from "./base/table";
import { use } from "./manager/registry";

/** Each was a function that returned one of Floe's files. Some are namespaces now, and can still be called. */
const FILES = {
  buffers: "core.buffers",
  choice: "language.choice",
  files: "base.fs",
  formatting: "language.formatting",
  gitGuard: "trust.git",
  gitOf: "install.git",
  json: "base.json",
  keyManners: "apply.keys.conditions",
  languageTasks: "tasks",
  launch: "language.tools.launch",
  moves: "language.servers.moves",
  parserCommands: "language.parsers.commands",
  parserQueries: "language.parsers.queries",
  parsers: "language.parsers",
  paths: "base.paths",
  places: "core.places",
  processes: "base.process",
  serverKeys: "core.server_keys",
  servers: "language.servers",
  sharing: "core.sharing",
  store: "base.store",
  tables: "base.table",
  tasks: "base.job",
  texts: "base.text",
  tools: "language.tools",
  windows: "core.windows",
};

/** What those files had then, and have no longer. */
const GONE: Dict<() => object> = {
  choice: () => ({ configFolders: use<Dict<unknown>>("floe.trust.project").configFolders }),
  servers: () => ({ managed: () => use("floe.language.servers.managed") }),
};

export function addTo(floe: Dict<unknown>): void {
  for (const [name, file] of pairs(FILES)) {
    const get = (): object => (GONE[name] ? { ...GONE[name](), ...use<object>(`floe.${file}`) } : use(`floe.${file}`));
    if (floe[name] === undefined) floe[name] = get;
    else setmetatable(floe[name] as object, { __call: get });
  }
  Object.assign(floe, { hurry: favourSpeed, isSealed: () => !mayDownload(), reach: relyOn, LIMITS });
  floe.MOST_PROBLEMS = LIMITS.problems;

  // A user's copy of the start screen's buttons, or of 'statusline', may name these.
  const { preload } = _G.package as { preload: Dict<unknown> };
  preload["floe.modules.support.dashboard"] = () => floe;
  preload["floe.modules.support.statusline"] = () => use("floe.modules.features.statusline.line");
}
