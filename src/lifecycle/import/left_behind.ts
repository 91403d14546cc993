// Names the plugins that only a distribution had asked for, and so all that they had set.
import { sortedKeys } from "../../base/table";
import { capture } from "../../base/text";
import { shippedPins } from "../../install/pins";
import { bareName } from "../../model/spec_names";
import { Arrangement, codes, Contents, lockOf } from "./kind";

/** `usual` is for a config with no lock file. Floe stands in for `replaced`, whose keys must be named one by one. */
export function nameLeftBehind(found: Contents, into: Arrangement, usual: string, replaced: string): void {
  const lock = lockOf(found);
  const texts = [...codes(found).map(([, code]) => code), ...into.before];
  const quoted = texts.flatMap((text) => vim.split(text, "[\"']")).map((each) => string.lower(each));
  // A spec ends in the plugin's name, and so does an import of astrocommunity's, with other marks in it.
  const asked = quoted.map((each) =>
    bareName(capture(each, "^astrocommunity.*[./]([^./]+)$") ?? capture(each, "^%S+/(%S+)$") ?? ""),
  );
  const kept = [...sortedKeys(shippedPins()).map((repo) => vim.fs.basename(repo)), ...vim.split(replaced, " ")];
  const left = (next(lock)[0] !== undefined ? sortedKeys(lock) : vim.split(usual, " ", { trimempty: true })).filter(
    (name) => !kept.includes(name) && !asked.includes(bareName(name)),
  );
  if (left.length > 0)
    into.remarks.push(
      `No spec of yours names these plugins. Unless another brings them, they are gone with their keys: ${table.concat(left, ", ")}.`,
    );
}
