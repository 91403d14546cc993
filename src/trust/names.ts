// Plugins hand file names to glob(), expand() and Ex commands, where a backtick runs a shell and a line break ends
// the command. These make the part of an argument that names something on disk mean just that.
import { platform } from "../base/platform";
import { matches } from "../base/text";

const there = (path: string): boolean => vim.uv.fs_lstat(path) !== undefined;

/** The name on disk that a text stands for, whether or not its caller has escaped some of it. */
function onDisk(text: string): string | undefined {
  if (there(text)) return text;
  const [plain] = string.gsub(text, "\\(.)", "%1");
  return there(plain) ? plain : undefined;
}

/** A pattern whose leading folders, as far as they exist, are text. */
export function literalPattern(pattern: string): string {
  if (platform.windows) return pattern;
  const steps = vim.split(pattern, "/", { plain: true });
  for (let length = steps.length; length > 0; length--) {
    const name = onDisk(table.concat(steps.slice(0, length), "/"));
    if (name === undefined) continue;
    // What follows may be the name of a file that is not written yet.
    const rest = string.gsub(table.concat(["", ...steps.slice(length)], "/"), "\\*`", "\\`")[0];
    return `${string.gsub(name, "[\\`'{}[%]$*?]", "\\%0")[0]}${rest}`;
  }
  return matches(pattern, "^[/~]") ? string.gsub(pattern, "\\*`", "\\`")[0] : pattern;
}

/** The file that an argument of expand() names as it stands, if it does. */
export function literalName(text: string): string | undefined {
  return onDisk(text);
}
