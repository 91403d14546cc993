// Stands between conform and a formatter, whoever calls conform: the trust gate before it runs, and after it the
// checks that keep a crash or rubbish from replacing the text.
import { freshGroup, listen } from "../../base/events";
import { noticeLasting } from "../../base/lasting_notice";
import { patch } from "../../base/patch";
import { Dict, isTable } from "../../base/table";
import { matches } from "../../base/text";
import { use } from "../../manager/registry";
import { clear } from "../tools/launch";

type Given<T> = T | ((this: void, self: Formatter, context: Context) => T);

interface Context {
  filename: string;
}

interface Formatter {
  command?: Given<string>;
  args?: Given<string | string[]>;
  range_args?: Given<string | string[]>;
  cwd?: Given<string | undefined>;
  require_cwd?: boolean;
  env?: Given<Dict<string> | undefined>;
  condition?: Given<boolean>;
  /** Set on one that waits for trust. */
  floe_waits?: boolean;
}

export interface Formatters {
  get_formatter_config(this: void, name: string, buffer?: number): LuaMultiReturn<[Formatter | undefined, string?]>;
}

interface Runner {
  build_context(this: void, buffer: number, formatter: Formatter): Context;
  apply_format(this: void, buffer: number, before: string[], after: string[], ...rest: unknown[]): unknown;
}

/** Output that keeps less than this share of the text's words is not that text, formatted. */
const LEAST_KEPT = 0.35;

/** Why a formatter's output must not replace the text, if it must not. */
export function refuseOutput(before: string[], after: string[]): string | undefined {
  const [old, fresh] = [string.lower(table.concat(before, "\n")), string.lower(table.concat(after, "\n"))];
  if (!matches(fresh, "%S")) return matches(old, "%S") ? "the formatter printed nothing" : undefined;
  // Formatters add and drop brackets, quotes and commas, but hardly words.
  const unit = matches(old, "[^%s%p]") ? "[^%s%p]+" : "%S";
  const left: Dict<number> = {};
  for (const [word = ""] of string.gmatch(fresh, unit)) left[word] = (left[word] ?? 0) + 1;
  let [all, kept] = [0, 0];
  for (const [word = ""] of string.gmatch(old, unit)) {
    all++;
    if ((left[word] ?? 0) === 0) continue;
    left[word] = (left[word] as number) - 1;
    kept++;
  }
  if (kept >= all * LEAST_KEPT) return undefined;
  const sample = string.sub(vim.trim(after.find((line) => matches(line, "%S")) ?? ""), 1, 60);
  return `the formatter's output drops most of the text (it starts "${vim.fn.strtrans(sample)}")`;
}

function gated(name: string, formatter: Formatter, buffer: number): Formatter {
  const context = use<Runner>("conform.runner").build_context(buffer, formatter);
  const value = <T>(given: Given<T>, at = context): T =>
    typeof given === "function" ? (given as (self: Formatter, context: Context) => T)(formatter, at) : given;
  const file = vim.bo[buffer]?.buftype === "" ? vim.api.nvim_buf_get_name(buffer) : "";
  const [wanted, cwd] = [value(formatter.command) as string, value(formatter.cwd)];
  const cleared = clear(name, file, wanted, cwd);
  if (typeof cleared === "string")
    return { ...formatter, command: wanted, condition: () => false, floe_waits: cleared === "waits" };

  const extended =
    (given: Formatter["args"]): Formatter["args"] =>
    (_, at) => {
      const args = value(given, at) ?? [];
      if (isTable(args)) return [...args, ...cleared.args];
      // conform gives such a line to the shell, with the name put in as it is.
      if (matches(args, "%$[FDRE]") && matches(at.filename, "[`$;&|<>()\"'%c]"))
        error(`${name} has its arguments as one string, and the shell would run part of this file's name`, 0);
      return table.concat([args, ...cleared.args], " ");
    };
  return {
    ...formatter,
    command: cleared.program,
    args: extended(formatter.args),
    range_args: formatter.range_args === undefined ? undefined : extended(formatter.range_args),
    cwd: () => (formatter.require_cwd && cwd === undefined ? undefined : cleared.cwd),
    env: (_, at) => ({ ...value(formatter.env, at), ...cleared.env }),
  };
}

/** A process that a signal ends has the exit code 0, which is all that conform looks at. */
function watchSignals(): void {
  let undo: (() => void) | undefined;
  function restore(): void {
    undo?.();
    undo = undefined;
  }
  function watchNext(): void {
    restore();
    undo = patch("Neovim: vim.system", vim, "system", (system) => (command, options, done) => {
      // A formatter may ask a program for its arguments first.
      if (!done) return system(command, options);
      restore();
      return system(command, options, (result) =>
        done(result.signal === 0 ? result : { ...result, code: -1, stderr: `it was ended by signal ${result.signal}` }),
      );
    });
    vim.schedule(restore);
  }
  const group = freshGroup("format_guard");
  listen(group, "User", watchNext, { pattern: "ConformFormatPre" });
  listen(group, "User", restore, { pattern: "ConformFormatPost" });
}

/** Takes every formatter of conform through the trust gate, and checks its output. */
export function guardConform(): void {
  patch<Formatters>("conform: get_formatter_config", "conform", "get_formatter_config", (get) => (name, buffer) => {
    const [formatter, message] = get(name, buffer);
    const target = buffer === undefined || buffer === 0 ? vim.api.nvim_get_current_buf() : buffer;
    return $multi(formatter?.command === undefined ? formatter : gated(name, formatter, target), message);
  });
  patch<Runner, "apply_format">(
    "conform: apply_format",
    "conform.runner",
    "apply_format",
    (apply) =>
      (buffer, old, now, ...rest) => {
        const refusal = refuseOutput(old, now);
        if (refusal === undefined) return apply(buffer, old, now, ...rest);
        noticeLasting(`not formatted: ${refusal}`);
        return false;
      },
  );
  watchSignals();
}
