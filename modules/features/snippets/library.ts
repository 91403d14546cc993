// Reads lua/custom/snippets. A bad file or snippet is a problem, and the others still work.
import { CompletionOffer, Dict, files, limits, paths, report, tables, texts } from "../../../src/api";
import { fault, translate } from "./body";

export interface Snippet {
  prefix: string;
  body: string;
  description: string;
}

const FOLDER = `${paths.custom}/snippets`;
const MANIFEST = `${FOLDER}/package.json`;
const ALL = "all";

/** VS Code's names for languages, where Neovim's differ. */
const FILETYPES: Dict<string[]> = {
  bat: ["dosbatch"],
  csharp: ["cs"],
  "git-commit": ["gitcommit"],
  global: [ALL],
  ini: ["dosini"],
  latex: ["tex"],
  makefile: ["make"],
  "objective-c": ["objc"],
  plaintext: ["text"],
  powershell: ["ps1"],
  restructuredtext: ["rst"],
  shellscript: ["sh", "bash", "zsh"],
  tex: ["tex", "plaintex"],
};

const { entries, isTable, toList } = tables;
let byFiletype: Dict<Snippet[]> = {};
let stamp = "";

/** What the files that were read so far have used of the limits, and how many complaints each has had. */
let used = { bytes: 0, entries: 0, complaints: {} as Dict<number> };

function complain(file: string, cause: string, line = 1): void {
  const count = (used.complaints[file] = (used.complaints[file] ?? 0) + 1);
  if (count > limits.problems + 1) return;
  const text = count > limits.problems ? "it has more mistakes than these" : string.sub(cause, 1, 300);
  report({ message: `snippets in ${paths.short(file)}: ${text}`, file, line });
}

function readObject(file: string): Dict<unknown> {
  const { bytes, allBytes } = limits.snippets;
  const size = vim.uv.fs_stat(file)?.size ?? 0;
  if (size <= bytes && used.bytes + size > allBytes) {
    complain(file, `it is left out, as all files together are larger than the limit of ${allBytes / 1024 / 1024} MiB`);
    return {};
  }
  if (size <= bytes) used.bytes += size;
  const [value = {}, failure] = files.readJson(file, limits.snippets, true);
  if (!failure && isTable(value) && (value as unknown[]).length === 0) return value as Dict<unknown>;
  complain(file, failure?.cause ?? "it must hold one JSON object", failure?.line);
  return {};
}

/** A string or a list of strings, as a list. */
function strings(value: unknown): string[] | undefined {
  const list = toList(value);
  return list.length > 0 && list.every((item) => typeof item === "string") ? (list as string[]) : undefined;
}

function addSnippets(file: string, group: Dict<unknown>, languages: string[], top = true): void {
  for (const [name, given] of entries(group)) {
    if (name === "$schema") continue;
    const fields = (isTable(given) ? given : {}) as Dict<unknown>;
    const lines = strings(fields.body);
    // VS Code allows one level of groups.
    if (top && fields.body === undefined && entries(fields).some(([, child]) => isTable(child) && !vim.islist(child))) {
      addSnippets(file, fields, languages, false);
      continue;
    }
    const prefixes = strings(fields.prefix ?? name);
    if (!lines || !prefixes) {
      complain(file, `the ${lines ? "prefix" : "body"} of "${name}" must be a string or a list of strings`);
      continue;
    }
    const body = string.gsub(table.concat(lines, "\n"), "\r\n?", "\n")[0];
    const cause = fault(body);
    if (cause !== undefined) {
      complain(file, `"${name}" ${cause}`);
      continue;
    }
    const description = table.concat(strings(fields.description) ?? [name], " ");
    const scope =
      typeof fields.scope === "string" && languages[0] === ALL
        ? vim.split(fields.scope, "[,%s]+", { trimempty: true })
        : [];
    const wanted = scope.length > 0 ? scope : languages;
    used.entries += wanted.length * prefixes.length;
    if (used.entries > limits.snippets.entries)
      return complain(
        file,
        `the rest is left out, as all files together pass the limit of ${limits.snippets.entries} snippets`,
      );
    for (const language of wanted) {
      for (const filetype of FILETYPES[string.lower(language)] ?? [string.lower(language)]) {
        for (const prefix of prefixes) (byFiletype[filetype] ??= []).push({ prefix, body, description });
      }
    }
  }
}

/** The languages that package.json gives to each file. */
function listedFiles(): Dict<string[]> {
  const listed: Dict<string[]> = {};
  if (!files.exists(MANIFEST)) return listed;
  for (const row of toList(vim.tbl_get(readObject(MANIFEST), "contributes", "snippets"))) {
    const { path, language } = (isTable(row) ? row : {}) as Dict<unknown>;
    const file = vim.fs.normalize(`${FOLDER}/${string.gsub(tostring(path), "\\", "/")[0]}`, { expand_env: false });
    if (typeof path !== "string") complain(MANIFEST, "each entry of contributes.snippets needs a path");
    else if (!files.exists(file)) complain(MANIFEST, `it lists ${path}, which is not there`);
    else vim.list_extend((listed[file] ??= []), strings(language) ?? [ALL]);
  }
  return listed;
}

/** `python.json` and `python/web.json` are for Python; a `.code-snippets` file is for each snippet's `scope`. */
function languagesByName(file: string): string[] | undefined {
  const relative = string.lower(string.sub(file, FOLDER.length + 2));
  if (vim.endswith(relative, ".code-snippets")) return [ALL];
  if (file === MANIFEST || !texts.matches(relative, "%.jsonc?$")) return undefined;
  return [texts.capture(relative, "^([^/]+)/") ?? texts.capture(relative, "^(.*)%.") ?? ALL];
}

/** Reads the files again if any has changed. */
export function refresh(): void {
  const found = files.walk(FOLDER, 3);
  const now = vim.inspect(found.map((file) => [file, vim.uv.fs_stat(file)?.mtime]));
  if (now === stamp) return;
  [stamp, byFiletype, used] = [now, {}, { bytes: 0, entries: 0, complaints: {} }];
  const sources = listedFiles();
  for (const file of found) sources[file] ??= languagesByName(file);
  for (const [file, languages] of entries(sources)) addSnippets(file, readObject(file), languages);
}

export function snippetsFor(filetype: string): Snippet[] {
  return [...vim.split(string.lower(filetype), ".", { plain: true }), ALL].flatMap((part) => byFiletype[part] ?? []);
}

/** A body's variables get their values now. */
export function offersFor(filetype: string): CompletionOffer[] {
  return snippetsFor(filetype).map((each) => ({ ...each, body: translate(each.body) }));
}
