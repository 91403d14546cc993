import { files, paths, report, tables, texts } from "../../../src/api";

export interface SpellingSettings {
  languages: string[];
  prose: string[];
  strings: boolean;
}

const WORDS = `${paths.custom}/spell/words.utf-8.add`;

/** What grammars call the text of a string, narrowest first, so that escapes and interpolations are left out. */
const STRING_NODES = [
  "string_content",
  "string_fragment",
  "interpreted_string_literal_content",
  "string_literal",
  "string",
];

const extended = new LuaSet<string>();

function hasDictionary(language: string): boolean {
  const base = texts.capture(language, "^%a+") ?? "";
  if (language === "cjk" || (vim.endswith(language, ".spl") && files.exists(language))) return true;
  if (["utf-8", "ascii"].some((code) => vim.api.nvim_get_runtime_file(`spell/${base}.${code}.spl`, false).length > 0))
    return true;
  report({
    message: `module spelling: there is no dictionary for ${language}; put ${base}.utf-8.spl in lua/custom/spell`,
  });
  return false;
}

/** Neovim reads only the compiled list, and would not notice words that were added by hand or by git. */
function compileWords(): void {
  const [list, compiled] = [vim.uv.fs_stat(WORDS)?.mtime, vim.uv.fs_stat(`${WORDS}.spl`)?.mtime];
  if (!list || (compiled && (compiled.sec - list.sec) * 1e9 + compiled.nsec >= list.nsec)) return;
  const copy = vim.fn.tempname();
  files.write(copy, files.readText(WORDS), false);
  vim.cmd(`silent mkspell! ${vim.fn.fnameescape(`${WORDS}.spl`)} ${vim.fn.fnameescape(copy)}`);
  files.remove(copy);
}

function useWordList(): void {
  if (vim.bo.spellfile !== "") return;
  const [ok, message] = pcall(() => {
    files.makeDirectory(vim.fs.dirname(WORDS));
    compileWords();
    vim.bo.spellfile = string.gsub(WORDS, ",", "\\,")[0];
  });
  if (!ok) report({ message: `module spelling: the word list cannot be used (${message})`, file: WORDS, line: 1 });
}

/** Highlight queries mark only comments for spelling. */
function includeStrings(buffer: number): void {
  const language = vim.treesitter.language.get_lang(vim.bo.filetype);
  if (vim.b.ts_highlight !== true || language === undefined) return;
  const { symbols } = vim.treesitter.language.inspect(language);
  const node = STRING_NODES.find((name) => symbols[name] === true);
  if (node === undefined) return;
  if (!extended.has(language)) vim.treesitter.query.set(language, "highlights", `;; extends\n(${node}) @spell`);
  extended.add(language);
  // A running highlighter keeps the query that it started with.
  vim.treesitter.stop(buffer);
  vim.treesitter.start(buffer, language);
}

/** Turns spelling on in the current window. */
export function start(buffer: number, { languages, prose, strings }: SpellingSettings): void {
  const known = tables.toList(languages).filter((language) => hasDictionary(language));
  if (vim.bo.filetype === "" || known.length === 0) return;
  useWordList();
  // A modeline or an ftplugin may have chosen the language.
  if (vim.bo.spelllang === vim.go.spelllang) vim.bo.spelllang = table.concat(known, ",");
  if (!prose.includes(vim.bo.filetype)) {
    if (strings) includeStrings(buffer);
    vim.cmd("setlocal spelloptions=camel,noplainbuffer spellcapcheck=");
  }
  vim.cmd("setlocal spell");
}
