// Plugins hand file names to glob(), expand() and Ex commands, where a backtick runs a shell and a line break ends
// the command. These make the part of an argument that names something on disk mean just that.
import { patch } from "../base/patch";
import { platform } from "../base/platform";
import { sortedKeys } from "../base/table";
import { matches } from "../base/text";

export type Call = (this: void, ...args: unknown[]) => LuaMultiReturn<unknown[]>;

const there = (path: string): boolean => vim.uv.fs_lstat(path) !== undefined;

/** A wildcard finds the same file as a line break does. */
const unbroken = (text: string): string => string.gsub(text, "\\?\n", "[[:cntrl:]]")[0];

/** The name on disk that a text stands for, whether or not its caller has escaped some of it. */
function onDisk(text: string): string | undefined {
  if (there(text)) return text;
  const [plain] = string.gsub(text, "\\(.)", "%1");
  return there(plain) ? plain : undefined;
}

/** A pattern whose leading folders, as far as they exist, are text if they would be given to a shell. */
function literalPattern(pattern: string): string {
  if (platform.windows) return pattern;
  const steps = vim.split(pattern, "/", { plain: true });
  for (let length = steps.length; length > 0; length--) {
    const name = onDisk(table.concat(steps.slice(0, length), "/"));
    if (name === undefined) continue;
    const folders = vim.split(name, "/", { plain: true }).map((step, index) => {
      const isText = matches(step, "[`'$\n]") || matches(step, "{[^,]*}");
      return isText ? string.gsub(step, "[\\`'{}[%]$*?]", "\\%0")[0] : steps[index];
    });
    // What follows may be the name of a file that is not written yet.
    const rest = string.gsub(table.concat(["", ...steps.slice(length)], "/"), "\\*`", "\\`")[0];
    return unbroken(`${folders.join("/")}${rest}`);
  }
  return matches(pattern, "^[/~]") ? string.gsub(pattern, "\\*`", "\\`")[0] : pattern;
}

export function glob(original: Call, text?: unknown, ...rest: unknown[]): LuaMultiReturn<unknown[]> {
  return original(literalPattern(text as string), ...rest);
}

export function expand(original: Call, text?: unknown, ...rest: unknown[]): LuaMultiReturn<unknown[]> {
  const [name, asList] = [onDisk(text as string), select(2, ...rest)[0]];
  if (name === undefined || matches(name, "/[*?]+$")) return glob(original, text, ...rest);
  return $multi(asList === true || asList === 1 ? [name] : name);
}

const broken = new LuaSet<string>();

/** A script, which is what `vim.cmd` runs, ends a command even at an escaped line break. */
export function keepWhole(escaped: string): void {
  const api = vim.api as unknown as Record<string, Call>;
  for (const field of next(broken)[0] === undefined ? ["nvim_exec2", "nvim_exec"] : []) {
    patch("Neovim: fnameescape", api, field, (run) => (script, ...rest) => {
      // The longest first, as one name may be part of another.
      for (const name of typeof script === "string" ? sortedKeys(broken).sort((a, b) => b.length - a.length) : [])
        script = string.gsub(script as string, vim.pesc(name), unbroken)[0];
      return run(script, ...rest);
    });
  }
  broken.add(escaped);
}
