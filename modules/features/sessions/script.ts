// Makes a script of :mksession's safe to run. It names files as Ex arguments, which a line break ends, and as patterns.
import { isPrivate, texts } from "../../../src/api";

/** The commands that name a file. */
const NAMING = ["badd %+%d+", "%$argadd", "edit", "balt", "%s*silent file", "[lt]?cd"];

const unescaped = (argument: string): string => string.gsub(argument, "\\(.)", "%1")[0];

/** A line that ends in an escape goes on in the next, as part of a name. */
function commands(script: string): string[] {
  const found: string[] = [];
  let open: string[] = [];
  for (const line of vim.split(script, "\n", { plain: true })) {
    open.push(line);
    if ((string.match(string.reverse(line), "^\\*")[0] ?? "").length % 2 === 1) continue;
    found.push(table.concat(open, "\n"));
    open = [];
  }
  return found;
}

/** A window may get its file by its number among the arguments, which changes as some are left out. */
function argumentNumbers(): (command: string, kept: boolean) => string | undefined {
  const global: boolean[] = [];
  let list = global;
  return (command, kept) => {
    if (command === "argglobal" || command === "arglocal") list = command === "arglocal" ? [] : global;
    if (vim.startswith(command, "$argadd ")) list.push(kept);
    const number = tonumber(texts.capture(command, "^(%d+)argu$"));
    if (number === undefined) return kept ? command : undefined;
    return list[number - 1] ? `${list.slice(0, number).filter((each) => each).length}argu` : undefined;
  };
}

/** The script without the files that it cannot name safely, and without private ones. */
export function sanitised(script: string): string {
  const { capture, matches } = texts;
  const kept: string[] = [];
  let folder = "";
  const renumber = argumentNumbers();
  for (const given of commands(script)) {
    // :buffer takes a pattern, and fails on braces. :edit finds the same buffer by its name.
    const command = string.gsub(given, "^if bufexists%(.* | else | (edit .*) | endif$", "%1")[0];
    const argument = NAMING.map((verb) => capture(command, `^${verb} (.*)$`) ?? "").find((each) => each !== "");
    const name = argument === undefined ? undefined : unescaped(argument);
    const path = name !== undefined && !matches(name, "^%a?:?[/~]") ? `${folder}/${name}` : name;
    const moves = matches(command, "^[lt]?cd ");
    if (matches(command, "^cd ")) {
      if (matches(command, "\n")) error("its folder has a line break in its name", 0);
      folder = path as string;
    }
    const secret = path !== undefined && !moves && isPrivate(path);
    const line = renumber(command, !matches(command, "\n") && !secret);
    if (line !== undefined) kept.push(line);
  }
  return table.concat(kept, "\n");
}
