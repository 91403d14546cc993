// A build that has failed is not tried again at every start, but only when something that it depends on has changed.

import { mirror } from "../../base/state";
import { rememberFailures, timeOf } from "../tools/failures";
import { ownTool } from "../tools/find";
import { findCompiler } from "./compile";
import { grammars } from "./grammars";

function inputsOf(language: string): string {
  const programs = [findCompiler()?.command[0] ?? "", ownTool("tree-sitter") ?? "", vim.v.progpath];
  const stamps = programs.map((path) => [path, timeOf(path)]);
  const settings = [vim.env.CC ?? "", vim.env.CFLAGS ?? "", mirror() ?? ""];
  return vim.fn.sha256(vim.inspect([grammars()[language] ?? {}, stamps, settings]));
}

export const [noteBuild, knownFailure] = rememberFailures("parser-failures.json", "parsers", "inputs", inputsOf);
