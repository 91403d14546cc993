// The subjects that are told once for good.
import { read } from "./fs";
import * as paths from "./paths";
import { readEntries, writeVersioned } from "./store";

const FILE = `${paths.state}/hints.json`;
const MOST = 1000;

/** Stores subjects, and returns those that were not there. */
export function add(subjects: string[]): string[] {
  const told = readEntries(FILE, 1, "told") as unknown as string[];
  // Earlier releases kept the notes apart.
  const notes = vim.split(read(`${paths.state}/notes-told`)[0] ?? "", " ");
  const fresh = subjects.filter((subject) => !told.includes(subject) && !notes.includes(subject));
  // If the state folder cannot be written, they are told again by the next editor.
  if (fresh.length > 0) pcall(writeVersioned, FILE, 1, { told: [...told, ...fresh].slice(-MOST) });
  return fresh;
}
