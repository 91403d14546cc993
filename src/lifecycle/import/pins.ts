// An old config's pins, in lazy.nvim's format. Those of plugins that Floe ships would hold them behind its own.
import { exists } from "../../base/fs";
import { LIMITS } from "../../base/limits";
import { parseObject } from "../../base/store";
import { Dict, entries, isTable, sortedKeys } from "../../base/table";
import { capture } from "../../base/text";
import { lockText } from "../../install/lock_file";
import { shippedPins } from "../../install/pins";
import type { Arrangement } from "./kind";

/** `vim.pack` writes a branch or a tag in quotes, and a range without. */
function fromPack({ plugins }: Dict<unknown>): Dict<unknown> {
  const pins: Dict<unknown> = {};
  for (const [name, pin] of entries(plugins as Dict<{ rev?: unknown; version?: unknown }>))
    if (isTable(pin)) pins[name] = { branch: capture(tostring(pin.version), "^'(.+)'$") ?? "main", commit: pin.rev };
  return pins;
}

export function bringPins(folder: string, unpinned: string[], into: Arrangement): void {
  for (const from of ["lazy-lock.json", "nvim-pack-lock.json"].filter((name) => exists(`${folder}/${name}`))) {
    const [given = {}, failure] = parseObject(`${folder}/${from}`, LIMITS.lock);
    if (failure) into.hands.push(`${from}:${failure.line ?? 1}: its pins are not copied (${failure.cause})`);
    const earlier = into.files["lazy-lock.json"]?.text;
    const own = from === "lazy-lock.json" ? given : fromPack(given);
    const all = { ...(vim.json.decode(earlier ?? "{}") as Dict<unknown>), ...own };
    for (const repo of [...sortedKeys(shippedPins()), ...unpinned]) all[vim.fs.basename(repo)] = undefined;
    if (next(all)[0] !== undefined) into.files["lazy-lock.json"] = { from, text: lockText(all) };
  }
}
