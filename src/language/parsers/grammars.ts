// What nvim-treesitter knows of each grammar, and where it keeps parsers.
import { read } from "../../base/fs";
import { addOnce, Dict } from "../../base/table";
import { load, use } from "../../manager/registry";

export interface Source {
  url?: string;
  revision?: string;
  branch?: string;
  /** A folder of the user's, in place of `url`. */
  path?: string;
  /** The grammar's folder in the repository. */
  location?: string;
  queries?: string;
  generate?: boolean;
  generate_from_json?: boolean;
}

export type Grammars = Dict<{ install_info?: Source; requires?: string[] }>;

/** The `master` branch has no `config`, and installs by itself. */
export const hasGrammars = (): boolean =>
  load("nvim-treesitter", "install parsers") && pcall(use, "nvim-treesitter.config")[0];

export function grammars(): Grammars {
  if (!hasGrammars()) error("nvim-treesitter is off or not installed", 0);
  // Users change a grammar's source in this event.
  vim.api.nvim_exec_autocmds("User", { pattern: "TSUpdate", modeline: false });
  return use<Grammars>("nvim-treesitter.parsers");
}

export const installFolder = (part: "parser" | "parser-info" | "queries"): string =>
  use<{ get_install_dir(this: void, name: string): string }>("nvim-treesitter.config").get_install_dir(part);

export const revisionFile = (language: string): string => `${installFolder("parser-info")}/${language}.revision`;

export const installedRevision = (language: string): string | undefined => read(revisionFile(language))[0];

export function withRequirements(language: string, all: Grammars, list: string[] = []): string[] {
  if (!all[language]) error(`nvim-treesitter knows no parser ${language}`, 0);
  addOnce(list, language);
  for (const other of all[language].requires ?? []) {
    if (!list.includes(other)) withRequirements(other, all, list);
  }
  return list;
}
