// The jobs that one plugin should hold. The comments are written for users.
import type { Completion } from "./completion";
import type { Jump } from "./jump";
import type { Picker } from "./picker";
import type { Surround } from "./surround";
import type { Tree } from "./tree";

export type Role =
  | "picker"
  | "tree"
  | "completion"
  | "jump"
  | "surround"
  | "statusline"
  | "start_screen"
  | "tabs"
  | "indent_guides"
  | "pairs"
  | "notices"
  | "key_hints"
  | "sessions"
  | "terminal"
  | "git_ui";

/** What other modules ask of a role: the `exports` of its providers. The other roles have only keys. */
export interface RoleExports {
  picker: Picker;
  tree: Tree;
  completion: Completion;
  jump: Jump;
  surround: Surround;
}
