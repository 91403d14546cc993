import { exists, read } from "../../base/fs";
import { readJsonc } from "../../base/json";
import { LIMITS } from "../../base/limits";
import { notice } from "../../base/notice";
import { short } from "../../base/paths";
import { isTable } from "../../base/table";
import type { Job } from "../../model/tasks";

/** Something that a project's own files offer to run. To list it, those are only read. */
export interface ProjectTask {
  name: string;
  /** Which kind of file it is from. */
  source: "VS Code" | "npm" | "Cargo" | "Go" | "CMake" | "just" | "Make";
  folder: string;
  /** It is the usual way to build or to test there. */
  usual?: "build" | "test";
  hidden?: boolean;
  /** It may ask, and wait. It returns why there is none, which is empty if the user has cancelled. */
  job(this: void): Job | string;
}

export function plainTask(
  source: ProjectTask["source"],
  folder: string,
  command: string[],
  usual?: string,
): ProjectTask {
  const name = table.concat(command, " ");
  const kind = usual === "build" || usual === "test" ? usual : undefined;
  return { name, source, folder, usual: kind, job: () => ({ name, folder, commands: [command] }) };
}

export function linesIn(file: string): string[] {
  const [text = ""] = read(file, LIMITS.project.bytes);
  return vim.split(string.gsub(text, "^\u{feff}", "")[0], "\r?\n");
}

/** The object in a project's JSON file. One that cannot be read has none, and a notice says why. */
export function objectIn<T extends object>(file: string): Partial<T> {
  if (!exists(file)) return {};
  const [value, failure] = readJsonc(file, { bytes: LIMITS.project.bytes, depth: 32 });
  if (failure) notice(`${short(file)}:${failure.line}: ${failure.cause}`, "warn");
  return isTable(value) ? value : {};
}

/** The objects in what should be a list of them. */
export const objectsIn = <T>(list: T[] | undefined): T[] => (isTable(list) ? list.filter((each) => isTable(each)) : []);
