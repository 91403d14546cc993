/** What a provider of the role `tree` exports. Its functions load its plugin. */
export interface Tree {
  /** Shows the tree and moves into it, at `folder` or else the working directory. */
  open(this: void, folder?: string): void;
  /** Hides the tree in this tab page. True if it was shown. */
  close(this: void): boolean;
  /** Hides the tree if it is shown, and else opens it. */
  toggle(this: void, folder?: string): void;
  /** The filetype of its windows. */
  filetype?: string;
  /** Its highlight groups that have a background. */
  backgrounds?: string[];
}
