// The little of the tar format that a bundle uses: files, links and folders, with GNU's long names.
// Floe reads it itself, so that every entry is judged before anything is made from it; any tar can read it too.

export interface Entry {
  path: string;
  kind: "file" | "link" | "folder";
  executable: boolean;
  /** A file's bytes, or a link's target. */
  content: string;
}

const BLOCK = 512;
/** In bytes. No system has longer paths. */
const LONGEST_NAME = 4096;
/** In bytes. An entry is held in memory, as one string. */
const LARGEST_ENTRY = 2000 * 1024 * 1024;
const TYPES = { file: "0", link: "2", folder: "5" };

const padded = (text: string, length: number): string => text + string.rep("\0", length - text.length);
const field = (text: string, length: number): string => padded(string.sub(text, 1, length), length);
const padding = (size: number): number => (BLOCK - (size % BLOCK)) % BLOCK;

function sum(block: string): number {
  let total = 8 * 32;
  for (const index of $range(1, BLOCK)) total += index > 148 && index <= 156 ? 0 : string.byte(block, index);
  return total;
}

function record(path: string, flag: string, mode: number, body: string, target = ""): string {
  const numbers = [
    string.format("%07o", mode),
    "0000000",
    "0000000",
    string.format("%011o", body.length),
    string.format("%011o", os.time()),
  ];
  const head = `${field(path, 100)}${table.concat(numbers, "\0")}\0`;
  const tail = padded(`${flag}${field(target, 100)}ustar  `, BLOCK - 156);
  const checksum = string.format("%06o", sum(`${head}        ${tail}`));
  return `${head}${checksum}\0 ${tail}${body}${string.rep("\0", padding(body.length))}`;
}

export function encode({ path, kind, executable, content }: Entry): string {
  const target = kind === "link" ? content : "";
  const long = (flag: string, text: string): string =>
    text.length > 100 ? record("././@LongLink", flag, 0, `${text}\0`) : "";
  const mode = executable || kind !== "file" ? 0o755 : 0o644;
  return long("K", target) + long("L", path) + record(path, TYPES[kind], mode, kind === "file" ? content : "", target);
}

export const END = string.rep("\0", 2 * BLOCK);

/** Calls `visit` for each entry of an archive of `size` bytes. Raises if it is cut short, damaged or of another kind. */
export function decode(file: LuaFile, size: number, visit: (entry: Entry) => void): void {
  let left = size;
  function take(length: number): string {
    if (length > left) error("it is cut short", 0);
    left -= length;
    return length === 0 ? "" : (file.read(length) ?? "");
  }
  const text = (raw: string): string => string.match(raw, "^[^%z]*")[0] ?? "";
  let long: Record<string, string | undefined> = {};
  for (let block = take(BLOCK); string.find(block, "%Z")[0] !== undefined; block = take(BLOCK)) {
    const octal = (first: number, last: number): number =>
      tonumber(string.match(string.sub(block, first, last), "^ *([0-7]+)[ %z]*$")[0] ?? "", 8) ?? -1;
    const [flag, length] = [string.sub(block, 157, 157), octal(125, 136)];
    if (octal(149, 156) !== sum(block) || length < 0) error("it is damaged, or is not a bundle", 0);
    const named = flag === "L" || flag === "K";
    if (length > left) error("it is cut short", 0);
    if (length > (named ? LONGEST_NAME + 1 : LARGEST_ENTRY))
      error(
        named
          ? `a name in it is longer than the limit of ${LONGEST_NAME} bytes`
          : "a file in it is larger than the limit of 2000 MiB",
        0,
      );
    const body = take(length);
    take(padding(length));
    if (named) {
      long[flag] = text(body);
      continue;
    }
    const path = long.L ?? text(string.sub(block, 1, 100));
    const kind =
      (["file", "link", "folder"] as const).find((each) => TYPES[each] === flag) ??
      error(`${path} is no file, link or folder`, 0);
    const content = kind === "link" ? (long.K ?? text(string.sub(block, 158, 257))) : body;
    long = {};
    visit({ path, kind, content, executable: (octal(101, 108) & 0o100) !== 0 });
  }
  take(BLOCK);
}
