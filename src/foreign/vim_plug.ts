// vim-plug's `Plug` lines, as specs. The autoload/plug.vim that import writes hands them over.
import { isUsers } from "../base/paths";
import { placeHere, Problem } from "../base/problems";
import { toList } from "../base/table";
import { load } from "../manager/registry";
import type { PluginSpec } from "../model/spec";
import { addPackage, packageSpec } from "./after_plugins";

interface Options {
  as?: string;
  branch?: string;
  tag?: string;
  commit?: string;
  rtp?: string;
  do?: string;
  on?: string | string[];
  for?: string | string[];
  frozen?: number | boolean;
}

const some = <T>(list: T[]): T[] | undefined => (list.length > 0 ? list : undefined);

/** The line of the innermost Vim script that is running. In a Lua file there is none. */
function placeOfLine(): Problem {
  let place = placeHere();
  for (const frame of vim.split(vim.fn.expand("<stack>") as string, "]..", { plain: true })) {
    const [path, line] = string.match(string.gsub(frame, "^script ", "")[0], "^(.*)%[(%d+)%]?$");
    const file = vim.fs.normalize(path ?? "", { expand_env: false });
    if (isUsers(`@${file}`) && !vim.endswith(file, ".lua")) place = { message: "", file, line: tonumber(line) };
  }
  return place;
}

export function plug(repo: string, given: Options): void {
  const isKey = (name: string): boolean => vim.startswith(string.lower(name), "<plug>");
  const on = toList(given.on);
  const spec: PluginSpec = {
    ...packageSpec(repo, given),
    name: given.as,
    branch: given.branch,
    commit: given.commit,
    build: given.do,
    pin: given.frozen === 1 || given.frozen === true || undefined,
    lazy: (given.on ?? given.for) !== undefined,
    cmd: some(on.filter((name) => !isKey(name)).map((name) => string.gsub(name, "!+$", "")[0])),
    keys: some(on.filter((name) => isKey(name)).map((name) => ({ 1: name, mode: ["n", "x", "o", "i"] }))),
    ft: some(toList(given.for)),
  };
  addPackage(spec, placeOfLine());
}

export function loadAll(names: string[]): void {
  for (const name of names) load(name, "plug#load");
}
