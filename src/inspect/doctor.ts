// The findings behind `floe doctor` and `:checkhealth floe`.
import * as paths from "../base/paths";
import { describe } from "../base/problems";
import { Outcome, reason, run } from "../base/process";
import { isOffline, mirror, state } from "../base/state";
import { each } from "../base/task";
import { count, firstLine, matches } from "../base/text";
import { problems } from "../check/problems";
import { git } from "../install/git";
import { allNeeds } from "../language/needs";
import { hasParser } from "../language/parsers/health";
import { gist, lastFailure } from "../language/tools/failures";
import { findTool, ownTool } from "../language/tools/find";
import { obstacle } from "../language/tools/mason";
import { COMPILERS } from "../language/tools/prerequisites";
import { running } from "../manager/registry";
import { neutralFolder } from "../trust/gate";
import { heldLine, survey, trustLine } from "./held_back";
import { pluginRows } from "./plugins";

export interface Finding {
  section: string;
  level: "ok" | "info" | "warn" | "error";
  message: string;
  advice?: string;
}

type Note = Omit<Finding, "section">;

interface Program {
  bin: string;
  cost: string;
  advice: string;
  level?: Note["level"];
  /** Floe runs it for all projects, so no project's copy counts. */
  builds?: boolean;
}

/** Servers often refuse --version, or take no notice and wait for a client. Any other failure is one. */
function hasRun({ ok, code, stdout, stderr }: Outcome): boolean {
  const text = string.lower(stdout + stderr);
  const has = (signs: string[]): boolean => signs.some((sign) => matches(text, sign));
  if (ok || vim.startswith(stderr, "no answer after")) return true;
  if (code === 0 || code === 126 || code === 127) return false;
  if (
    has([
      "not found",
      "no such file",
      "cannot find module",
      "no module named",
      "unknown binary",
      "not installed",
      "exec format",
    ])
  )
    return false;
  return has([
    "usage",
    "option",
    "flag",
    "argument",
    "%-version",
    "%-%-stdio",
    "unknown command",
    "subcommand",
    "content%-length",
  ]);
}

function tryProgram({ bin, cost, advice, level = "warn", builds }: Program): Note {
  const path = builds ? ownTool(bin) : findTool(bin);
  if (path === undefined) return { level, message: `${bin} is missing, so ${cost}`, advice };
  const outcome = run([path, "--version"], { timeout: 5000, stdin: "", cwd: neutralFolder() });
  const cause = hasRun(outcome) ? lastFailure(path) : gist(reason(outcome));
  if (cause !== undefined)
    return { level, message: `${paths.short(path)} does not run (${cause}), so ${cost}`, advice };
  return {
    level: "ok",
    message: vim.trim(`${bin}: ${paths.short(path)} ${outcome.ok ? firstLine(outcome.stdout) : ""}`),
  };
}

function programs(): Note[] {
  const { plan } = state;
  const system = "Install it with your system's package manager.";
  const list: Program[] = [
    { bin: "git", cost: "nothing can be installed or updated", advice: system, level: "error", builds: true },
  ];
  if (plan.allPlugins.telescope?.enabled)
    list.push({ bin: "rg", cost: "searching uses the slower git grep", advice: "Install ripgrep." });
  if (plan.parsers.some((language) => !hasParser(language))) {
    const compiler = COMPILERS.find((name) => vim.fn.executable(name) === 1) ?? "cc";
    for (const bin of [compiler, "tree-sitter"])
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

function plugins(): Note[] {
  const rows = pluginRows();
  const sound = rows.filter((row) => row.source !== "absent" && !row.drift);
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
    else if (drift) notes.push({ level: "warn", message: `${name} is at ${commit}, but its pin is ${pin}`, advice });
    else if (source === "system") notes.push({ level: "info", message: `${name} comes from a system package` });
  }
  each(
    rows.filter((row) => row.source === "floe"),
    4,
    ({ name, dir }) => {
      // The newest commit that this clone knows of, on any branch of its origin.
      const time = tonumber(git(dir as string, "log", "-1", "--format=%ct", "--remotes", "HEAD").stdout);
      if (time === undefined || os.time() - time < STALE_DAYS * 86400) return;
      notes.push({
        level: "info",
        message: `${name} has had no commit since ${os.date("%Y-%m-%d", time)}, as of its last fetch`,
      });
    },
  );
  return notes;
}

function parsers(): Note[] {
  return state.plan.parsers.map((language): Note => {
    if (hasParser(language)) return { level: "ok", message: language };
    const message = `${language} is missing, so regex highlighting stands in`;
    return { level: "warn", message, advice: "Run `floe sync --only parsers`." };
  });
}

function trust(): Note[] {
  const held = survey(state.plan).map((entry): Note => {
    const advice = entry.never === undefined ? "If you trust its code, run `floe trust` there." : undefined;
    return { level: "warn", message: heldLine(entry), advice };
  });
  return [{ level: held.length === 0 ? "ok" : "info", message: trustLine() }, ...held];
}

function setup(): Note[] {
  const { major, minor, patch } = vim.version();
  const network = isOffline() ? "offline" : mirror() === undefined ? "direct" : `through the mirror ${mirror()}`;
  const notes: Note[] = [
    { level: "ok", message: `Neovim ${major}.${minor}.${patch}, with Floe in ${paths.root}` },
    { level: "info", message: `manager: ${running.manager?.name ?? "none"}; downloads: ${network}` },
  ];
  for (const problem of problems()) notes.push({ level: "error", message: describe(problem) });
  return notes;
}

export function checkup(): Finding[] {
  const sections: [string, () => Note[]][] = [
    ["Floe", setup],
    ["Trust", trust],
    ["Plugins", plugins],
    ["Programs", programs],
    ["Parsers", parsers],
  ];
  return sections.flatMap(([section, notes]) => notes().map((note) => ({ ...note, section })));
}
