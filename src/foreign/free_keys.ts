// Some plugins map a key only if it is free, and in the old config it was. Floe's defaults are out of sight while those look.
import { place, unset } from "../apply/keys/place";
import { isPlaced, placed, takenByUser } from "../apply/keys/records";
import { listen } from "../base/events";
import { list, read } from "../base/fs";
import { attempt } from "../base/problems";
import { entries } from "../base/table";
import { matchesAny } from "../base/text";
import { beginListeners, live, onLoad } from "../manager/registry";
import type { LivePlugin } from "../model/plan";

/** Takes the defaults off, and returns the function that puts back those that no one has taken meanwhile. */
function lift(buffer: number): () => void {
  // Plugins for typing hand a key on to the mapping that they find, and no plugin counts on the leader's being free.
  const lifted = entries(placed[buffer]).filter(
    ([, { key }]) =>
      !key.user && "nxo".includes(key.mode) && !vim.startswith(key.lhs, "<leader>") && isPlaced(key, buffer),
  );
  for (const [, { key }] of lifted) unset(key, buffer);
  function restore(): void {
    for (const [slot, record] of lifted.splice(0))
      if (placed[buffer]?.[slot] === record && !takenByUser(record.key, buffer))
        attempt(`key ${record.key.lhs}`, () => place(record.key, buffer, record.real));
  }
  const finish = (): unknown => vim.api.nvim_buf_is_valid(buffer) && vim.api.nvim_buf_call(buffer, restore);
  // Whatever was to call it may fail.
  vim.schedule(finish);
  return finish;
}

export function withFreeKeys(body: () => void): void {
  const restore = lift(0);
  body();
  restore();
}

function looks({ name, dir }: LivePlugin): boolean {
  const asks = (file: string): boolean =>
    vim.endswith(file, ".vim") &&
    matchesAny(read(`${dir}/plugin/${file}`)[0] ?? "", ["maparg", "mapcheck", "<unique>"]);
  return name === "leap.nvim" || list(`${dir}/plugin`).some((file) => asks(file));
}

const ZERO = "lsp-zero.nvim";

/** It looks when a server attaches. */
function beforeAttaching(): void {
  listen(undefined, "LspAttach", ({ buf }) => {
    if (live[ZERO]) vim.api.nvim_buf_call(buf, () => [0, buf].forEach((scope) => lift(scope)));
  });
}

let watching = false;

export function watch(): void {
  if (watching) return;
  watching = true;
  const restores = new LuaMap<LivePlugin, () => void>();
  beginListeners.push((plugin) => {
    if (plugin.planned.shipped) return;
    if (looks(plugin)) restores.set(plugin, lift(0));
    if (plugin.name === ZERO) beforeAttaching();
  });
  // The config may use it before it loads.
  beforeAttaching();
  onLoad((plugin) => restores.get(plugin)?.());
}
