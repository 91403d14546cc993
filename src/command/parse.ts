// Turns words into a call of a verb, the same way for the shell and the editor.
import { verbs } from "./generated/verbs";
import type { Call, Verb } from "./verb";

/** The shell takes `io.stdout` away from the user's code. */
const { stdout } = io;

export function findVerb(name: string): Verb | undefined {
  const load = require;
  return verbs.includes(name) ? (load(`floe.command.verbs.${name}`) as { default: Verb }).default : undefined;
}

export function verbNames(shell: boolean): string[] {
  return verbs.filter((name) => findVerb(name)?.only !== (shell ? "editor" : "shell"));
}

export function usageOf(name: string): string {
  return vim.trim(`${name} ${findVerb(name)?.usage ?? ""}`);
}

/** A longer usage gets a line of its own, so that the summaries still fit beside the rest. */
const USAGE_WIDTH = 16;

export function help(shell: boolean): string[] {
  const lines = verbNames(shell).flatMap((name) => {
    const [usage, summary = ""] = [usageOf(name), findVerb(name)?.summary];
    const row = (left: string): string => string.format(`  %-${USAGE_WIDTH}s  %s`, left, summary);
    return usage.length > USAGE_WIDTH ? [`  ${usage}`, row("")] : [row(usage)];
  });
  return [
    `Usage: ${shell ? "floe" : ":Floe"} <verb> [arguments]`,
    ...(shell ? ["       floe --version"] : []),
    "",
    ...lines,
  ];
}

export type Parsed = Pick<Call, "args" | "flags" | "rest" | "shell"> & { verb: Verb };

/** Raises with what is wrong in the words. */
export function parse(name: string, words: string[], shell: boolean): Parsed {
  const verb =
    findVerb(name) ?? error(`there is no verb "${name}"; there are ${table.concat(verbNames(shell), ", ")}`, 0);
  if (verb.only === (shell ? "editor" : "shell")) {
    error(shell ? `${name} works in the editor, as :Floe ${name}` : `${name} works in a shell, as bin/floe ${name}`, 0);
  }
  const refuse = (cause: string): never => error(`${cause}. Usage: ${usageOf(name)}`, 0);
  const parsed: Parsed = { verb, shell, args: [], flags: {}, rest: [] };
  for (let index = 0; index < words.length; index++) {
    const word = words[index] as string;
    if (word === "--" && verb.rest) {
      parsed.rest = words.slice(index + 1);
      break;
    }
    const [flag, equals, attached] = string.match(word, "^%-%-([^=]*)(=?)(.*)$");
    if (flag === undefined) {
      parsed.args.push(word);
      continue;
    }
    const allowed = verb.flags?.[flag] ?? refuse(`${name} has no option ${word}`);
    if (allowed === true) {
      parsed.flags[flag] = equals === "" || refuse(`--${flag} takes no value`);
      continue;
    }
    const value = (equals === "" ? words[++index] : attached) ?? refuse(`--${flag} needs a value`);
    if (allowed.length > 0 && !allowed.includes(value)) refuse(`--${flag} cannot be "${value}"`);
    parsed.flags[flag] = value;
  }
  const [fewest, most] = verb.args ?? [0, 0];
  if (parsed.args.length < fewest) refuse(`${name} needs an argument`);
  if (parsed.args.length > most) refuse(`${name} does not take "${parsed.args[most]}"`);
  return parsed;
}

export function printLine(line: string): void {
  stdout.write(`${line}\n`);
  stdout.flush();
}

/** Runs a verb. Unless it is told otherwise, that writes to the standard streams. */
export function perform(parsed: Parsed, output?: Pick<Call, "print" | "progress">): boolean | void {
  return parsed.verb.run({
    ...parsed,
    print: printLine,
    progress: (line) => void io.stderr.write(`${line}\n`),
    ...output,
  });
}
