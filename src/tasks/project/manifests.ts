// The tasks of package.json, Cargo.toml, go.mod, a justfile and a Makefile.
import { exists, list, normal } from "../../base/fs";
import { wait } from "../../base/job";
import { addOnce, Dict, sortedKeys } from "../../base/table";
import { capture, matches, matchesAny } from "../../base/text";
import { manifestFolders } from "../../trust/project";
import { linesIn, objectIn, plainTask, ProjectTask } from "./task";

const LOCKS = { "pnpm-lock.yaml": "pnpm", "yarn.lock": "yarn", "bun.lock": "bun", "bun.lockb": "bun" } as Dict<string>;

interface Package {
  scripts: Dict<string>;
  packageManager: string;
}

/** In a monorepo, only the top says which it is. */
export function packageManager(folder: string): string {
  for (const each of manifestFolders(folder)) {
    const named = capture(table.concat(linesIn(`${each}/package.json`)), '"packageManager"%s*:%s*"(%a+)@');
    const found = named ?? LOCKS[sortedKeys(LOCKS).find((lock) => exists(`${each}/${lock}`)) ?? ""];
    if (["pnpm", "yarn", "bun", "npm"].includes(found ?? "")) return found as string;
  }
  return "npm";
}

function npm(folder: string): ProjectTask[] {
  const names = sortedKeys(objectIn<Package>(`${folder}/package.json`).scripts).filter((name) =>
    matches(name, "^[^-]"),
  );
  const program = names.length > 0 ? packageManager(folder) : "";
  return names.map((name) => plainTask("npm", folder, [program, "run", name], name));
}

function cargo(folder: string): ProjectTask[] {
  if (!exists(`${folder}/Cargo.toml`)) return [];
  const runs = (kind: string, below: string): string[][] =>
    list(`${folder}/${below}`).map((name) => ["run", kind, string.gsub(name, "%.rs$", "")[0]]);
  const all = [["build"], ["test"], ["run"], ["check"], ["clippy"], ["build", "--release"]];
  return [...all, ...runs("--bin", "src/bin"), ...runs("--example", "examples")].map((args) =>
    plainTask("Cargo", folder, ["cargo", ...args], args.length === 1 ? args[0] : undefined),
  );
}

function go(folder: string): ProjectTask[] {
  if (!exists(`${folder}/go.mod`)) return [];
  const programs = [".", ...list(`${folder}/cmd`).map((name) => `./cmd/${name}`)];
  return [
    ...["build", "test", "vet", "generate"].map((verb) => plainTask("Go", folder, ["go", verb, "./..."], verb)),
    ...programs
      .filter((each) => exists(`${folder}/${each}/main.go`))
      .map((each) => plainTask("Go", folder, ["go", "run", each])),
  ];
}

/** A recipe that needs arguments asks for them. */
function withArguments(task: ProjectTask, parameters: string): ProjectTask {
  function job(): ReturnType<ProjectTask["job"]> {
    const given = wait<string | undefined>((done) => vim.ui.input({ prompt: `${task.name} ${parameters}: ` }, done));
    const words = vim.split(`${task.name} ${given}`, "%s+", { trimempty: true });
    return given === undefined ? "" : plainTask("just", task.folder, words).job();
  }
  return { ...task, name: `${task.name} ${parameters}`, job };
}

function just(folder: string): ProjectTask[] {
  const file = list(folder).find((name) => matches(string.lower(name), "^%.?justfile$"));
  const lines = file === undefined ? [] : linesIn(`${folder}/${file}`);
  return lines.flatMap((line, index) => {
    const bare = string.gsub(line, "=%s*([\"']).-%1", "=x")[0];
    const [name, parameters = "", assigns] = string.match(bare, "^@?(%a[%w_-]*)([^:#]*):(=?)");
    if (name === undefined || assigns === "=" || matches(lines[index - 1] ?? "", "^%[.*private")) return [];
    const needed = vim.split(parameters, "%s+", { trimempty: true }).filter((each) => !matches(each, "[=*]"));
    const task = plainTask("just", folder, ["just", name], name);
    return [needed.length > 0 ? withArguments(task, table.concat(needed, " ")) : task];
  });
}

/** Make can list its targets, but runs the Makefile's shell commands to do so. */
function addTargets(file: string, folder: string, targets: string[], depth: number): void {
  let defining = false;
  for (const line of linesIn(file)) {
    defining = (defining || matches(line, "^define%s")) && !matches(line, "^endef");
    const included = depth > 0 ? capture(line, "^[-s]?include%s+([%w_./-]+)%s*$") : undefined;
    if (included !== undefined) addTargets(normal(included, folder), folder, targets, depth - 1);
    const [names, rest = ""] = string.match(line, "^([%w_][^:=#]*):+(.*)");
    if (defining || names === undefined || matches(names, "%$%(.- ") || matches(rest, "^[^;#]*=")) continue;
    for (const [name] of string.gmatch(names, "%S+"))
      if (!matchesAny(name ?? "", ["[$%%()]", "%.[oachd]$", "^%-"])) addOnce(targets, name);
  }
}

const makefileIn = (folder: string): string | undefined =>
  ["GNUmakefile", "makefile", "Makefile"].map((name) => `${folder}/${name}`).find((file) => exists(file));

function make(folder: string): ProjectTask[] {
  const [file, targets]: [string | undefined, string[]] = [makefileIn(folder), []];
  if (file === undefined || exists(`${folder}/CMakeCache.txt`)) return [];
  addTargets(file, folder, targets, 2);
  const kindOf = (name: string): string | undefined => (name === "check" || name === "test" ? "test" : undefined);
  const byDefault = plainTask("Make", folder, ["make"], targets.includes("build") ? undefined : "build");
  return [byDefault, ...targets.map((name) => plainTask("Make", folder, ["make", name], kindOf(name) ?? name))];
}

export const byLanguage = (folder: string): ProjectTask[] => [...npm(folder), ...cargo(folder), ...go(folder)];
export const byRecipe = (folder: string): ProjectTask[] => [...just(folder), ...make(folder)];
