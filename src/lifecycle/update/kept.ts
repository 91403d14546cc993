// Copies of what git does not hold and a rollback cannot download: parsers, mason's tools, and what a `build` made.
import { copyTree, link } from "../../base/copy";
import { exists, list, makeDirectory, read, remove, replace, write } from "../../base/fs";
import { LIMITS } from "../../base/limits";
import * as paths from "../../base/paths";
import { parseObject } from "../../base/store";
import { Dict, entries } from "../../base/table";
import { capture } from "../../base/text";
import { gitNames } from "../../install/git";
import type { Generation, History } from "./generation";
import { KEPT } from "./places";

const KINDS = ["plugins", "parsers", "tools"] as const;

function copyOf(kind: (typeof KINDS)[number], name: string, version: string): string {
  return `${KEPT}/${kind}-${name}-${string.sub(vim.fn.sha256(version), 1, 16)}`;
}

const parserFile = (data: string, language: string): string => `${data}/site/parser/${language}.so`;
const revisionFile = (data: string, language: string): string => `${data}/site/parser-info/${language}.revision`;

export function parserRevisions(data: string): Dict<string> {
  const revisions: Dict<string> = {};
  for (const file of list(`${data}/site/parser`)) {
    const language = capture(file, "^(.+)%.so$");
    if (language !== undefined) revisions[language] = read(revisionFile(data, language))[0];
  }
  return revisions;
}

export function toolVersions(root: string): Dict<string> {
  const versions: Dict<string> = {};
  for (const name of list(`${root}/packages`)) {
    const [receipt = {}] = parseObject(`${root}/packages/${name}/mason-receipt.json`, LIMITS.stored);
    const id = vim.tbl_get(receipt, "source", "id") ?? vim.tbl_get(receipt, "primary_source", "id");
    if (typeof id === "string") versions[name] = capture(id, "@([^@]+)$") ?? id;
  }
  return versions;
}

/** The links by which mason offers a package's files, by their path from its root. */
function linksInto(root: string, name: string): Dict<string> {
  const links: Dict<string> = {};
  function visit(path: string): void {
    const target = vim.uv.fs_readlink(`${root}/${path}`);
    if (target === undefined) for (const entry of list(`${root}/${path}`)) visit(`${path}/${entry}`);
    else if (`${target}/`.includes(`/packages/${name}/`)) links[path] = target;
  }
  for (const folder of ["bin", "share", "opt"]) visit(folder);
  return links;
}

function keepOnce(copy: string, fill: (this: void, draft: string) => void): void {
  if (!exists(copy)) replace(copy, fill);
}

/** Copies what `generation` has, from the data and plugin folders that hold it now. */
export function keep(generation: Generation, data = paths.data, pluginRoot = generation.places.plugins): void {
  for (const [language, revision] of entries(generation.parsers)) {
    keepOnce(copyOf("parsers", language, revision), (draft) => copyTree(parserFile(data, language), draft, "follow"));
  }
  const { tools } = generation.places;
  for (const [name, version] of entries(generation.tools)) {
    keepOnce(copyOf("tools", name, version), (draft) => {
      // mason replaces a package's folder as a whole, so hard links are safe, and cost no room until then.
      copyTree(`${tools}/packages/${name}`, `${draft}/package`, "share");
      write(`${draft}/links.json`, vim.json.encode(linksInto(tools, name)));
    });
  }
  for (const name of generation.built) {
    const [dir, commit] = [`${pluginRoot}/${name}`, generation.plugins[name]];
    if (commit === undefined) continue;
    keepOnce(copyOf("plugins", name, commit), (draft) => {
      makeDirectory(draft);
      for (const file of gitNames(dir, "ls-files", "--others", "-z")) copyTree(`${dir}/${file}`, `${draft}/${file}`);
    });
  }
}

/** Puts back what a plugin's `build` made at this commit. */
export function restoreBuild(dir: string, commit: string): void {
  function overlay(from: string, to: string): void {
    if (vim.uv.fs_lstat(from)?.type !== "directory") return replace(to, (draft) => copyTree(from, draft));
    for (const name of list(from)) overlay(`${from}/${name}`, `${to}/${name}`);
  }
  const copy = copyOf("plugins", vim.fs.basename(dir), commit);
  if (exists(copy)) overlay(copy, dir);
}

/** Puts back the parsers and tools of `to` that `from` has at another version. It can be repeated. */
export function restoreKept(from: Generation, to: Generation): void {
  for (const [language, revision] of entries(to.parsers)) {
    const copy = copyOf("parsers", language, revision);
    if ((from.parsers[language] ?? revision) === revision || !exists(copy)) continue;
    replace(parserFile(paths.data, language), (draft) => copyTree(copy, draft));
    write(revisionFile(paths.data, language), revision);
  }
  const { tools } = to.places;
  for (const [name, version] of entries(to.tools)) {
    const copy = copyOf("tools", name, version);
    if ((from.tools[name] ?? version) === version || !exists(copy)) continue;
    for (const [path] of entries(linksInto(tools, name))) vim.uv.fs_unlink(`${tools}/${path}`);
    replace(`${tools}/packages/${name}`, (draft) => copyTree(`${copy}/package`, draft, "share"));
    for (const [path, target] of entries(vim.json.decode(read(`${copy}/links.json`)[0] ?? "{}") as Dict<string>))
      replace(`${tools}/${path}`, (draft) => link(target, draft));
  }
}

export function pruneKept(history: History): void {
  const needed = new LuaSet<string>();
  for (const generation of history.generations) {
    for (const kind of KINDS) {
      for (const [name, version] of entries(generation[kind])) needed.add(copyOf(kind, name, version));
    }
  }
  for (const name of list(KEPT)) if (!needed.has(`${KEPT}/${name}`)) remove(`${KEPT}/${name}`);
}
