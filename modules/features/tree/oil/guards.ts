import { files, patch, platform, texts, use } from "../../../../src/api";
import { closeDeleted, mendImporters, withheld } from "../promises";

interface Action {
  type: string;
  url?: string;
  src_url?: string;
  dest_url?: string;
}

interface Parts {
  "adapters.files": {
    perform_action: (this: void, action: Action, done: (this: void, fault?: string) => void) => void;
  };
  "lsp.helpers": { will_perform_file_operations: (this: void, actions: Action[]) => unknown };
  config: { preview_win?: { disable_preview: (this: void, path: string) => boolean } };
  util: {
    update_moved_buffers: (this: void, kind: string, from: string, to: string) => void;
    read_file_to_scratch_buffer: (this: void, path: string, method: string) => number | undefined;
  };
}

const part = <Name extends keyof Parts>(name: Name) => use<Parts[Name]>(`oil.${name}`);

/** The file that one of oil's names stands for, if it is on this machine. */
function pathOf(url: string | undefined): string | undefined {
  const path = texts.capture(url ?? "", "^oil://(.*)");
  return path !== undefined && platform.windows ? string.gsub(path, "^/(%a)", "%1:")[0] : path;
}

const isMove = ({ type, src_url, dest_url }: Action): boolean =>
  type === "move" && pathOf(src_url) !== undefined && pathOf(dest_url) !== undefined;

function followChanges(): void {
  let finish: (() => void) | undefined;
  patch("oil: perform_action", part("adapters.files"), "perform_action", (perform) => (action, done) => {
    const [from, to, deleted] = [pathOf(action.src_url), pathOf(action.dest_url), pathOf(action.url)];
    finish = isMove(action) ? mendImporters(from as string, to as string) : undefined;
    perform(action, (fault) => {
      // Before the next action, which may move another file there.
      if (action.type === "delete" && deleted !== undefined) vim.schedule(() => closeDeleted(deleted));
      done(fault);
    });
  });
  patch("oil: will_perform_file_operations", part("lsp.helpers"), "will_perform_file_operations", (tell) => (all) => {
    return tell(all.filter((action) => !isMove(action)));
  });
  patch("oil: update_moved_buffers", part("util"), "update_moved_buffers", (update) => (kind, source, target) => {
    const [from, to] = [pathOf(source), pathOf(target)];
    if (from === undefined || to === undefined) return update(kind, source, target);
    files.moveBuffers(from, to);
    if (kind === "directory") update(kind, `${source}/`, `${target}/`);
    finish?.();
  });
}

function guardPreviews(): void {
  const options = part("config").preview_win;
  if (!options) return;
  patch(
    "oil: preview",
    options,
    "disable_preview",
    (refuses) => (path) => withheld(path) !== undefined || refuses(path),
  );
  // With no scratch buffer, it shows the file's own, which it finds by number.
  patch("oil: preview", part("util"), "read_file_to_scratch_buffer", (read) => (path, method) => {
    return vim.fn.fnameescape(path) === path ? read(path, method) : undefined;
  });
}

export function install(): void {
  followChanges();
  guardPreviews();
}
