// Makes a script of :mksession's safe to run. It names files as Ex arguments, which a line break ends, and as patterns.
import { files, isPrivate, texts } from "../../../src/api";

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

const isAbsolute = (name: string): boolean =>
  texts.matches(name, "^%a?:?[/~]") || texts.matches(name, "^%a[%w+.-]+://");
const expanded = (path: string): string => vim.fs.normalize(path, { expand_env: false });

/**
 * The script without the files that it cannot name safely, private ones, and those that `isForeign` names.
 * It goes to `root`, unless its own folder is inside that and still there.
 */
export function sanitised(script: string, root: string, isForeign: (this: void, file: string) => boolean): string {
  const { capture, matches } = texts;
  const kept: string[] = [];
  let [folder, elsewhere] = ["", false];
  const renumber = argumentNumbers();
  for (const given of commands(script)) {
    // :buffer takes a pattern, and fails on braces. :edit finds the same buffer by its name.
    let command = string.gsub(given, "^if bufexists%(.* | else | (edit .*) | endif$", "%1")[0];
    const argument = NAMING.map((verb) => capture(command, `^${verb} (.*)$`) ?? "").find((each) => each !== "");
    const name = argument === undefined ? undefined : unescaped(argument);
    const path = name !== undefined && !isAbsolute(name) ? `${folder}/${name}` : name;
    const moves = matches(command, "^[lt]?cd ");
    if (matches(command, "^cd ")) {
      if (matches(command, "\n")) error("its folder has a line break in its name", 0);
      folder = path as string;
      const real = files.realPath(expanded(folder));
      elsewhere = real === undefined || !files.isInside(root, real) || isForeign(real);
      if (elsewhere) command = `cd ${vim.fn.fnameescape(root)}`;
    } else if (elsewhere && argument !== undefined && path !== name) {
      command = `${string.sub(command, 1, -argument.length - 1)}${vim.fn.fnameescape(expanded(folder))}/${argument}`;
    }
    const unwanted =
      path !== undefined &&
      (moves
        ? !matches(command, "^cd ") && !files.isDirectory(expanded(path))
        : isPrivate(path) || isForeign(expanded(path)));
    const line = renumber(command, !matches(command, "\n") && !unwanted);
    if (line !== undefined) kept.push(line);
  }
  return table.concat(kept, "\n");
}
