import { moveAside, stamp } from "./move_aside";
import { notice } from "./notice";
import * as paths from "./paths";

/** Moves a file or folder to where Floe never deletes anything, and says where that is. */
export function keepAside(path: string, why: string): void {
  const name = vim.fs.basename(path);
  const aside = moveAside(path, `${paths.data}/floe/set-aside/${name}-${stamp()}`);
  notice(`${name} ${why}, so it is kept as ${paths.short(aside)}`, "warn");
}
