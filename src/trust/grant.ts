// Giving and taking back trust.
import { exists } from "../base/fs";
import * as paths from "../base/paths";
import { Dict, entries } from "../base/table";
import { DENIED, FOLDER, marks, setMarks } from "./database";
import { trustChanged } from "./held";
import { foldersInAdvance, Grounds, isOwn, isTrusted, PROJECT_FILE, projectOf, trustedFiles } from "./project";
import { chooseProjectFile, nearestProjectFile, readProjectFile } from "./project_file";

/** Trusts the project of a path, and its .floe.lua as it is now. Returns that file, if there is one. */
export function grant(path: string): string | undefined {
  const file = nearestProjectFile(path);
  const changes: Dict<string> = { [projectOf(path).root]: FOLDER };
  const usable = file !== undefined && isOwn(file);
  if (usable) changes[file] = vim.fn.sha256(readProjectFile(file));
  setMarks(changes);
  if (usable) chooseProjectFile(file);
  return usable ? file : undefined;
}

/** Returns whether a .floe.lua lost its trust too. */
export function revoke(root: string): boolean {
  const files = trustedFiles(root);
  const changes: Dict<false> = marks()[root] === DENIED ? {} : { [root]: false };
  for (const file of files) changes[file] = false;
  setMarks(changes);
  return files.length > 0;
}

export function trustedProjects(): { path: string; by: Grounds }[] {
  const found: Dict<Grounds> = {};
  for (const [path, mark] of entries(marks())) {
    if (mark === FOLDER) found[path] = ":Floe trust";
    else if (mark !== DENIED && vim.fs.basename(path) === PROJECT_FILE && exists(path))
      found[projectOf(path).root] ??= ".floe.lua";
  }
  for (const folder of Ice.trust === true ? ["/"] : foldersInAdvance()) found[folder] = "Ice.trust";
  return entries(found).map(([path, by]) => ({ path, by }));
}

/** Asks, unless the project is trusted already, and returns whether it is. `purpose` starts the question: "Building". */
export function askForTrust(purpose: string, path = paths.currentFile()): boolean {
  if (isTrusted(path)) return true;
  const { root } = projectOf(path);
  const question = `${purpose} runs the code of ${vim.fn.strtrans(paths.short(root))}. Trust it?`;
  const agreed = vim.fn.confirm(question, "&Yes\n&No", 2) === 1;
  vim.cmd("redraw");
  if (!agreed) return false;
  setMarks({ [root]: FOLDER });
  trustChanged(root);
  return true;
}
