// Runs one of the user's files by itself, so that a mistake costs only its statement.
import { exists, list } from "../base/fs";
import { LIMITS } from "../base/limits";
import { report } from "../base/problems";
import { isTable } from "../base/table";
import { lineNotUtf8, NOT_UTF8, readText } from "../base/text";
import type { Module } from "../model/module";
import { runChunk } from "./chunk";
import { adopt } from "./declare";
import { addSource, mount, ran } from "./sources";

/** For the floor that serves files which were written for other distributions. */
export const around: {
  /** Called in place of each file that has code. */
  file?: (this: void, text: string, run: () => void) => void;
  /** Called when the files of specs, or all files, have run. */
  files?: (this: void) => unknown;
} = {};

export type Use = (this: void, value: unknown, stem: string) => void;

/** Runs one file, and hands what it returns to `use`. */
export function runFile(file: string, use?: Use, bytes?: string): void {
  const [readable, text] = pcall(readText, file, bytes, LIMITS.lua.bytes);
  if (!readable) return report({ message: text, file, line: 1 });
  // It still runs: only its accented letters come out wrong.
  const garbled = lineNotUtf8(text);
  if (garbled !== undefined) report({ message: NOT_UTF8, file, line: garbled });
  const [chunk, syntax] = loadstring(text, `@${file}`);
  if (!chunk) {
    const message = tostring(syntax);
    const [line, cause] = string.match(message, ":(%d+): (.*)$");
    return report({ message: cause ?? message, file, line: tonumber(line) ?? 1 });
  }
  addSource(file, text);
  const ice = Ice;
  let value: unknown;
  const run = (): void => void (value = runChunk(chunk, file, [], text).value);
  if (ran.code && around.file) around.file(text, run);
  else run();
  if (!isTable(Ice)) globalThis.Ice = ice;
  if (value !== undefined && use) {
    const name = vim.fs.basename(file) === "init.lua" ? vim.fs.dirname(file) : string.sub(file, 1, -5);
    const [ok, refusal] = pcall(use, value, vim.fs.basename(name));
    if (!ok) report({ message: refusal, file, line: 1 });
  }
  if (ran.code) adopt();
}

export function expectTable(value: unknown, what: string): asserts value is object {
  if (!isTable(value)) error(`this file must return ${what} or nothing, not a ${type(value)}`, 0);
}

function useModule(value: unknown, name: string): void {
  expectTable(value, "a module table");
  Ice.modules[name] = value as Module;
  mount([], ["modules", name]);
}

/** A module is a file, or a folder with an init.lua. Doom Nvim keeps those in sections, such as features/. */
export function runModules(folder: string, sections = true): void {
  for (const name of list(folder)) {
    const path = `${folder}/${name}`;
    if (vim.startswith(name, ".")) continue;
    if (vim.endswith(name, ".lua")) runFile(path, useModule);
    else if (exists(`${path}/init.lua`)) runFile(`${path}/init.lua`, useModule);
    else if (sections && ["core", "features", "langs", "themes"].includes(name)) runModules(path, false);
  }
}
