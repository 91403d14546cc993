// Floe's server for a job gives way to the one that the user has chosen, in whatever way they have started it.
import { state } from "../../base/state";
import { Dict, toList } from "../../base/table";
import type { PlannedServer } from "../../model/plan";
import { isRegistered } from "./config";

const nameOf = ({ key, entry }: PlannedServer): string => entry.server ?? key;
const planned = (name: string): PlannedServer | undefined => state.plan.servers.find((each) => nameOf(each) === name);

/** Those that were enabled before Floe took them in hand, and so by the user. */
const direct = new LuaSet<string>();

function isChosen(name: string): boolean {
  const { "vim.lsp": lsp, "lspconfig.configs": older } = _G.package.loaded as Dict<Dict<{ manager?: object }>>;
  if (lsp === undefined || !vim.lsp.is_enabled(name)) direct.delete(name);
  else if (!isRegistered(name)) direct.add(name);
  const server = planned(name);
  return direct.has(name) || (server?.offered === true && server.enabled) || !!(older && rawget(older, name)?.manager);
}

/** Floe has vtsls only for Vue. The user's is also for the files of the server whose job it does. */
function widen(peer: PlannedServer | undefined, usual: PlannedServer): void {
  if (peer?.filetypes && vim.tbl_get(peer.entry, "setup", "filetypes") === undefined)
    peer.filetypes = vim.list.unique([...peer.filetypes, ...toList(usual.filetypes)]);
}

/** Brings the plan up to date, and returns whether that has changed it. */
export function yieldToPeers(): boolean {
  let changed = false;
  for (const server of state.plan.servers) {
    const { peers, enabled: switched } = server.entry;
    if (typeof peers !== "string") continue;
    const chosen = vim.split(peers, "%s+").filter((each) => isChosen(each));
    for (const name of chosen) widen(planned(name), server);
    const peer = isChosen(nameOf(server)) || switched !== undefined ? undefined : chosen[0];
    if (peer === server.peer || (!server.enabled && server.peer === undefined)) continue;
    [server.peer, server.enabled, changed] = [peer, peer === undefined, true];
    server.reason = peer === undefined ? "you have asked for it" : `you have asked for ${peer}, which does its job`;
  }
  return changed;
}
