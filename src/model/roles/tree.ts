// What a provider of the role `tree` offers. The comments are written for users.

/** The file or folder under the cursor in the tree. */
export interface TreeEntry {
  path: string;
  /** It is the folder that the tree shows. */
  isRoot: boolean;
  open(this: void, where: "horizontal" | "vertical" | "tab"): void;
  /** These three ask what they need to know. */
  create(this: void): void;
  rename(this: void): void;
  remove(this: void): void;
}

/** What a provider of the role `tree` exports. Floe's load their plugin, and without it have netrw stand in. */
export interface Tree {
  /** Shows the tree and moves into it, at `folder` or else where the user is working. */
  open(this: void, folder?: string): void;
  /** Hides the tree in this tab page. True if it was shown. */
  close(this: void): boolean;
  /** Hides the tree if it is shown, and else opens it. */
  toggle(this: void, folder?: string): void;
  /** Gets ready for `nvim folder`. False if the tree is absent, or takes the folder's buffer by itself. */
  wantsFolder?(this: void): boolean;
  /** For the actions menu. */
  entry?(this: void): TreeEntry | undefined;
  /** The filetype of its windows. */
  filetype?: string;
  /** It stands beside the files, and not in a file's window. */
  panel?: boolean;
  /** A Lua pattern for its buffers' names, which a session brings back empty. */
  buffers?: string;
  /** Its highlight groups that have a background. */
  backgrounds?: string[];
}
