// Shows results beside the tests, and each failure's message at its line.
import { freshGroup, listen } from "../base/events";
import { read, realPath } from "../base/fs";
import { LIMITS } from "../base/limits";
import { Dict, entries } from "../base/table";
import { firstLine, matches } from "../base/text";
import type { Place } from "../core/places";
import type { Declared, TestResult, TestRunner } from "../model/tasks";
import type { Finding } from "./output";

/** A later one counts for more, where a test has run with several sets of values. */
const STATUSES = ["skipped", "passed", "failed"];
const SIGNS: Dict<[string, string]> = {
  passed: ["✓", "DiagnosticOk"],
  failed: ["✗", "DiagnosticError"],
  skipped: ["-", "DiagnosticHint"],
};

const namespace = vim.api.nvim_create_namespace("floe.tests");
/** By a file's real path: the last result of each test that has run. */
const known: Dict<{ find: TestRunner["find"]; results: Dict<TestResult> }> = {};
/** By a file's real path: those of the last run. */
let messages: Dict<{ lnum: number }[]> = {};

const real = (path: string): string => realPath(path) ?? path;

function isNamed(declared: string, name: string): boolean {
  if (declared === name || !matches(declared, "%*")) return declared === name;
  return matches(name, `^${string.gsub(vim.pesc(declared), "%%%*", ".*")[0]}$`);
}

/** A runner may know of suites that the text does not show, so names are compared from the end. */
function declarationOf({ names }: TestResult, all: Declared[]): Declared | undefined {
  const fits = ({ names: own, suite }: Declared): boolean =>
    !suite &&
    names.length > 0 &&
    own.every((name, index) => {
      const theirs = names[names.length - own.length + index];
      return theirs === undefined || isNamed(name, theirs);
    });
  const fitting = all.filter((each) => fits(each));
  return fitting.find((each) => vim.deep_equal(each.names, names)) ?? fitting[0];
}

/** The lines of a file: its buffer's if it has one, and none if it cannot be read. */
export function linesOf(file: string): string[] {
  const buffer = vim.fn.bufloaded(file) === 1 ? vim.fn.bufadd(file) : undefined;
  if (buffer !== undefined) return vim.api.nvim_buf_get_lines(buffer, 0, -1, false);
  return vim.split(read(file, LIMITS.lua.bytes)[0] ?? "", "\r?\n");
}

function statusByLine(file: string): Record<number, string | undefined> {
  const [byLine, here]: [Record<number, string | undefined>, (typeof known)[string]] = [{}, known[file]];
  const declared = here?.find(linesOf(file), file) ?? [];
  for (const [, result] of entries(here?.results)) {
    const line = declarationOf(result, declared)?.line;
    if (line !== undefined && STATUSES.indexOf(result.status) > STATUSES.indexOf(byLine[line] ?? ""))
      byLine[line] = result.status;
  }
  return byLine;
}

function draw(buffer: number): void {
  const file = real(vim.api.nvim_buf_get_name(buffer));
  if (messages[file]) vim.diagnostic.set(namespace, buffer, messages[file]);
  if (!known[file]) return;
  vim.api.nvim_buf_clear_namespace(buffer, namespace, 0, -1);
  for (const [line, status] of pairs(statusByLine(file))) {
    const [sign, group] = SIGNS[status] ?? [];
    const mark = { sign_text: sign, sign_hl_group: group, priority: 20, invalidate: true, strict: false };
    vim.api.nvim_buf_set_extmark(buffer, namespace, line - 1, 0, mark);
  }
}

/** Where a failure shows. If its output names no place of the user's, that is the test's first line. */
function placesOf(result: TestResult, findings: Finding[], find: TestRunner["find"]): Finding[] {
  const { file, message, output = "", names } = result;
  if (names.length === 0 && findings.some(({ own }) => own)) return findings;
  const told = findings.map((each) => ({ ...each, text: message ?? each.text }));
  if (file === undefined || told.some(({ own, kind }) => own && kind === "error")) return told;
  const lnum = declarationOf(result, find(linesOf(file), file))?.line ?? 1;
  const text = message ?? (matches(output, "%S") ? firstLine(output) : `${result.id} has failed`);
  return [{ filename: file, lnum, col: 0, before: "", after: "", own: true, kind: "error", text }, ...told];
}

/** Each error gets its message, and so does the line of the test that has led there. */
function addMessages({ file = "" }: TestResult, places: Finding[]): void {
  const inTest = places.find(({ filename, kind }) => real(filename) === real(file) && kind !== "note");
  for (const each of places.filter((place) => place === inTest || (place.own && place.kind === "error"))) {
    const diagnostic = { lnum: each.lnum - 1, col: math.max(each.col - 1, 0), message: each.text, source: "test" };
    // The rows of a table fail on one line, which has room for one message.
    const others = (messages[real(each.filename)] ??= []);
    if (others.every(({ lnum }) => lnum !== diagnostic.lnum)) others.push(diagnostic);
  }
}

/** Takes the marks off a file's tests, or off all that `find` has found. */
export function forget(find: TestRunner["find"], file?: string): void {
  for (const [path, each] of pairs(known))
    if (file === undefined ? each.find === find : path === real(file)) each.results = {};
}

/** Returns the places of the failures. */
export function mark(results: TestResult[], find: TestRunner["find"], findingsOf: (result: TestResult) => Finding[]) {
  const all: Finding[] = [];
  messages = {};
  // A test's earlier results go, as it may have run with other values then.
  for (const { file, names } of results) {
    const earlier = known[real(file ?? "")]?.results ?? {};
    for (const [id, each] of pairs(earlier))
      if (each.status === "failed" && vim.deep_equal(each.names, names)) earlier[id] = undefined;
  }
  for (const result of results) {
    const { file, id, status } = result;
    if (file !== undefined)
      (known[real(file)] ??= { find, results: {} }).results[id] = { ...result, output: undefined };
    const places = status === "failed" && !result.suite ? placesOf(result, findingsOf(result), find) : [];
    addMessages(result, places);
    vim.list_extend(all, places);
  }
  vim.diagnostic.reset(namespace);
  for (const buffer of vim.api.nvim_list_bufs()) if (vim.api.nvim_buf_is_loaded(buffer)) draw(buffer);
  listen(freshGroup("tests"), "BufReadPost", ({ buf }) => draw(buf));
  return all;
}

/** Every test that has a mark, those that have failed first. */
export function markedPlaces(): Place[] {
  const places: Dict<Place[]> = {};
  for (const [filename] of entries(known)) {
    const [lines, byLine] = [linesOf(filename), statusByLine(filename)];
    for (const [lnum, text] of ipairs(lines)) {
      const status = byLine[lnum];
      if (status !== undefined)
        (places[status] ??= []).push({ filename, lnum, col: 1, text: `${SIGNS[status]?.[0]} ${vim.trim(text)}` });
    }
  }
  return [...STATUSES].reverse().flatMap((status) => places[status] ?? []);
}
