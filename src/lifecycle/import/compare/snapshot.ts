// What a started editor says of itself, and what a comparison of two makes of it.
import type { Dict } from "../../../base/table";

/** Where something was set: in a file of the user's, by its path from the config folder, or by a plugin. */
export interface Origin {
  file?: string;
  line?: number;
  /** The last line of a key's function. */
  last?: number;
  plugin?: string;
}

export interface OptionSeen extends Origin {
  value: string | number | boolean;
  /** The value with its flags or items in order. */
  sorted: string;
}

export interface KeySeen extends Origin {
  mode: string;
  /** As `keyId` spells it. */
  id: string;
  rhs?: string;
  desc?: string;
  /** A digest of its function's code. */
  code?: string;
  /** Lua that calls its function, if a module exports that. */
  call?: string;
  options: { remap?: boolean; expr?: boolean; silent?: boolean; nowait?: boolean };
  /** It is Neovim's own. */
  stock: boolean;
  /** It came with a server. */
  lsp?: boolean;
  /** Floe has it on the user's behalf, or in order to match a distribution. */
  carried?: boolean;
  /** In Floe, the file or the added plugin of the user's that has mapped it. */
  taker?: string;
}

export interface Snapshot {
  options: Dict<OptionSeen>;
  leaders: Dict<string>;
  /** By mode and id. */
  keys: Dict<KeySeen>;
  /** `colours` tells whether two names are of one theme. */
  theme: { name: string; background: string; colours: string; plugin?: string };
  servers: string[];
  /** By filetype. */
  formatters: Dict<string[]>;
  /** Those of them that are sources of none-ls. */
  nullFormatters: Dict<string[]>;
  formatsOnSave: boolean;
  /** The address of each plugin that is wanted, or "" if that is not known, by its name. */
  plugins: Dict<string>;
  /** Those that are not installed. */
  missing: string[];
  /** The first error of the start. */
  failure?: string;
  /** That error ended init.lua. */
  stopped?: boolean;
  /** What only Floe has: keys of `Ice.lsp` by server, keys of `Ice.colorschemes` by theme, and the themes within reach. */
  floe?: { servers: Dict<string>; themes: Dict<string>; colors: string[] };
}

export interface Difference extends Origin {
  kind: "option" | "key" | "theme" | "server" | "formatter";
  name: string;
  /** Who had it so: the user, their distribution or a plugin, or Neovim, whose default Floe changes. */
  owner: "user" | "plugin" | "neovim";
  old: string;
  new: string;
  /** Lua for lua/custom/init.lua that brings it back. It is a comment where no line can. */
  fix: string;
  /** Import has said that this needs a hand. */
  named?: boolean;
  /** The file or plugin of the user's that has the key now, or import's file if that sets the option. */
  taker?: string;
}

/** What import calls a theme of NvChad's, which has no name in the editor. */
export const BASE46 = "base46";

export const literal = (value: unknown): string => vim.inspect(value, { newline: " ", indent: "" });

/** The line that adds a plugin of the old config's, if Floe lacks it. */
export function specLine(name: string | undefined, old: Snapshot, now: Snapshot): string | undefined {
  const url = old.plugins[name ?? ""] ?? "";
  if (url === "" || now.plugins[name as string] !== undefined) return undefined;
  const repo = string.gsub(string.gsub(url, "^.*github%.com[:/]", "")[0], "%.git$", "")[0];
  return `Ice.plugins[${literal(name)}] = { ${literal(repo)} }`;
}
