// Returns to an earlier generation. It uses no network, and none of the user's files.
import * as paths from "../../base/paths";
import { Dict, entries, isTable } from "../../base/table";
import { hasCommit } from "../../install/git";
import { lockText } from "../../install/lock_file";
import { withLock } from "../lock";
import type { Generation, Reporter } from "./generation";
import { byId, differences, LIMIT, present, readHistory, short } from "./history";
import { refuseUnfinished, switchTo } from "./switch";

function pinsIn(text: string | undefined): Dict<unknown> {
  const [ok, pins] = pcall(() => vim.json.decode(text ?? "{}", { skip_comments: true }));
  return ok && isTable(pins) ? (pins as Dict<unknown>) : {};
}

/** The lock file of `to`, with the pins of plugins that the user has added since. */
function lockFor(from: Generation, to: Generation): string | undefined {
  const pins = pinsIn(to.lock);
  const added = entries(pinsIn(from.lock)).filter(
    ([name]) => to.plugins[name] === undefined && pins[name] === undefined,
  );
  if (added.length === 0) return to.lock;
  for (const [name, pin] of added) pins[name] = pin;
  return lockText(pins);
}

function goBack(call: Reporter, id: number | undefined): void {
  refuseUnfinished();
  const history = readHistory();
  const current =
    byId(history, history.current) ?? error("there is no earlier generation: nothing has been updated yet", 0);
  const from = present(history, current.places, current.built);
  const wanted = id ?? from.parent ?? error(`there is no generation before ${from.id}`, 0);
  const recorded = byId(history, wanted) ?? error(`there is no generation ${wanted}; the last ${LIMIT} are kept`, 0);
  if (wanted === from.id) return call.print(`Already on generation ${wanted}.`);
  if (!hasCommit(paths.root, recorded.floe)) error(`${paths.root} no longer has commit ${short(recorded.floe)}`, 0);
  const to = vim.deepcopy(recorded);
  to.lock = lockFor(from, recorded);
  for (const [name, commit] of entries(to.plugins)) {
    const here = from.plugins[name];
    if (here === commit || (here !== undefined && hasCommit(`${to.places.plugins}/${name}`, commit))) continue;
    call.print(`plugin ${name}: ${short(commit)} is no longer on this machine; \`floe sync\` fetches it`);
    to.plugins[name] = here;
  }
  switchTo(history, from, to);
  for (const line of differences(from, to)) call.print(line);
  call.print(`Now on generation ${to.id}. Restart Neovim to use it.`);
}

export function rollback(call: Reporter, id: number | undefined): void {
  withLock(() => goBack(call, id));
}
