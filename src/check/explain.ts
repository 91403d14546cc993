// Gives a problem its line in the user's files, and turns Lua's own errors into advice.
import { exists } from "../base/fs";
import type { Problem } from "../base/problems";
import { state } from "../base/state";
import { entries, isTable, Path, sortedKeys } from "../base/table";
import { capture, matches } from "../base/text";
import { meant, nearest, spell } from "../base/words";
import { bareName } from "../model/spec_names";
import { valueAt } from "./defaults";
import { renamed } from "./hints";
import { mentions, placeOf } from "./locate";
import { intended } from "./names";
import { ANY } from "./trace";
import defer * as compiledLines from "./compiled_lines";

function missingAdvice(path: Path): string {
  const [above, key] = [path.slice(0, -1), tostring(path[path.length - 1])];
  const known = above.length === 1 ? intended(state.plan, tostring(above[0]), key, false) : undefined;
  const usual = above.length === 0 ? renamed("Ice", key) : undefined;
  const near = known ?? usual ?? nearest(key, sortedKeys(valueAt(Ice, above) as object));
  const otherwise = above.length === 0 ? "; docs/reference.md lists the fields" : "; assign it a table first";
  return `${spell(path)} does not exist${near === undefined ? otherwise : meant(near)}`;
}

/** For a line that reached through a part of `Ice` that is not there. */
function explainIndex({ file, line, message }: Problem): string | undefined {
  const field = capture(message, "attempt to index field '(.-)'");
  for (const mention of mentions()) {
    if (mention.file !== file || mention.line !== line) continue;
    for (const length of $range(1, mention.path.length - 1)) {
      const path = mention.path.slice(0, length);
      const [key, value] = [path[length - 1], valueAt(Ice, path)];
      if (isTable(value)) continue;
      if (key === ANY || (field !== undefined && field !== "?" && field !== key)) break;
      if (value === undefined) return missingAdvice(path);
      return `${spell(path)} is a ${type(value)}, and has no fields; assign to it as a whole`;
    }
  }
  return undefined;
}

/** For a `require` that no plugin, loaded or not, could serve. */
function explainAbsent(name: string): string {
  const [start, top] = [`module '${name}' not found`, capture(name, "^[^./]+")];
  if (top === "lazyvim" || top === "doom")
    return `${start}: that distribution is not running, so write what this line asks of it`;
  if (top === "lazy" && Ice.manager !== "lazy") return `${start}: it is lazy.nvim's, and needs Ice.manager = "lazy"`;
  return `${start}: no plugin that is on and installed has it`;
}

function explainRequire(name: string): string {
  const top = bareName(capture(name, "^[^./]+") ?? name);
  const plugin = entries(state.plan.allPlugins).find(
    ([key, { main }]) => bareName(key) === top || (main !== undefined && bareName(main) === top),
  )?.[1];
  const start = `module '${name}' not found`;
  if (top === "lazyvim" || top === "doom") return explainAbsent(name);
  if (top === "custom") return `${start}: there is no lua/${string.gsub(name, "%.", "/")[0]}.lua`;
  if (!plugin) return `${start}: if a plugin provides it, that is not loaded yet; require it in the plugin's config`;
  const place = spell(["plugins", plugin.keys[0] ?? plugin.name, "config"]);
  return `${start}: the plugin ${plugin.name} is not loaded yet when this file runs; require it in ${place} = function(_, opts) ... end`;
}

function advise(problem: Problem): void {
  const { message } = problem;
  if (problem.file === undefined) {
    const group = capture(message, "^Ice%.highlights%.(.-): ");
    const path = problem.path ?? (group === undefined ? undefined : ["highlights", group]);
    const place = path && placeOf(path);
    if (place) [problem.file, problem.line] = [place.file, place.line];
    return;
  }
  // An error with no label came from a custom file's own run.
  const required = capture(message, "^module '(.-)' not found");
  const [label, absent] = string.match(message, "^(plugin [^\n]*)module '([^']*)' not found:\n");
  if (required !== undefined) problem.message = explainRequire(required);
  else if (label !== undefined && absent !== undefined) problem.message = label + explainAbsent(absent);
  else if (matches(message, "attempt to %a+ global 'LazyVim'"))
    problem.message = `${message}; LazyVim is not running, so write what this line asks of it`;
  else if (matches(message, "attempt to %a+ global 'Snacks'"))
    problem.message = `${message}; it needs a spec for folke/snacks.nvim with lazy = false`;
  else if (matches(message, "^attempt to index")) problem.message = explainIndex(problem) ?? message;
}

export function explain(problem: Problem): void {
  // A problem that cannot be improved is still told.
  pcall(advise, problem);
  const typed = problem.file === undefined ? undefined : string.gsub(problem.file, "%.lua$", ".ts")[0];
  if (typed !== undefined && typed !== problem.file && exists(typed)) compiledLines.traceBack(problem, typed);
}
