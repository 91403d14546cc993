// Turns the body of a VS Code snippet into what `vim.snippet` takes, which has no nesting, no bare `$` and few variables.
import { Dict, limits } from "../../../src/api";

const date = (format: string) => (): string => os.date(format) as string;
const name = (modifiers: string) => (): string => vim.fn.expand(`%${modifiers}`) as string;

const VARIABLES: Dict<() => string> = {
  CURRENT_YEAR: date("%Y"),
  CURRENT_YEAR_SHORT: date("%y"),
  CURRENT_MONTH: date("%m"),
  CURRENT_MONTH_NAME: date("%B"),
  CURRENT_MONTH_NAME_SHORT: date("%b"),
  CURRENT_DATE: date("%d"),
  CURRENT_DAY_NAME: date("%A"),
  CURRENT_DAY_NAME_SHORT: date("%a"),
  CURRENT_HOUR: date("%H"),
  CURRENT_MINUTE: date("%M"),
  CURRENT_SECOND: date("%S"),
  CURRENT_SECONDS_UNIX: () => tostring(os.time()),
  TM_FILENAME: name(":t"),
  TM_FILENAME_BASE: name(":t:r"),
  TM_DIRECTORY: name(":p:h"),
  TM_FILEPATH: name(":p"),
  RELATIVE_FILEPATH: name(":."),
  TM_LINE_NUMBER: () => tostring(vim.fn.line(".")),
  TM_LINE_INDEX: () => tostring(vim.fn.line(".") - 1),
  TM_CURRENT_LINE: () => vim.api.nvim_get_current_line(),
  TM_CURRENT_WORD: () => "",
  TM_SELECTED_TEXT: () => "",
  WORKSPACE_FOLDER: () => vim.fn.getcwd(),
  WORKSPACE_NAME: () => vim.fs.basename(vim.fn.getcwd()),
  LINE_COMMENT: () => vim.trim(string.match(vim.bo.commentstring, "^(.-)%%s")[0] ?? ""),
  CLIPBOARD: () => vim.fn.getreg(vim.fn.has("clipboard") === 1 ? "+" : '"') as string,
};

const escaped = (text: string): string => string.gsub(text, "[\\$}]", "\\%0")[0];

const plainId = (id: string): string => string.match(id, "^0*(%d+)$")[0] ?? id;

/** `list` is `1|a,b`. Neovim takes no empty choice, and wants more characters escaped than VS Code does. */
function choice(list: string, nested: boolean): string {
  const [id, text = ""] = string.match(list, "^(%d+)|(.*)");
  const values = vim
    .split(string.gsub(text, "\\?.", { ",": "\0", "\\,": ",", "\\|": "|", "\\\\": "\\" })[0], "\0", { plain: true })
    .filter((value) => value !== "");
  if (nested) return escaped(values[0] ?? "");
  const safe = values.map((value) => string.gsub(value, "[\\$},|]", "\\%0")[0]);
  return safe.length === 0 ? `\${${id}}` : `\${${id}|${table.concat(safe, ",")}|}`;
}

function hasTransform(body: string): boolean {
  return string.find(string.gsub(body, "\\.", "")[0], "%${[%w_]+/")[0] !== undefined;
}

/** Why a body cannot be used, if it cannot. */
export function fault(body: string): string | undefined {
  const { bodyBytes, placeholders } = limits.snippets;
  if (body.length > bodyBytes) return `is longer than the limit of ${bodyBytes / 1024} KiB`;
  if (hasTransform(body)) return "has a transform (${name/regex/format/}), which Neovim cannot expand";
  const nests = string.gsub(body, "%${", "")[1] > placeholders && !pcall(translate, body, {})[0];
  return nests ? `nests placeholders deeper than the limit of ${placeholders}` : undefined;
}

/** A placeholder inside another becomes its text. Raises past the limit of nesting. */
export function translate(body: string, variables = VARIABLES): string {
  const filled = new LuaSet<string>();
  // Known beforehand, so that each choice with no end does not search the rest for one.
  const lastChoice = body.length - (string.find(string.reverse(body), "}|", 1, true)[0] ?? body.length);
  let [at, depth, ended] = [1, 0, false];

  function take(pattern: string): string | undefined {
    const [, last, found] = string.find(body, `^${pattern}`, at);
    if (last !== undefined) at = last + 1;
    return found as string | undefined;
  }

  /** Neovim takes only one last stop, so any other becomes its text. */
  function mayStop(id: string): boolean {
    if (plainId(id) !== "0") return true;
    const first = !ended;
    ended = true;
    return first;
  }

  function field(id: string, fallback: string, nested: boolean): string {
    if (string.find(id, "^%d")[0] === undefined) {
      const value = variables[id]?.();
      if (value !== undefined) return value === "" ? fallback : escaped(value);
      // As in VS Code, an unknown variable is a placeholder with its name.
      return fallback !== "" ? fallback : nested ? id : `\${${id}}`;
    }
    if (nested || !mayStop(id)) return fallback;
    const stop = plainId(id);
    if (fallback === "" || filled.has(stop)) return `\${${stop}}`;
    filled.add(stop);
    return `\${${stop}:${fallback}}`;
  }

  /** `inside`: it ends at a closing brace. `nested`: it is within a placeholder. */
  function sequence(inside: boolean, nested: boolean): string {
    if (depth++ > limits.snippets.placeholders) error("its placeholders nest too deeply", 0);
    const pieces: string[] = [];
    while (at <= body.length && !(inside && take("(})") !== undefined)) pieces.push(piece(nested));
    depth--;
    return table.concat(pieces);
  }

  function piece(nested: boolean): string {
    const bare = take("%$(%d+)") ?? take("%$([%a_][%w_]*)") ?? take("%${([%w_]+)}");
    if (bare !== undefined) return field(bare, "", nested);
    const stop = take("%${(%d+):");
    if (stop !== undefined) return field(stop, sequence(true, true), nested);
    const variable = take("%${([%a_][%w_]*):");
    if (variable !== undefined) return field(variable, sequence(true, nested), nested);
    const list = at < lastChoice ? take("%${(%d+|.-)|}") : undefined;
    if (list !== undefined) return choice(list, nested || !mayStop(string.match(list, "^%d+")[0] ?? ""));
    return escaped(take("\\([\\$}])") ?? take("([^\\$}]+)") ?? take("(.)") ?? "");
  }

  const text = sequence(false, false);
  // Neovim cannot expand nothing.
  return text === "" ? "${0}" : text;
}
