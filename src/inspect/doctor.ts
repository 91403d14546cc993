// The findings behind `floe doctor` and `:checkhealth floe`.
import { list } from "../base/fs";
import * as paths from "../base/paths";
import { neovimVersion } from "../base/platform";
import { describe } from "../base/problems";
import { isOffline, mirror, state } from "../base/state";
import type { Dict } from "../base/table";
import { each } from "../base/job";
import { count } from "../base/text";
import { problems } from "../check/problems";
import { lostFiles } from "../install/damage";
import { git } from "../install/git";
import { isUnbuilt } from "../install/plugin";
import { allNeeds } from "../language/needs";
import { findCompiler } from "../language/parsers/compile";
import { parserDamage } from "../language/parsers/damage";
import { hasGrammars } from "../language/parsers/grammars";
import { hasParser } from "../language/parsers/health";
import { findTool, ownTool } from "../language/tools/find";
import { obstacle } from "../language/tools/mason";
import { tryRunning } from "../language/tools/soundness";
import type { Verdict as Note } from "../model/module";
import { running } from "../manager/registry";
import { heldLine, survey, trustLine } from "./held_back";
import { pluginRows } from "./plugins";

export type Finding = Note & { section: string };

interface Program {
  bin: string;
  cost: string;
  advice: string;
  level?: Note["level"];
  /** Floe runs it for all projects, so no project's copy counts. */
  builds?: boolean;
}

function tryProgram({ bin, cost, advice, level = "warn", builds }: Program): Note {
  const path = builds ? ownTool(bin) : findTool(bin);
  if (path === undefined) return { level, message: `${bin} is missing, so ${cost}`, advice };
  const { cause, version } = tryRunning(path);
  if (cause !== undefined)
    return { level, message: `${paths.short(path)} does not run (${cause}), so ${cost}`, advice };
  return { level: "ok", message: vim.trim(`${bin}: ${paths.short(path)} ${version}`) };
}

function programs(): Note[] {
  const { plan } = state;
  const system = "Install it with your system's package manager.";
  const list: Program[] = [
    { bin: "git", cost: "nothing can be installed or updated", advice: system, level: "error", builds: true },
  ];
  if (plan.roles.picker?.holder)
    list.push({ bin: "rg", cost: "searching uses the slower git grep", advice: "Install ripgrep." });
  if (plan.parsers.some((language) => !hasParser(language))) {
    const { command = ["cc"], setup } = findCompiler() ?? {};
    const bin = vim.fs.basename(command[0] as string);
    if (setup === undefined && command.length === 1)
      list.push({ bin, cost: "parsers cannot be built", advice: system, builds: true });
  }
  for (const { bin, cost, package: name, extra } of allNeeds(plan)) {
    const cause = name === undefined ? "mason has no package for it" : obstacle();
    list.push({
      bin,
      cost,
      level: extra ? "info" : "warn",
      advice: cause === undefined ? "Run `floe sync --only tools`." : `Put it on PATH: ${cause}.`,
    });
  }
  const notes: Note[] = [];
  each(list, 4, (program) => (notes[list.indexOf(program)] = tryProgram(program)));
  return notes;
}

const STALE_DAYS = 730;

function pluginDamage(name: string, dir: string): string | undefined {
  const lost = lostFiles(dir);
  if (!lost) return list(dir).length === 0 ? "is an empty folder" : "is no sound clone";
  if (lost.length > 0) return `has lost ${count(lost.length, "file")}, such as ${lost[0]}`;
  const plugin = state.plan.allPlugins[name];
  return plugin && isUnbuilt(plugin) ? "has not been built" : undefined;
}

function plugins(): Note[] {
  const rows = pluginRows();
  const damage: Dict<string> = {};
  const own = rows.filter((row) => row.source === "floe");
  each(own, 4, ({ name, dir }) => (damage[name] = pluginDamage(name, dir as string)));
  const sound = rows.filter((row) => row.source !== "absent" && !row.drift && damage[row.name] === undefined);
  const notes: Note[] = [{ level: "ok", message: `${count(sound.length, "plugin")} of ${rows.length} in place` }];
  const advice = "Run `floe sync`.";
  for (const { name, source, drift, commit, pin, failure } of rows) {
    const modules = table.concat(state.plan.allPlugins[name]?.modules ?? [], ", ");
    const cost = modules === "" ? "" : `, which the module ${modules} needs`;
    if (source === "absent")
      notes.push({
        level: "warn",
        message: `${name} is not installed${cost}${failure === undefined ? "" : `: ${failure}`}`,
        advice,
      });
    else if (damage[name] !== undefined) notes.push({ level: "warn", message: `${name} ${damage[name]}`, advice });
    else if (drift) notes.push({ level: "warn", message: `${name} is at ${commit}, but its pin is ${pin}`, advice });
    else if (source === "system") notes.push({ level: "info", message: `${name} comes from a system package` });
  }
  each(own, 4, ({ name, dir }) => {
    // The newest commit that this clone knows of, on any branch of its origin.
    const time = tonumber(git(dir as string, "log", "-1", "--format=%ct", "--remotes", "HEAD").stdout);
    if (time === undefined || os.time() - time < STALE_DAYS * 86400) return;
    notes.push({
      level: "info",
      message: `${name} has had no commit since ${os.date("%Y-%m-%d", time)}, as of its last fetch`,
    });
  });
  return notes;
}

function parsers(): Note[] {
  const [wanted, notes] = [state.plan.parsers, [] as Note[]];
  // Plugins load outside a task.
  hasGrammars();
  each(wanted, 4, (language) => {
    const damage = parserDamage(language);
    const cost = vim.startswith(damage ?? "", "is another")
      ? "highlighting may be wrong"
      : "regex highlighting stands in";
    notes[wanted.indexOf(language)] =
      damage === undefined
        ? { level: "ok", message: language }
        : { level: "warn", message: `${language} ${damage}, so ${cost}`, advice: "Run `floe sync --only parsers`." };
  });
  return notes;
}

function trust(): Note[] {
  const held = survey(state.plan).map((entry): Note => {
    const advice = entry.never === undefined ? "If you trust its code, run `floe trust` there." : undefined;
    return { level: "warn", message: heldLine(entry), advice };
  });
  return [{ level: held.length === 0 ? "ok" : "info", message: trustLine() }, ...held];
}

function setup(): Note[] {
  const network = isOffline() ? "offline" : mirror() === undefined ? "direct" : `through the mirror ${mirror()}`;
  const notes: Note[] = [
    { level: "ok", message: `Neovim ${neovimVersion()}, with Floe in ${paths.root}` },
    { level: "info", message: `manager: ${running.manager?.name ?? "none"}; downloads: ${network}` },
  ];
  for (const problem of problems()) notes.push({ level: "error", message: describe(problem) });
  return notes;
}

function ofModules(): [string, () => Note[]][] {
  return state.plan.modules.flatMap(({ name, module: { health } }): [string, () => Note[]][] => {
    function notes(): Note[] {
      const [ok, result] = pcall(() => [...(health?.() ?? [])]);
      return ok ? result : [{ level: "error", message: `its health function failed: ${result}` }];
    }
    return health ? [[`Module ${name}`, notes]] : [];
  });
}

export function checkup(): Finding[] {
  const sections: [string, () => Note[]][] = [
    ["Floe", setup],
    ["Trust", trust],
    ["Plugins", plugins],
    ["Programs", programs],
    ["Parsers", parsers],
    ...ofModules(),
  ];
  return sections.flatMap(([section, notes]) => notes().map((note) => ({ ...note, section })));
}
