// :Floe <verb>. One line of output becomes a notice, and more a panel.
import { flush } from "../base/deferred";
import { freshGroup, listen } from "../base/events";
import { notice, progress } from "../base/notice";
import { state } from "../base/state";
import { sortedKeys } from "../base/table";
import { blocking, spawn } from "../base/job";
import { openPanel } from "../ui/panel";
import { findVerb, help, parse, perform, printLine, verbNames } from "./parse";

/** With no screen, as in `nvim --headless "+Floe sync" +qa`, a verb is waited for, and its failure is the exit code. */
function runHeadless(name: string, rest: string[]): void {
  const earlier = state.shell;
  state.shell = true;
  if (vim.v.vim_did_enter === 0) flush();
  const [ok, outcome] = pcall(() => perform(parse(name, rest, false)));
  state.shell = earlier;
  if (!ok) printLine(tostring(outcome));
  if (!ok || outcome === false)
    listen(freshGroup("exit_code"), "VimLeave", () => vim.v.exiting === 0 && vim.cmd("cquit"));
}

export function run(words: string[]): void {
  const [name, ...rest] = words;
  if (name === undefined || name === "--help") return void openPanel("Floe", help(false));
  if (vim.api.nvim_list_uis().length === 0) return blocking(() => runHeadless(name, rest));
  const lines: string[] = [];

  function body(verbName: string): void {
    const output = {
      print: (line: string) => void lines.push(line),
      progress: (line: string) => progress(verbName, line),
    };
    const [ok, outcome] = pcall(() => perform(parse(verbName, rest, false), output));
    if (findVerb(verbName)?.background) progress(verbName);
    if (!ok) lines.push(tostring(outcome));
    if (lines.length === 1 && (!ok || outcome !== false)) notice(lines[0] as string, ok ? "info" : "error");
    else if (lines.length > 0) openPanel(`Floe ${verbName}`, lines);
  }

  if (findVerb(name)?.background) spawn(() => body(name));
  else body(name);
}

export function complete(lead: string, line: string): string[] {
  const words = vim.split(string.match(line, "Floe!?%s+(.*)$")[0] ?? "", "%s+");
  const verb = findVerb(words[0] ?? "");
  let options = verbNames(false);
  if (words.length > 1) {
    const values = verb?.flags?.[string.sub(words[words.length - 2] ?? "", 3)];
    if (values !== undefined && values !== true)
      options = values.length > 0 ? values : vim.fn.getcompletion(lead, "file");
    else options = [...(verb?.complete?.(lead) ?? []), ...sortedKeys(verb?.flags).map((flag) => `--${flag}`)];
  }
  return options.filter((option) => vim.startswith(option, lead));
}
