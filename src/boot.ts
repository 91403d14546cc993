// Loads `floe.*` from this checkout, whatever 'runtimepath' holds, through one file of cached bytecode:
// a hundred small files cost several times as much. It runs before any other file, so it imports nothing.

interface Chunk {
  stamp: string;
  code: string;
}

interface Codec {
  encode(this: void, value: unknown): string;
  decode(this: void, text: string): unknown;
}

type Chunks = Record<string, Chunk | undefined>;

function readChunks(file: string, codec: Codec): Chunks {
  const [handle] = io.open(file, "rb");
  if (!handle) return {};
  const text = handle.read("*a");
  handle.close();
  const [ok, chunks] = pcall(codec.decode, text ?? "");
  return ok && typeof chunks === "object" ? (chunks as Chunks) : {};
}

export function install(root: string): void {
  const load = require;
  const [fast, buffer] = pcall(load, "string.buffer");
  const codec = (fast ? buffer : load("vim.mpack")) as Codec;
  const file = `${vim.fn.stdpath("cache")}/floe/chunks-v1`;
  const chunks = readChunks(file, codec);
  let unsaved = false;

  function save(): void {
    if (!unsaved) return;
    unsaved = false;
    (require("./util/fs") as typeof import("./util/fs")).tryWrite(file, codec.encode(chunks));
  }

  function loader(name: string): unknown {
    if (name !== "floe" && string.sub(name, 1, 5) !== "floe.") return undefined;
    const path = `${root}/lua/${name === "floe" ? "floe/init" : string.gsub(name, "%.", "/")[0]}.lua`;
    const stat = vim.uv.fs_stat(path);
    if (!stat) return undefined;
    const stamp = `${path}:${stat.size}:${stat.mtime.sec}:${stat.mtime.nsec}`;
    const cached = chunks[name];
    if (typeof cached === "object" && cached.stamp === stamp && typeof cached.code === "string") {
      const [chunk] = loadstring(cached.code);
      if (chunk) return chunk;
    }
    const [chunk, message] = loadfile(path);
    if (!chunk) error(tostring(message), 0);
    chunks[name] = { stamp, code: string.dump(chunk) };
    if (!unsaved) vim.defer_fn(save, 1000);
    unsaved = true;
    return chunk;
  }

  vim.loader.enable();
  table.insert((_G.package as { loaders: unknown[] }).loaders, 2, loader);
  _G.package.loaded["floe.boot"] = { root };
  vim.api.nvim_create_autocmd("VimLeavePre", { callback: save });
}
