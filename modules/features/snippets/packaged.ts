// friendly-snippets, for a menu that does not read it itself. Only the files for a filetype are read, and only once.
import { CompletionOffer, Dict, files, isInstalled, plan, tables } from "../../../src/api";
import { fault, translate } from "./body";

const PLUGIN = "friendly-snippets";

type Words = string | string[];
type Manifest = { contributes?: { snippets?: { language: Words; path: string }[] } };

const byFiletype: Dict<CompletionOffer[]> = {};

function decoded<T>(path: string): Partial<T> {
  const [ok, value] = pcall(vim.json.decode, files.read(`${plan().allPlugins[PLUGIN]?.handle?.dir}/${path}`)[0] ?? "");
  return ok && tables.isTable(value) ? value : {};
}

const joined = (words: Words | undefined, by: string): string => table.concat(tables.toList(words), by);

function read(filetype: string): CompletionOffer[] {
  const wanted = [...vim.split(filetype, ".", { plain: true }), "all"];
  const found: CompletionOffer[] = [];
  for (const { language, path } of decoded<Manifest>("package.json").contributes?.snippets ?? []) {
    if (!tables.toList(language).some((each) => wanted.includes(each))) continue;
    for (const [name, snippet] of tables.entries(decoded<Dict<Dict<Words>>>(path))) {
      const [body, description] = [joined(snippet.body, "\n"), joined(snippet.description ?? name, " ")];
      // The clipboard would be read each time that the menu opens.
      if (body.includes("CLIPBOARD") || fault(body) !== undefined) continue;
      for (const prefix of tables.toList(snippet.prefix)) found.push({ prefix, body, description });
    }
  }
  return found;
}

export function offersFor(filetype: string): CompletionOffer[] {
  if (!isInstalled(PLUGIN)) return [];
  return (byFiletype[filetype] ??= read(filetype)).map((each) => ({ ...each, body: translate(each.body) }));
}
