// The user's lock file, in lazy.nvim's format. A damaged one stays where it is: without it, every pin would be lost.
import { write } from "../base/fs";
import { LIMITS } from "../base/limits";
import * as paths from "../base/paths";
import { report } from "../base/problems";
import { parseObject } from "../base/store";
import { Dict, entries, isTable } from "../base/table";
import { lineNotUtf8, matches, NOT_UTF8, readText } from "../base/text";

export interface Pin {
  branch: string;
  commit: string;
}

export interface Lock {
  /** Every entry, sound or not. */
  all: Dict<unknown>;
  pins: Dict<Pin>;
  /** Why the file as a whole cannot be used, if it cannot. */
  damage?: string;
}

export function lockFile(): string {
  const chosen = Ice.lazy.lockfile;
  return typeof chosen === "string" ? vim.fs.normalize(chosen) : `${paths.custom}/lazy-lock.json`;
}

function isPin(value: unknown): value is Pin {
  const commit = isTable(value) && (value as Partial<Pin>).commit;
  return typeof commit === "string" && matches(commit, "^%x%x%x%x%x%x%x+$");
}

function parse(file: string): LuaMultiReturn<[Lock, { message: string; line: number }[]]> {
  const [all = {}, failure] = parseObject(file, LIMITS.lock);
  const rows = entries(all);
  const most = LIMITS.lock.entries;
  const cause = rows.length > most ? `it has more entries than the limit of ${most}` : failure?.cause;
  if (cause !== undefined) {
    const damage = `${paths.short(file)} cannot be read (${cause}); no pin changes until you mend or remove it`;
    return $multi({ all: {}, pins: {}, damage }, [{ message: damage, line: failure?.line ?? 1 }]);
  }
  const pins: Dict<Pin> = {};
  const faults: [name: string, message: string][] = [];
  for (const [name, pin] of rows) {
    if (lineNotUtf8(name) !== undefined) faults.push([name, `a pin's name cannot be read, as ${NOT_UTF8}`]);
    else if (isPin(pin)) pins[name] = { branch: pin.branch, commit: string.lower(pin.commit) };
    else faults.push([name, `the pin for ${name} needs a "commit" that is a git hash`]);
  }
  const lines = faults.length === 0 ? [] : vim.split(readText(file), "\n", { plain: true });
  const problems = faults.slice(0, LIMITS.problems).map(([name, message]) => ({
    message,
    line: math.max(lines.findIndex((line) => line.includes(`"${name}"`)) + 1, 1),
  }));
  if (faults.length > LIMITS.problems)
    problems.push({ message: `${faults.length - LIMITS.problems} more pins cannot be read`, line: 1 });
  return $multi({ all, pins }, problems);
}

let cached: { stamp: string; lock: Lock; problems: { message: string; line: number }[] } | undefined;

/** What is wrong with it is reported, and left in the file. */
export function readLock(): Lock {
  const file = lockFile();
  const stat = vim.uv.fs_stat(file);
  if (!stat) return { all: {}, pins: {} };
  const stamp = `${file} ${stat.size} ${stat.mtime.sec} ${stat.mtime.nsec}`;
  if (cached?.stamp !== stamp) {
    const [lock, problems] = parse(file);
    cached = { stamp, lock, problems };
  }
  for (const problem of cached.problems) report({ ...problem, file });
  return cached.lock;
}

/** Raises if the file, or the entry for one plugin, says something that cannot be read. */
export function refuseDamage(name?: string): void {
  const { all, pins, damage } = readLock();
  if (damage !== undefined) error(damage, 0);
  if (name !== undefined && all[name] !== undefined && !pins[name])
    error(`its pin in ${paths.short(lockFile())} cannot be read; mend or remove that line`, 0);
}

export function lockText(all: Dict<unknown>): string {
  const line = (name: string, pin: unknown): string =>
    isPin(pin) && typeof pin.branch === "string"
      ? `  ${vim.json.encode(name)}: { "branch": ${string.format("%q", pin.branch)}, "commit": "${pin.commit}" }`
      : `  ${vim.json.encode(name)}: ${vim.json.encode(pin)}`;
  const lines = entries(all).map(([name, pin]) => line(name, pin));
  return `{\n${table.concat(lines, ",\n")}\n}\n`;
}

export function writeLock(all: Dict<unknown>): void {
  write(lockFile(), lockText(all));
}
