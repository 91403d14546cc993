// At each change of the index or of HEAD, gitsigns starts git for every file that is open, all at once.
import { listen, patch, use } from "../../../src/api";

type Job = (this: void) => void;
type OnUpdate = (this: void, repository: object, update: Job) => Job;

/** A file that no window shows is looked at when one does. */
export function waitUntilShown(): void {
  const files = use<{ cache: LuaMap<number, { deregister_watcher?: Job }> }>("gitsigns.cache").cache;
  const due = setmetatable(new LuaMap<object, Job>(), { __mode: "k" });
  const repositories = () => use<{ on_update: OnUpdate }>("gitsigns.git.repo");
  patch("gitsigns: on_update", repositories, "on_update", (onUpdate) => (repository, update) => {
    const stop: Job = onUpdate(repository, () => {
      for (const [buffer, file] of files) {
        if (file.deregister_watcher === stop && vim.fn.win_findbuf(buffer).length === 0) return due.set(file, update);
      }
      update();
    });
    return stop;
  });
  listen(undefined, "BufWinEnter", ({ buf }) => {
    const file = files.get(buf);
    const update = file && due.get(file);
    if (file) due.delete(file);
    update?.();
  });
}
