// The project decides: its config files choose among a language's servers and tools, by what each says in `asked_by`.
import { exists, list, read } from "../base/fs";
import * as paths from "../base/paths";
import { state } from "../base/state";
import { sortedKeys, toList } from "../base/table";
import { matches } from "../base/text";
import { ran } from "../config/sources";
import type { Chosen, Sign, Tool } from "../model/language";
import type { PlannedServer, PlannedTool } from "../model/plan";
import { plannedTool } from "../resolve/languages";
import { configFolders, home } from "../trust/project";
import { findTool } from "./tools/find";
import defer * as defaults from "../check/defaults";
import defer * as locate from "../check/locate";

interface Request {
  /** How many folders up. Less than none for what holds in every project. */
  distance: number;
  path?: string;
  reason: string;
}

export interface Decision {
  runs: boolean;
  reason: string;
  /** The project has a file that asks for it. */
  asked?: boolean;
  /** For a tool: that file, which may also be the user's own config. */
  by?: string;
}

/** In bytes. */
const LARGEST = 1024 * 1024;

function named(folder: string, glob: string): string[] {
  if (!matches(glob, "%*")) return exists(`${folder}/${glob}`) ? [glob] : [];
  const pattern = `^${string.gsub(vim.pesc(glob), "%%%*", ".*")[0]}$`;
  return list(folder).filter((name) => matches(name, pattern));
}

function signIn(folder: string, given: string | Sign): string | undefined {
  const { file, has, unless } = typeof given === "string" ? ({ file: given } as Sign) : given;
  const found = named(folder, file).find((name) => {
    const text = has === undefined ? undefined : (read(`${folder}/${name}`, LARGEST)[0] ?? "");
    return text === undefined || toList(has).some((pattern) => matches(text, pattern));
  });
  return found === undefined || (unless !== undefined && named(folder, unless).length > 0)
    ? undefined
    : `${folder}/${found}`;
}

function requestFor({ asked_by: given = false, replaces }: Chosen, file: string): Request | undefined {
  const signs = typeof given === "function" ? given(file) : given;
  if (typeof signs === "boolean") return signs ? { distance: -1, reason: "it is asked for here" } : undefined;
  // A tool also reads the user's own config. That is no reason to put it in the place of another.
  const folders = [...configFolders(file), ...(replaces === undefined ? toList(home()) : [])];
  for (const [step, folder] of ipairs(folders)) {
    for (const sign of signs) {
      const path = signIn(folder, sign);
      if (path !== undefined)
        return { distance: step, path, reason: `${vim.fn.strtrans(paths.short(path))} asks for it` };
    }
  }
  return undefined;
}

/** Of the one that a language names and those that can replace it, the one whose config is nearest. */
function nearest<T extends { rules: Chosen }>(usual: T, rivals: T[], file: string): [T, Request | undefined] {
  let best: [T, Request | undefined] = [usual, requestFor(usual.rules, file)];
  for (const rival of rivals) {
    const request = requestFor(rival.rules, file);
    if (request && request.distance < (best[1]?.distance ?? math.huge)) best = [rival, request];
  }
  return best;
}

const UNASKED = "the project has no config for it";

/** Whether the project of a file chooses one of the plan's servers, and why. */
export function judgeChoice(server: PlannedServer, file: string): Decision {
  const { key, entry } = server;
  if (!server.enabled) return { runs: false, reason: server.reason };
  const usualKey = entry.replaces ?? key;
  const family = state.plan.servers.filter((each) => each.enabled && (each.entry.replaces ?? each.key) === usualKey);
  const options = family.map((each) => ({ key: each.key, rules: each.entry as Chosen }));
  const usual = options.find((each) => each.key === usualKey) ?? { key: usualKey, rules: {} };
  const [winner, request] = nearest(
    usual,
    options.filter((each) => each !== usual),
    file,
  );
  if (winner.key !== key)
    return {
      runs: false,
      reason: winner === usual && !request ? UNASKED : `${winner.key} runs here, as ${request?.reason}`,
    };
  if (request) return { runs: true, reason: request.reason, asked: true };
  return entry.only_if_asked ? { runs: false, reason: UNASKED } : { runs: true, reason: server.reason };
}

/** Whether the user has set this, also if to what it was. */
function isUsersWord({ path }: PlannedTool): boolean {
  if (!path) return true;
  if (!ran.code) return false;
  const field = tostring(path[path.length - 1]);
  if (!vim.deep_equal(defaults.valueAt(Ice, path), defaults.shippedValue(path))) return true;
  return ran.sources.some(({ text }) => text.includes(field)) && locate.placesOf(path).length > 0;
}

/** The tools that can take the place of one, for a filetype. */
export function rivalsOf({ name }: PlannedTool, filetype: string): string[] {
  const { tools } = state.plan;
  return sortedKeys(tools).filter(
    (each) => tools[each]?.replaces === name && (tools[each].filetypes?.includes(filetype) ?? true),
  );
}

/** False for a tool that needs a config, where there is none. */
export function mayRun(name: string, file: string): boolean {
  const rules = state.plan.tools[name] ?? {};
  return !rules.only_if_asked || requestFor(rules, file) !== undefined;
}

export type ToolKind = "formatters" | "linters" | "debuggers";
export type Choice = Decision & { tool: PlannedTool };

function chooseOne(planned: PlannedTool, filetype: string, file: string): Choice {
  const { plan } = state;
  const option = (name: string) => ({ tool: plannedTool(plan, name), rules: plan.tools[name] ?? ({} as Tool) });
  const [usual, rivals] = [
    { ...option(planned.name), tool: planned },
    rivalsOf(planned, filetype).map((name) => option(name)),
  ];
  const [winner, request] = nearest(usual, rivals, file);
  const better = request
    ? undefined
    : rivals.find(({ rules, tool }) => rules.if_installed === true && findTool(tool.bin, file) !== undefined);
  const overruled = (winner !== usual || better !== undefined) && isUsersWord(planned);
  if (!overruled && better)
    return { tool: better.tool, runs: true, reason: `it is installed, and does more than ${planned.name}` };
  if (!overruled && request)
    return { tool: winner.tool, runs: true, reason: request.reason, asked: true, by: request.path };
  if (!mayRun(planned.name, file)) return { tool: planned, runs: false, reason: UNASKED };
  return {
    tool: planned,
    runs: true,
    reason: overruled || !planned.path ? "you have named it" : "it is the language's usual one",
  };
}

/** A linter would report again what its server does. */
function unlessServed(choice: Choice, file: string): Choice {
  const key = state.plan.tools[choice.tool.name]?.served_by;
  const server = state.plan.servers.find((each) => each.key === key);
  const program = server?.entry.cmd?.[0];
  if (!choice.runs || !server || program === undefined || !state.plan.allModules.lsp?.enabled) return choice;
  const served = judgeChoice(server, file).runs && findTool(program, file) !== undefined;
  return served ? { ...choice, runs: false, reason: `the server ${key} reports the same` } : choice;
}

/** Until the module `lint` is switched on, a linter runs only by a config of the project's own. */
function ifConfigured(choice: Choice): Choice {
  const configured = choice.by !== undefined && vim.fs.dirname(choice.by) !== home();
  if (!choice.runs || configured || state.plan.allModules.lint?.asked) return choice;
  return { ...choice, runs: false, reason: `${UNASKED}; \`floe enable lint\` runs it in every project` };
}

/** What was chosen for a file, and what was not. */
export function choicesFor(kind: ToolKind, filetype: string, file: string): Choice[] {
  const chosen = (state.plan[kind][filetype] ?? []).map((tool) => chooseOne(tool, filetype, file));
  return kind === "linters" ? chosen.map((choice) => unlessServed(ifConfigured(choice), file)) : chosen;
}

/** The tools that run for a buffer. */
export function toolsFor(kind: ToolKind, buffer: number): PlannedTool[] {
  const all = choicesFor(kind, vim.bo[buffer]?.filetype ?? "", vim.api.nvim_buf_get_name(buffer));
  return all.filter(({ runs }) => runs).map(({ tool }) => tool);
}

/** Those that the language names for a filetype, and every one that could take their place. */
export function candidates(kind: ToolKind, filetype: string): PlannedTool[] {
  const usual = state.plan[kind][filetype] ?? [];
  return [...usual, ...usual.flatMap((tool) => rivalsOf(tool, filetype)).map((name) => plannedTool(state.plan, name))];
}
