// What each side of a change holds: lines to compare, or the reason that there are none.
import { files, isPrivate, jobs, texts } from "../../../src/api";
import { Change, LINK, SUBMODULE, Version } from "./changes";
import type { Comparison } from "./comparison";
import { attempt, git, Repository } from "./git";

export interface Side {
  /** Unset, there is no text, and `note` says why. */
  lines?: string[];
  note?: string;
  /** It would be shown if the user asked. */
  withheld?: boolean;
  /** The file on the disk that it is. */
  file?: string;
  /** What its lines do not show, such as their ends. */
  traits: string[];
}

export type Sides = [before: Side, after: Side];

const big = (size: number): Side => ({
  note: `Big: ${size} bytes (Ice.max_file_size)`,
  withheld: true,
  traits: [],
});

/** The lines that Neovim would make of these bytes. */
export function decode(bytes: string): Side {
  const wide = [string.char(255, 254), string.char(254, 255)].includes(string.sub(bytes, 1, 2));
  const [readable, unicode] = pcall(files.readText, "", bytes, math.huge);
  let text = readable && wide ? unicode : string.gsub(bytes, "^\uFEFF", "")[0];
  if (text.includes("\0")) return { note: `Binary: ${texts.count(bytes.length, "byte")}`, traits: [] };
  const traits = wide ? ["UTF-16"] : text.length < bytes.length ? ["BOM"] : [];
  if (texts.matches(text, `[${string.char(128)}-${string.char(255)}]`) && !isUtf8(text)) {
    text = vim.iconv(text, "latin1", "utf-8") ?? text;
    traits.push("Latin-1");
  }
  const [unix, ends] = string.gsub(text, "\r\n", "\n");
  if (ends > 0 && ends === string.gsub(text, "\n", "")[1]) {
    text = unix;
    traits.push("CRLF");
  }
  const lines = vim.split(text, "\n", { plain: true });
  if (lines[lines.length - 1] === "") lines.pop();
  else traits.push("no final newline");
  return { lines, traits };
}

const isUtf8 = (text: string): boolean =>
  vim.iconv(vim.iconv(text, "utf-8", "utf-16le") ?? "", "utf-16le", "utf-8") === text;

/** As a checkout would write it. Where the filter for that fails or is held back, it is what git stores. */
function stored(repository: Repository, { path, mode, id }: Version, limit: number): Side {
  if (mode === SUBMODULE) return { lines: [`Subproject commit ${id}`], traits: [] };
  const size = tonumber(git(repository, ["cat-file", "-s", id])) ?? 0;
  if (size > limit) return big(size);
  const converted = mode === LINK ? undefined : attempt(repository, ["cat-file", "--filters", `--path=${path}`, id]);
  const bytes = converted?.ok ? converted.stdout : git(repository, ["cat-file", "blob", id]);
  return mode === LINK ? { lines: vim.split(bytes, "\n"), traits: [] } : decode(bytes);
}

function onDisk(repository: Repository, version: Version, limit: number): Side {
  const [file, { mode, id }] = [`${repository.root}/${version.path}`, version];
  // Git has the id of what is not checked out, as in a sparse checkout.
  if (texts.matches(id, "[^0]") && (mode === SUBMODULE || !vim.uv.fs_lstat(file)))
    return stored(repository, version, limit);
  if (mode === SUBMODULE) return { lines: [`Subproject commit ${jobs.headOf(file) ?? "unknown"}`], traits: [] };
  const target = vim.uv.fs_readlink(file);
  if (target !== undefined) return { lines: vim.split(target, "\n"), traits: [] };
  const size = vim.uv.fs_stat(file)?.size ?? 0;
  if (size > limit) return big(size);
  const [bytes, cause] = files.read(file, size + Ice.max_file_size);
  const side = decode(bytes ?? error(cause ?? file, 0));
  return side.lines ? { ...side, file } : side;
}

const KINDS: Record<string, string> = { "100755": "executable", [LINK]: "link", [SUBMODULE]: "submodule" };

/** Private and big files are read only if `asked`. */
export function sidesOf({ repository, to }: Comparison, { old, now, path, status }: Change, asked: boolean): Sides {
  const secret = [old?.path ?? path, path].some((name) => isPrivate(`${repository.root}/${name}`));
  function read(version: Version | undefined, reader: typeof stored): Side {
    if (status === "U") return { note: "Unmerged: it has a conflict", traits: [] };
    if (!version) return { lines: [], traits: [] };
    if (secret && !asked) return { note: "Private (Ice.private_files)", withheld: true, traits: [] };
    const [ok, side] = pcall(reader, repository, version, asked ? math.huge : Ice.max_file_size);
    if (!ok) return { note: `It cannot be read: ${side}`, traits: [] };
    const kind = KINDS[version.mode];
    return kind === undefined ? side : { ...side, traits: [kind, ...side.traits] };
  }
  return [read(old, stored), read(now, to.at === "files" ? onDisk : stored)];
}
