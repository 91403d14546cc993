// Loads `floe.*` from this checkout, whatever 'runtimepath' holds, through one file of cached bytecode:
// a hundred small files cost several times as much. It runs before any other file, so its imports are all deferred.
//
// The file is the length of its index, the index, and then the chunks. Only those that are asked for are read.

import type { LoadFile } from "./base/loader_cache";
import defer * as fs from "./base/fs";
import defer * as loaderCache from "./base/loader_cache";
import defer * as patches from "./base/patch";
import defer * as guards from "./trust/guards";

/** The source file's size and time, and where its bytecode is. */
type Entry = [size: number, time: number, offset: number, length: number];

interface Index {
  root: string;
  entries: Record<string, Entry | undefined>;
}

interface Codec {
  encode(this: void, value: unknown): string;
  decode(this: void, text: string): unknown;
}

const HEAD = 8;
/** Plain Lua ignores the mode. */
const loadBytecode = loadstring as (this: void, code: string, name: string, mode: "b") => LuaMultiReturn<[unknown]>;

interface Bytes {
  reset(this: Bytes): Bytes;
  reserve(this: Bytes, size: number): unknown;
  commit(this: Bytes, size: number): Bytes;
}

interface Ffi {
  os: string;
  abi(this: void, name: string): boolean;
  cdef(this: void, declaration: string): void;
  new: (this: void, type: string) => Record<number, number>;
  C: Record<"floe_pread" | "floe_statx", (this: void, ...args: unknown[]) => number>;
}

type Reader = (this: void, offset: number, length: number) => string | Bytes;

/** A reader that fills one buffer again and again, where LuaJIT allows. A string for each chunk makes a start 2 ms later. */
function bufferReader(file: number): Reader | undefined {
  const load = require;
  const [ffi, bytes] = [load("ffi") as Ffi, (load("string.buffer") as { new: (this: void) => Bytes }).new()];
  if (ffi.os === "Windows" || !ffi.abi("64bit")) return undefined;
  ffi.cdef('int floe_pread(int, void *, size_t, int64_t) asm("pread")');
  const read = ffi.C.floe_pread;
  // Early builds with buffers cannot load one, and raise here.
  loadstring(bytes as unknown as string);
  return (offset, length) => bytes.commit(math.max(read(file, bytes.reset().reserve(length), length, offset), 0));
}

type Stamp = (this: void, path: string) => LuaMultiReturn<[size?: number, time?: number]>;

const plainStamp: Stamp = (path) => {
  const stat = vim.uv.fs_stat(path);
  return $multi(stat?.size, stat && stat.mtime.sec + stat.mtime.nsec / 1e9);
};

/** The same on Linux, without the five tables of `fs_stat`, which cost another 3 ms. `statx` is alike on every processor. */
function quickStamp(): Stamp | undefined {
  const load = require;
  const ffi = load("ffi") as Ffi;
  if (ffi.os !== "Linux" || !ffi.abi("le")) return undefined;
  ffi.cdef('int floe_statx(int, const char *, int, unsigned, void *) asm("statx")');
  const [statx, words] = [ffi.C.floe_statx, ffi.new("uint32_t[64]")];
  const [WORKING_FOLDER, SIZE_AND_TIME, SIZE, SECONDS, NANOSECONDS] = [-100, 0x240, 10, 28, 30];
  return (path) => {
    if (statx(WORKING_FOLDER, path, 0, SIZE_AND_TIME, words) !== 0) return plainStamp(path);
    return $multi(words[SIZE], (words[SECONDS] as number) + (words[NANOSECONDS] as number) / 1e9);
  };
}

const [hasQuick, quick] = pcall(quickStamp);
const stampOf = (hasQuick ? quick : undefined) ?? plainStamp;

interface Cache {
  /** The code of a module, if it is there and its source has not changed. */
  find(this: void, name: string, size: number, time: number): unknown;
  add(this: void, name: string, size: number, time: number, code: string): void;
  save(this: void): void;
}

function openCache(root: string): Cache {
  const [fast, buffer] = pcall(require, "string.buffer");
  const codec = (fast ? buffer : vim.mpack) as Codec;
  const path = `${vim.fn.stdpath("cache")}/floe/chunks-v1`;
  // It stays open, so that another editor which replaces the file cannot move the chunks from under this one.
  const [file] = vim.uv.fs_open(path, "r", 0);
  const slice = (offset: number, length: number): string =>
    file === undefined ? "" : (vim.uv.fs_read(file, length, offset)[0] ?? "");

  const indexLength = tonumber(slice(0, HEAD)) ?? 0;
  const [readable, index] = pcall(() => codec.decode(slice(HEAD, indexLength)) as Index);
  const entries = readable && typeof index === "object" && index.root === root ? index.entries : {};
  const stored = (entry: Entry): string => slice(HEAD + indexLength + entry[2], entry[3]);
  const [buffered, reader] = pcall(bufferReader, file as number);
  const read: Reader = (file !== undefined && buffered ? reader : undefined) ?? slice;
  const fresh: Record<string, [size: number, time: number, code: string] | undefined> = {};
  let unsaved = false;

  function save(): void {
    if (!unsaved) return;
    const { tryWrite } = fs;
    unsaved = false;
    const next: Index = { root, entries: {} };
    const chunks: string[] = [];
    let offset = 0;
    function add(name: string, size: number, time: number, code: string): void {
      next.entries[name] = [size, time, offset, code.length];
      chunks.push(code);
      offset += code.length;
    }
    for (const [name, [size, time, code]] of pairs(fresh)) add(name, size, time, code);
    for (const [name, entry] of pairs(entries)) {
      if (!fresh[name]) add(name, entry[0], entry[1], stored(entry));
    }
    const head = codec.encode(next);
    tryWrite(path, `${string.format("%08d", head.length)}${head}${table.concat(chunks)}`);
  }

  return {
    save,
    find(name, size, time) {
      const entry = entries[name];
      if (entry?.[0] !== size || entry[1] !== time) return undefined;
      const code = read(HEAD + indexLength + entry[2], entry[3]) as string;
      // What is cut off altogether would load as a chunk that does nothing.
      return code.length === entry[3] ? loadBytecode(code, name, "b")[0] : undefined;
    },
    add(name, size, time, code) {
      fresh[name] = [size, time, code];
      if (!unsaved) vim.defer_fn(save, 1000);
      unsaved = true;
    },
  };
}

function loadModule(root: string, cache: Cache, plain: LoadFile, name: string): unknown {
  if (name !== "floe" && string.sub(name, 1, 5) !== "floe.") return undefined;
  const source = `${root}/lua/${name === "floe" ? "floe/init" : string.gsub(name, "%.", "/")[0]}.lua`;
  const [size, time = 0] = stampOf(source);
  if (size === undefined) return undefined;
  const cached = cache.find(name, size, time);
  if (cached !== undefined) return cached;
  const [chunk, message] = plain(source);
  if (!chunk) error(tostring(message), 0);
  cache.add(name, size, time, string.dump(chunk));
  return chunk;
}

export function install(root: string): void {
  const globals = _G as unknown as { loadfile: LoadFile };
  // Taken before vim.loader puts its own in its place.
  const plain = globals.loadfile;
  const cache = openCache(root);
  // It fails where the cache folder cannot be made, and then everything loads from source.
  pcall(vim.loader.enable);
  const loader = (name: string): unknown => loadModule(root, cache, plain, name);
  table.insert((_G.package as { loaders: unknown[] }).loaders, 2, loader);
  _G.package.loaded["floe.boot"] = { root };
  patches.patch("Neovim: loadfile", globals, "loadfile", (cached) => loaderCache.guarded(cached, plain));
  guards.installGuards();
  vim.api.nvim_create_autocmd("VimLeavePre", { callback: cache.save });
}
