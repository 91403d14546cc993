// Makes the paths that an old config worked out lead to where its files are now.
import { isInside } from "../../base/fs";
import * as paths from "../../base/paths";
import { Dict, entries } from "../../base/table";
import { capture, matches, matchesAny } from "../../base/text";

/** The entry file sets it. It has no quotes, so it can stand inside any string of code. */
export const FOLDER = "floe_custom";

/** By its old path, where each file is now. */
export type Moves = Dict<string>;

const TAIL = "([%w_./-]*)";

/** The new path of a file or a folder, with the slashes that it had at its ends. */
function moved(moves: Moves, tail: string): string {
  const [lead = "", path = "", trail = ""] = string.match(tail, "^(/?)(.-)(/?)$");
  const below = entries(moves).filter(([from]) => vim.startswith(from, `${path}/`));
  const [from, to] = below[0] ?? [];
  const inside = from === undefined ? "" : string.sub(from, path.length + 1);
  const together = to !== undefined && vim.endswith(to, inside) && path !== "lua" && path !== "lua/custom";
  return lead + (moves[path] ?? (together ? string.sub(to, 1, -inside.length - 1) : path)) + trail;
}

const QUOTED = "%s*[\"']config[\"']";

function relocateLine(line: string, moves: Moves): string {
  const home = vim.fs.normalize("~");
  let text = line;
  const swap = (pattern: string, by: (...parts: string[]) => string | undefined): unknown =>
    (text = string.gsub(text, pattern, by as (...parts: string[]) => string)[0]);
  for (const call of [`%s*%(${QUOTED}%s*%)`, QUOTED]) swap(`[%w_.]*%f[%w_]fn%.stdpath${call}`, () => `vim.g.${FOLDER}`);
  swap(`([%w_.]*)stdpath%(${QUOTED}%s*%)`, (owner) =>
    owner === "" || owner === "." ? `${owner}g:${FOLDER}` : undefined,
  );
  swap(`(${FOLDER}%s*%.%.?%s*["'])${TAIL}`, (start, tail) => start + moved(moves, tail));
  for (const folder of ["~/%.config", "%$HOME/%.config", "%$XDG_CONFIG_HOME", "~/AppData/Local"])
    swap(`${folder}/nvim%f[^%w_.-]${TAIL}`, (tail) => `\0${moved(moves, tail)}`);
  // What stands before these is the home folder.
  if (isInside(home, paths.custom))
    swap(`/%.config/nvim%f[^%w_.-]${TAIL}`, (tail) => string.sub(paths.custom, home.length + 1) + moved(moves, tail));
  swap("%z", () => vim.fn.fnamemodify(paths.custom, ":~"));
  // LuaSnip takes these from the config folder.
  swap(`(["'])%./${TAIL}`, (quote, tail) => {
    const there = matches(tail, "[Ss]nip") && entries(moves).some(([from]) => vim.startswith(from, tail));
    return there ? `${quote}${vim.fn.fnamemodify(paths.custom, ":~")}/${moved(moves, tail)}` : undefined;
  });
  return text;
}

const SUSPECTS = ["stdpath", "%.config", "AppData", "XDG_CONFIG", "[\"']%./"];

/** `name` is given each line whose path may lead elsewhere now. */
export function relocate(
  file: string,
  text: string,
  moves: Moves,
  name: (line: number, advice: string) => void,
): string {
  const lines = vim.split(text, "\n", { plain: true });
  const shifted = vim.fs.dirname(moves[file] ?? file) !== vim.fs.dirname(file);
  const gone = entries(moves).find(([from, to]) => from !== to && matches(from, "/plugins/"))?.[0];
  for (const [row, line] of ipairs(lines)) {
    if (matches(line, vim.endswith(file, ".lua") ? "^%s*%-%-" : '^%s*"')) continue;
    const now = matchesAny(line, SUSPECTS) ? relocateLine(line, moves) : line;
    lines[row - 1] = now;
    if (shifted && matchesAny(line, ["<sfile>", "<script>", "debug%.getinfo%(1"]))
      name(row, `this file is now lua/custom/${moves[file]}; check the path that it works out from its own`);
    else if (
      matchesAny(now, ["stdpath[\"',%s(]+config[\"']", "[\"']XDG_CONFIG_HOME[\"'].*nvim", "%.config[\"',%s]+nvim"])
    )
      name(row, `this path leads to Floe's folder; your files are in vim.g.${FOLDER}`);
    else if (gone !== undefined && matches(now, `${FOLDER}.*[,"']%s*["']plugins["']`))
      name(row, `${capture(gone, "^.-/plugins")} is now lua/custom/plugins; check this path`);
    else if (matches(line, "%f[%w]sou?r?c?e?%s+%$MYVIMRC")) name(row, "to apply your edits, use :Floe reload");
    else if (matches(line, "^%s*sou?r?c?e?%s+%S*[/.]vimrc%s*$") && now === line && !matches(line, "<sfile>"))
      name(row, "this file is outside the config, so it is run as it is, with any plugin manager of its own");
  }
  return table.concat(lines, "\n");
}
