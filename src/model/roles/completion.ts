import type { CompletionKeys } from "../keys";

/** What a provider of the role `completion` exports. All but `prepare` are called from expression mappings. */
export interface Completion {
  /** Readies the menu for a buffer, on entering Insert mode and when a server attaches. */
  prepare(this: void, buffer: number): void;
  /** The keys to type for an action, perhaps none. It returns nothing if the key should keep its ordinary meaning. */
  perform(this: void, action: keyof CompletionKeys): string | undefined;
  /** Whether the user has moved to an item. One that is only marked does not count. */
  hasChosen?(this: void): boolean;
  /** Closes the menu, in a moment. */
  close?(this: void): void;
  /** While this is false, Neovim's own menu stands in. */
  isThere?(this: void): boolean;
  /** Whether the user's own code has set its plugin up. */
  isTheirs?(this: void): boolean;
  /** Whether it has a menu for the command line, so that Floe opens none. */
  completesCommands?(this: void): boolean;
}

/** An item for every provider's menu. A module offers some with `exports.completions`, a function that returns a list. */
export interface CompletionOffer {
  prefix: string;
  /** In the snippet syntax of `vim.snippet`. */
  body: string;
  description?: string;
}
