import { Dict, files, patch, project, texts, use, windows } from "../../../../src/api";
import { closeDeleted, isThere, mendImporters, withheld } from "../promises";

type Call = (this: void, ...args: unknown[]) => LuaMultiReturn<unknown[]>;
type Calls = Record<string, Call>;

const part = (name: string) => () => use<Calls>(`neo-tree.${name}`);

/** Whether the user has their own way to mend importers. Both would make the same change twice. */
function mendsByItself(): boolean {
  const { config } = use<{ config?: { event_handlers?: { handler: (this: void) => void }[] } }>("neo-tree");
  const asksServers = ({ handler }: { handler: (this: void) => void }): boolean => {
    const [dumped, code] = pcall(string.dump, handler);
    return dumped && texts.matchesAny(code, ["on_rename", "willRename"]);
  };
  return (
    _G.package.loaded["lsp-file-operations"] !== undefined ||
    (config?.event_handlers ?? []).some((each) => asksServers(each))
  );
}

/** False if it fails. neo-tree then tries, and reports. */
function move({ source, destination }: Record<"source" | "destination", string>): boolean {
  const finish = mendsByItself() ? undefined : mendImporters(source, destination);
  const [moved] = pcall(() => (files.makeDirectory(vim.fs.dirname(destination)), files.rename(source, destination)));
  if (!moved) return false;
  files.moveBuffers(source, destination);
  finish?.();
  return true;
}

function keepUnsaved(): void {
  patch("neo-tree: fire_event", part("events"), "fire_event", (fire) => (event, about) => {
    const [answer] = fire(event, about);
    if (event === "file_deleted") closeDeleted(about as string);
    const moving = event === "before_file_rename" || event === "before_file_move";
    const open = moving && (answer as Dict<boolean> | undefined)?.handled !== true;
    return $multi(open && move(about as Parameters<typeof move>[0]) ? { handled: true } : answer);
  });
  // What it does not find, it leaves for `closeDeleted`.
  patch("neo-tree: find_buffer_by_name", part("utils"), "find_buffer_by_name", (find) => (name) => {
    const buffer = find(name)[0] as number;
    return $multi(buffer > 0 && vim.bo[buffer]?.modified && !isThere(name as string) ? -1 : buffer);
  });
}

/** The marks still come, from its jobs in the background. */
function holdGit(): void {
  const needsTrust = (folder: unknown): boolean => project.gitNeedsTrust((folder ?? vim.fn.getcwd()) as string);
  patch("neo-tree: git", part("git"), "status", (status) => (first, second, third, ...rest) => {
    // Earlier releases take the base first and the folder third, and must get a table.
    const earlier = typeof third === "string" || first === "HEAD";
    if (needsTrust(earlier ? third : first)) return $multi(earlier ? {} : undefined);
    return status(first, second, third, ...rest);
  });
  // Other releases lack one or the other.
  for (const [name, field] of pairs({ "git.ls-files": "ignored", "git.check-ignore": "check" })) {
    if (vim.api.nvim_get_runtime_file(`lua/neo-tree/${string.gsub(name, "%.", "/")[0]}.lua`, false).length === 0)
      continue;
    patch("neo-tree: git", part(name), field, (list) => (folder, ...rest) => {
      if (needsTrust(folder)) return $multi([]);
      return list(folder, ...rest);
    });
  }
}

function guardNames(): void {
  patch("neo-tree: navigate", part("sources.buffers"), "navigate", (navigate) => (state, folder, ...rest) => {
    const path = (folder ?? vim.fn.getcwd()) as string;
    if (vim.fn.fnameescape(path) !== path) (state as Dict<boolean>).bind_to_cwd = false;
    return navigate(state, folder, ...rest);
  });
}

function guardPreviews(): void {
  patch("neo-tree: preview", part("sources.common.preview"), "preview", (show) => (self, buffer, ...rest) => {
    const reason = typeof buffer === "number" ? withheld(vim.api.nvim_buf_get_name(buffer)) : undefined;
    if (reason === undefined) return show(self, buffer, ...rest);
    const note = windows.scratch([`Not previewed: it is ${reason}`]);
    show(self, note);
    // A floating preview shows a copy.
    if (vim.fn.win_findbuf(note).length === 0) vim.api.nvim_buf_delete(note, {});
    return $multi();
  });
}

export function install(): void {
  keepUnsaved();
  holdGit();
  guardNames();
  guardPreviews();
}
