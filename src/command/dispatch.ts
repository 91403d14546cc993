// :Floe <verb>. One line of output becomes a notice, and more a panel.
import { notice, progress } from "../base/notice";
import { sortedKeys } from "../base/table";
import { spawn } from "../base/task";
import { openPanel } from "../ui/panel";
import { findVerb, help, parse, verbNames } from "./parse";

export function run(words: string[]): void {
  const [name, ...rest] = words;
  if (name === undefined || name === "--help") return void openPanel("Floe", help(false));
  const lines: string[] = [];

  function body(verbName: string): void {
    const [ok, outcome] = pcall(() => {
      const [verb, parsed] = parse(verbName, rest, false);
      const print = (line: string): void => void lines.push(line);
      return verb.run({ ...parsed, shell: false, print, progress: (line) => progress(verbName, line) });
    });
    if (findVerb(verbName)?.background) progress(verbName);
    if (!ok) lines.push(tostring(outcome));
    if (vim.api.nvim_list_uis().length === 0) for (const line of lines) io.stdout.write(`${line}\n`);
    else if (lines.length === 1 && (!ok || outcome !== false)) notice(lines[0] as string, ok ? "info" : "error");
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
    else options = [...(verb?.complete?.() ?? []), ...sortedKeys(verb?.flags).map((flag) => `--${flag}`)];
  }
  return options.filter((option) => vim.startswith(option, lead));
}
