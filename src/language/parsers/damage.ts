// What is wrong with a parser, for doctor to name and sync to mend.
import { reason, run } from "../../base/process";
import { gist } from "../tools/failures";
import { knownFailure } from "./failures";
import { grammars, hasGrammars, installedRevision, withRequirements } from "./grammars";
import { hasParser } from "./health";
import { installParser, isStale } from "./install";
import { lacksQueries, lendQueries, linkQueries, refreshRuntime } from "./links";

const PROBE = `lua vim.o.runtimepath = vim.env.FLOE_RUNTIME
  local cause = require("floe.language.parsers.health").fault(vim.env.FLOE_PARSER)
  io.stderr:write(cause or "") os.exit(cause and 1 or 0)`;

/** Loads it in a process of its own: a file that was cut short kills one, and this one may hold an earlier build. */
function loadFailure(language: string): string | undefined {
  const env = { FLOE_RUNTIME: vim.o.runtimepath, FLOE_PARSER: language };
  const command = [vim.v.progpath, "--clean", "--headless", "--cmd", string.gsub(PROBE, "\n", " ")[0], "+cquit"];
  const outcome = run(command, { env, stdin: "", timeout: 60000 });
  if (outcome.ok) return undefined;
  return outcome.code === 0 ? "it crashes" : string.gsub(gist(reason(outcome)), "^.*%.lua:%d+: ", "")[0];
}

/** Those of its queries that are not in place: its own, and those that it inherits. */
function unlinked(language: string): string[] {
  const all = hasGrammars() ? grammars() : {};
  if (!all[language] || installedRevision(language) === undefined) return [];
  const linked = (name: string): boolean => !all[name]?.install_info || installedRevision(name) !== undefined;
  return withRequirements(language, all).filter((name) => linked(name) && lacksQueries(name));
}

export function parserDamage(language: string): string | undefined {
  if (!hasParser(language)) {
    const cause = hasGrammars() ? knownFailure(language) : undefined;
    return cause === undefined ? "is missing" : `could not be built (${cause})`;
  }
  if (unlinked(language).length > 0) return "has lost its queries";
  const cause = loadFailure(language);
  if (cause !== undefined) return `does not load (${cause})`;
  return hasGrammars() && isStale(language) ? "is another revision than its queries are for" : undefined;
}

/** Says what it did, if anything. Raises if the parser is still not sound. */
export function mendParser(language: string): string | undefined {
  const lost = unlinked(language);
  for (const name of lost) linkQueries(name);
  refreshRuntime();
  if (parserDamage(language) === undefined) {
    if (hasGrammars() && installedRevision(language) === undefined) lendQueries(language);
    return lost.length > 0 ? "repaired" : undefined;
  }
  installParser(language, true);
  const damage = parserDamage(language);
  return damage === undefined ? "built" : error(`it was built, but ${damage}`, 0);
}
