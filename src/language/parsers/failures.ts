// A build that has failed is not tried again at every start, but only when something that it depends on has changed.

import * as paths from "../../base/paths";
import { mirror } from "../../base/state";
import { readEntries, writeVersioned } from "../../base/store";
import { Dict, isTable } from "../../base/table";
import { ownTool } from "../tools/find";
import { findCompiler } from "./compile";
import { grammars } from "./grammars";

const FILE = `${paths.state}/parser-failures.json`;

const stored = (): Dict<{ cause: string; inputs: string }> => readEntries(FILE, 1, "parsers");

function inputsOf(language: string): string {
  const programs = [findCompiler()?.command[0] ?? "", ownTool("tree-sitter") ?? "", vim.v.progpath];
  const stamps = programs.map((path) => [path, vim.uv.fs_stat(path)?.mtime.sec ?? 0]);
  const settings = [vim.env.CC ?? "", vim.env.CFLAGS ?? "", mirror() ?? ""];
  return vim.fn.sha256(vim.inspect([grammars()[language] ?? {}, stamps, settings]));
}

/** With no cause, it forgets the failure. */
export function noteBuild(language: string, cause?: string): void {
  const parsers = stored();
  if (cause === undefined && !parsers[language]) return;
  parsers[language] = cause === undefined ? undefined : { cause, inputs: inputsOf(language) };
  pcall(writeVersioned, FILE, 1, { parsers });
}

export function knownFailure(language: string): string | undefined {
  const failure = stored()[language];
  return isTable(failure) && failure.inputs === inputsOf(language) ? tostring(failure.cause) : undefined;
}
