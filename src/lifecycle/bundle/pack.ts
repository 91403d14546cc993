import { isDirectory, list, read, replace } from "../../base/fs";
import { always } from "../../base/problems";
import { entries } from "../../base/table";
import { checksum, homes, LIMIT, MANIFEST, Manifest, platform, SEAL, VERSION } from "./format";
import { encode, END, Entry } from "./tar";

const LEFT_OUT = ["floe/node_modules", "floe/tests/servers/node_modules", "tools/staging"];
/** Ends a loop of links that lead out of the install. */
const DEEPEST = 64;

/** A place on this machine as a path of the bundle, if it is in one of the parts. */
function inside(real: string): string | undefined {
  for (const [part, home] of entries(homes())) {
    const base = vim.uv.fs_realpath(home);
    if (base !== undefined && vim.startswith(real, `${base}/`)) return part + string.sub(real, base.length + 1);
  }
  return undefined;
}

/** Calls `add` for all that is at `source`, but for the files in `skipped`. */
function visit(source: string, path: string, depth: number, skipped: string[], add: (entry: Entry) => void): void {
  const [stat, real] = [vim.uv.fs_stat(source), vim.uv.fs_realpath(source)];
  if (!stat || real === undefined || LEFT_OUT.includes(path) || skipped.includes(source)) return;
  if (depth > DEEPEST) error(`${source} is in a loop of links`, 0);
  // A link within the install stays a link. One that leads out of it is replaced by what it leads to.
  const linked = depth > 0 && vim.uv.fs_lstat(source)?.type === "link" ? inside(real) : undefined;
  if (linked !== undefined) {
    add({ path, kind: "link", executable: false, content: string.rep("../", depth) + linked });
  } else if (stat.type === "directory") {
    add({ path, kind: "folder", executable: false, content: "" });
    for (const name of list(source)) visit(`${source}/${name}`, `${path}/${name}`, depth + 1, skipped, add);
  } else if (stat.type === "file") {
    const [content, message] = read(source);
    add({
      path,
      kind: "file",
      executable: (stat.mode & 0o100) !== 0,
      content: content ?? error(message ?? source, 0),
    });
  }
}

function writeBundle(draft: string, target: string): void {
  const parts = entries(homes());
  const manifest: Manifest = { version: VERSION, platform: platform(), homes: homes(), entries: {} };
  const [file, refusal] = io.open(draft, "wb");
  if (!file) error(`cannot write ${target}: ${refusal}`, 0);
  let size = 0;

  function put(bytes: string): void {
    size += bytes.length;
    if (size > LIMIT) error("the install is larger than a bundle may be (4 GiB)", 0);
    const [written, message] = (file as LuaFile).write(bytes);
    if (!written) error(`cannot write ${target}: ${message}`, 0);
  }

  function add(entry: Entry): void {
    manifest.entries[entry.path] = checksum(entry);
    put(encode(entry));
  }

  function fill(): void {
    for (const [part, home] of parts) visit(home, part, 0, [draft, target], add);
    const content = vim.json.encode(manifest, { sort_keys: true });
    put(encode({ path: MANIFEST, kind: "file", executable: false, content }));
    put(encode({ path: SEAL, kind: "file", executable: false, content: vim.fn.sha256(content) }));
    put(END);
  }
  always(() => file.close(), fill);
  if (vim.uv.fs_stat(draft)?.size !== size) error(`cannot write ${target}: the disk is full`, 0);
}

/** Packs the install into one file, which appears only when whole. Returns its size. */
export function pack(target: string): number {
  if (isDirectory(target)) error(`${target} is a folder; name a file, such as ${target}/floe.tar`, 0);
  replace(target, (draft) => writeBundle(draft, target), "last");
  return vim.uv.fs_stat(target)?.size ?? 0;
}
