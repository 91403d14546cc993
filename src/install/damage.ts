// What is lost of a plugin's folder. An edit of the user's is no damage.
import { git, gitWith, localEnvironment } from "./git";

/** The tracked files that are gone or emptied; or nothing if git cannot read the folder. */
export function lostFiles(dir: string): string[] | undefined {
  // It compares sizes and times alone, and so needs none of the objects that a partial clone lacks.
  const { ok, stdout } = git(dir, "diff-index", "--raw", "--no-renames", "--ignore-submodules", "-z", "HEAD");
  const lost: string[] = [];
  for (const [blob = "", change, file = ""] of string.gmatch(stdout, ":%d+ %d+ (%x+) %x+ (%u)%z([^%z]+)%z")) {
    const stat = vim.uv.fs_lstat(`${dir}/${file}`);
    if (stat ? change === "M" && stat.size === 0 && !vim.startswith(blob, "e69de29bb") : change !== "A")
      lost.push(file);
  }
  return ok ? lost : undefined;
}

/** Puts those files back, and touches no other. Returns whether there were any, or nothing if it cannot. */
export function restoreFiles(dir: string): boolean | undefined {
  const files = lostFiles(dir);
  if (!files || files.length === 0) return files && false;
  // A file of the user's where a tracked folder was would be replaced.
  function blocked(file: string): boolean {
    for (const step of vim.fs.parents(file))
      if ((vim.uv.fs_lstat(`${dir}/${step}`)?.type ?? "directory") !== "directory") return true;
    return false;
  }
  if (files.some((file) => blocked(file))) return undefined;
  const command = ["--literal-pathspecs", "checkout", "-q", "HEAD", "--pathspec-from-file=-", "--pathspec-file-nul"];
  return gitWith(localEnvironment(), dir, command, table.concat(files, "\0")).ok ? true : undefined;
}
