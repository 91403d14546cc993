// Runs the user's code so that a mistake costs one statement, in the files that Floe runs and those that they require.
import { isUsers } from "../base/paths";
import { ran, TOLD } from "./sources";
import { Chunk, Outcome, runOnce, wouldEndStatement } from "./stops";
import defer * as resume from "./resume";

/** Runs a file's chunk to its end. */
export function runChunk(chunk: Chunk, file: string, args: unknown[], text?: string): Outcome {
  let run: resume.Run | undefined;
  const begin = (): resume.Run => (run ??= resume.begin(file, text));
  const { value, stop } = runOnce(chunk, args, (...all) => resume.shareLocals(begin(), ...all));
  return stop ? resume.goOn(begin(), stop, args) : { value };
}

/** What a loader gives `require` for a Lua file. */
export function asModule(file: string): Chunk {
  const [chunk, message] = loadfile(file);
  if (!chunk) error(tostring(message), 0);
  return (...args) => {
    // Whoever requires a file under `pcall` means to see it fail.
    if (!isUsers(`@${file}`) || !wouldEndStatement()) return (chunk as Chunk)(...args);
    const { value, lost } = runChunk(chunk, file, args);
    return lost ? error(TOLD, 0) : value;
  };
}

function findUsersModule(name: string): Chunk | undefined {
  const file = vim.loader.find(name)[0]?.modpath;
  return file !== undefined && isUsers(`@${file}`) ? asModule(file) : undefined;
}

const GLOBALS = {
  __index(this: object, name: unknown): undefined {
    const { source = "", currentline: line = 0 } = debug.getinfo(2, "Sl") ?? {};
    if (typeof name === "string" && isUsers(source)) ran.unknown.push({ name, file: string.sub(source, 2), line });
    return undefined;
  },
};

/** Runs `body`, and meanwhile follows the user's files into those that they require, and sees the globals that they miss. */
export function watching(body: () => void): void {
  const { loaders } = _G.package as { loaders: unknown[] };
  // Behind Floe's own, and ahead of vim.loader's.
  table.insert(loaders, 3, findUsersModule);
  if (getmetatable(_G) === undefined) setmetatable(_G, GLOBALS);
  const [ok, message] = pcall(body);
  if (getmetatable(_G) === GLOBALS) setmetatable(_G, undefined as unknown as object);
  table.remove(loaders, loaders.indexOf(findUsersModule) + 1);
  if (!ok) error(message, 0);
}
