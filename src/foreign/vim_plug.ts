// vim-plug's `Plug` lines, as specs. The autoload/plug.vim that import writes hands them over.
import { toList } from "../base/table";
import { load } from "../manager/registry";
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

export function plug(repo: string, given: Options): void {
  const isKey = (name: string): boolean => vim.startswith(string.lower(name), "<plug>");
  const on = toList(given.on);
  addPackage({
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
  });
}

export function loadAll(names: string[]): void {
  for (const name of names) load(name, "plug#load");
}
