// Neogit's diff popup is empty without diffview.nvim or codediff.nvim. Its option `builders` lets Floe's review fill it.
import { plan, texts, use } from "../../../src/api";

interface Place {
  section?: { name?: string };
  item?: { name?: string | string[] };
}

export interface Builder {
  state: { keys: Record<string, boolean | undefined>; env?: Place; actions: object[][] };
  action(this: Builder, key: string, description: string, callback: (this: void) => void): Builder;
  new_action_group(this: Builder, heading: string): Builder;
}

/** What is under the cursor: a file, a section, a stash, a commit or several. */
function requestFor({ section, item }: Place): object | undefined {
  const [kind = "", name] = [section?.name, item?.name];
  const paths = typeof name === "string" ? [name] : [];
  if (kind === "staged" || kind === "unstaged") return { flags: { [kind]: true }, paths };
  if (kind === "untracked") return { revisions: ["HEAD"], paths };
  const names = (typeof name === "object" ? name : paths).map((each) => texts.capture(each, "^[^%s:]+") ?? each);
  const [first, last] = [names[0], names[names.length - 1]];
  if (first === undefined) return undefined;
  return { revisions: first === last || kind === "stashes" ? [`${first}^!`] : [first, last] };
}

export function fill(builder: Builder): void {
  const reviews = plan().allModules.git_review;
  if (reviews?.enabled !== true) return;
  const { open } = reviews.module.exports as { open(this: void, request: object): void };
  const root = use<{ repo: { worktree_root: string } }>("neogit.lib.git").repo.worktree_root;
  const add = (key: string, text: string, request?: object): unknown =>
    request && builder.action(key, text, () => vim.schedule(() => open({ ...request, root })));
  const { state } = builder;
  if (state.keys.w) return void (state.keys.b ?? add("b", "branch", {}));
  // What is left of its own is an action that does nothing.
  state.actions = [];
  builder.new_action_group("Review");
  add("d", "this", requestFor(state.env ?? {}));
  add("b", "branch", {});
  builder.action("r", "revision or range", () => vim.api.nvim_feedkeys(":Floe review ", "n", false));
  builder.new_action_group("Uncommitted");
  add("u", "unstaged", { flags: { unstaged: true } });
  add("s", "staged", { flags: { staged: true } });
  add("w", "worktree", { revisions: ["HEAD"] });
}
