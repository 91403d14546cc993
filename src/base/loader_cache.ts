// vim.loader writes its cache in place, and trusts what it reads back. After a kill or a full disk, or beside
// an editor that is just writing it, a file would load as empty or not at all, and stay so until it changes.

export type LoadFile = (
  this: void,
  file: string,
  mode?: string,
  environment?: object,
) => LuaMultiReturn<[chunk: (() => unknown) | undefined, message?: string]>;

/** An empty chunk counts as one line. */
function hasLines(chunk: () => unknown): boolean {
  return ((debug.getinfo(chunk, "S") as debug.FunctionInfo).lastlinedefined ?? 0) > 1;
}

function forget(file: string): void {
  const name = vim.uri_encode(vim.fs.normalize(file, { expand_env: false }), "rfc2396");
  vim.uv.fs_unlink(`${vim.loader.path}/${name}c`);
}

/** A `loadfile` that reads the source itself whenever the cache lets it down. */
export function guarded(cached: LoadFile, plain: LoadFile): LoadFile {
  return (file, mode, environment) => {
    const [ok, found] = pcall(() => cached(file, mode, environment)[0]);
    if (ok && found !== undefined && hasLines(found)) return $multi(found);
    const [chunk, message] = plain(file, mode, environment);
    if (ok && chunk && (found === undefined || hasLines(chunk))) forget(file);
    if (chunk) return $multi(chunk);
    return $multi(chunk, message);
  };
}
