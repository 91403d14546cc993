// Makes a message fit for strangers to read. A secret can look like anything, so nothing is searched for:
// a word stays only if Floe's own code has it.
import { read, walk } from "../base/fs";
import * as paths from "../base/paths";
import { capture, firstLine, matches } from "../base/text";

const GAP = "…";
/** A host's name, a file's or a key is one word, in any alphabet, and so is not let through by its parts. */
const WORD = "[^%s!-/:-@[-^`{-~][^%s!-,/:-@[-^`{-~]*";
/** From the errors of Lua, git and the system, which Floe only passes on. */
const BORROWED = `arithmetic compare concatenate eof malformed overflow perform unexpected unfinished upvalue
  access authentication certificate denied fatal permission refused resolve unable`;

function vocabulary(): LuaSet<string> {
  const known = new LuaSet<string>();
  const files = [`${paths.root}/pins.json`, ...walk(`${paths.root}/lua/floe`, 8)];
  for (const text of [BORROWED, ...files.map((file) => string.lower(read(file)[0] ?? ""))]) {
    for (const pattern of ["[%w_]+", "[%w_][%w_.%-]*[%w_]"]) {
      for (const [word] of string.gmatch(text, pattern)) known.add(word as string);
    }
  }
  const home = vim.fs.basename(vim.uv.os_homedir() ?? "");
  const names = [home, vim.uv.os_get_passwd()?.username, vim.env.USER, vim.env.USERNAME, vim.fn.hostname()];
  for (const [, name] of pairs(names)) known.delete(string.lower(name as string));
  return known;
}

export function redactor(): (this: void, message: string) => string {
  const known = vocabulary();
  const plain = (word: string): string =>
    known.has(string.lower(word)) || matches(word, "^E?%d%d?%d?$") || matches(word, "^E%d%d%d%d$") ? word : GAP;

  function word(found: string): string {
    const [name = "", stop] = string.match(found, "^(.-)(%.*)$");
    const composed = matches(name, "^Ice%.") || matches(name, "^vim%.") || matches(name, "%.lua$");
    return `${composed ? string.gsub(name, "[^.]+", plain)[0] : plain(name)}${stop}`;
  }

  /** Of a path, an address or an assignment, only what tells a file's place in a config or a plugin. */
  function token(found: string): string {
    if (!matches(found, "[/\\@=]") || found.length === 1) return found;
    return capture(`/${found}`, "^.*/(lua/[^@=]*%.%a+[:%d]*)") ?? capture(found, "/(%.floe%.lua[:%d]*)") ?? GAP;
  }

  return (message) => {
    // Lua quotes names singly. Any other quotation is a value, or a piece of a file.
    let text = string.gsub(firstLine(message), "%f[%S]'(.-)'", (inside) =>
      matches(inside, "^[^%s\"']+$") ? `'${inside}'` : `'${GAP}'`,
    )[0];
    text = string.gsub(text, '".-"', `"${GAP}"`)[0];
    return string.gsub(string.gsub(text, "%S+", token)[0], WORD, word)[0];
  };
}
