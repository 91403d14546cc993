// Which test files concern a pinned repository. It is read from their text, so that no list is kept.
import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { root } from "../environment.ts";

/** The text of each file, by its path from the checkout. */
function texts(folder: string, suffix: string): [string, string][] {
  return readdirSync(join(root, folder), { withFileTypes: true }).flatMap((entry) => {
    const path = `${folder}/${entry.name}`;
    if (entry.isDirectory()) return entry.name === "node_modules" ? [] : texts(path, suffix);
    return path.endsWith(suffix) ? [[path, readFileSync(join(root, path), "utf8")]] : [];
  });
}

/**
 * Of the files that use the real plugins: those that name the plugin or its module, and those that walk every module
 * of that kind. If there is none, all of them.
 */
export function testsOf(repo: string): string[] {
  const candidates = texts("tests", ".test.ts").filter(([, text]) => /\b(upstream|withPrograms|building)\b/.test(text));
  const words = [repo.split("/")[1].replace(/^nvim-|[.-](nvim|lua|cmp)$/g, "")];
  const lists = new Set<string>();
  for (const [path] of texts("modules", ".ts").filter(([, text]) => text.includes(`"${repo}"`))) {
    const [, kind, name] = path.replace(/\.ts$/, "").split("/");
    words.push(`modules.${name}`, `on("${name}"`, `turnOn("${name}"`);
    lists.add(kind === "langs" ? "languages" : kind);
  }
  const walks = (text: string): boolean =>
    [...lists].some((list) => new RegExp(`(of |\\.\\.\\.)${list}\\b`).test(text));
  const names = (text: string): boolean => words.some((word) => text.toLowerCase().includes(word.toLowerCase()));
  const found = candidates.filter(([, text]) => names(text) || walks(text));
  return (found.length > 0 ? found : candidates).map(([path]) => path).sort();
}
