import { always } from "../../base/problems";
import { Dict, isTable, sortedKeys } from "../../base/table";
import { matches } from "../../base/text";
import { checksum, homes, LIMIT, linkTarget, MANIFEST, Manifest, SEAL, VERSION } from "./format";
import { decode, Entry } from "./tar";

export function eachEntry(path: string, visit: (entry: Entry) => void): void {
  const stat = vim.uv.fs_stat(path);
  if (stat?.type !== "file") error("there is no such file", 0);
  if (stat.size > LIMIT) error("it is larger than 4 GiB", 0);
  const [file, refusal] = io.open(path, "rb");
  if (!file) error(refusal, 0);
  always(() => file.close(), decode, file, stat.size, visit);
}

/** Reads the whole bundle, and writes nothing. Returns its manifest, or raises with what is wrong. */
export function verify(file: string): Manifest {
  const parts = homes() as Dict<string>;
  const found: Dict<string> = {};
  const folders = new LuaSet<string>();
  const papers: Dict<string> = {};
  const partOf = (path: string): string | undefined => parts[string.match(path, "^[^/]*")[0] ?? ""];
  eachEntry(file, (entry) => {
    const { path, kind, content } = entry;
    if (path === MANIFEST || path === SEAL) return void (papers[path] = content);
    const odd = matches(`/${path}/`, "/%.?%.?/") || matches(path, "\\");
    // Each entry sits in a folder of the bundle's own, and so never behind a link.
    const placed = parts[path] === undefined ? folders.has(vim.fs.dirname(path)) : kind === "folder";
    if (odd || partOf(path) === undefined || !placed) error(`the path ${path} leaves its folder`, 0);
    if (kind === "link" && partOf(linkTarget(path, content) ?? "") === undefined)
      error(`the link ${path} leaves its folder`, 0);
    if (found[path] !== undefined) error(`it holds ${path} twice`, 0);
    if (kind === "folder") folders.add(path);
    found[path] = checksum(entry);
  });
  const text = papers[MANIFEST] ?? error("it has no manifest, so it is cut short or is not a bundle", 0);
  if (vim.fn.sha256(text) !== papers[SEAL]) error("its manifest has been altered", 0);
  const manifest = vim.json.decode(text) as Manifest;
  if (manifest.version !== VERSION)
    error(`its format version is ${manifest.version}, and this Floe reads ${VERSION}`, 0);
  if (!isTable(manifest.entries) || !isTable(manifest.homes)) error("its manifest is incomplete", 0);
  for (const path of vim.list_extend(sortedKeys(found), sortedKeys(manifest.entries))) {
    if (found[path] !== manifest.entries[path]) error(`${path} has been altered`, 0);
  }
  return manifest;
}
