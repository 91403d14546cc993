// Some plugins map a key only if it is free, and in the old config it was. Floe's defaults are out of sight while those look.
import { place, unset } from "../apply/keys/place";
import { current, isPlaced, Mapping, placed, takenByUser } from "../apply/keys/records";
import { listen } from "../base/events";
import { list, read } from "../base/fs";
import { inBuffer } from "../base/platform";
import { attempt } from "../base/problems";
import { entries } from "../base/table";
import { matchesAny } from "../base/text";
import { beginListeners, live, onLoad } from "../manager/registry";
import { isWaiting } from "../model/key_names";
import type { LivePlugin } from "../model/plan";

/** Plugins for typing hand a key on to the mapping that they find, so those modes stay. */
const MODES = ["n", "x", "o"];

/** Returns the function that puts back those that no one has taken meanwhile. */
function liftDefaults(buffer: number): () => void {
  const lifted = entries(placed[buffer]).filter(
    ([, { key }]) =>
      !key.user && MODES.includes(key.mode) && !vim.startswith(key.lhs, "<leader>") && isPlaced(key, buffer),
  );
  for (const [, { key }] of lifted) unset(key, buffer);
  return () => {
    for (const [slot, record] of lifted)
      if (placed[buffer]?.[slot] === record && !takenByUser(record.key, buffer))
        attempt(`key ${record.key.lhs}`, () => place(record.key, buffer, record.real));
  };
}

/** To `mapcheck`, the hints' mapping of `g` takes every key that begins with it. */
function liftHints(): () => void {
  const lifted = MODES.flatMap((mode) =>
    (vim.api.nvim_buf_get_keymap(0, mode) as Mapping[])
      .filter((mapping) => isWaiting(mapping))
      .map((mapping) => ({ mode, lhs: mapping.lhs ?? "", mapping })),
  );
  for (const { mode, lhs } of lifted) vim.keymap.del(mode, lhs, inBuffer(0));
  return () => {
    for (const key of lifted) if (current(key).lhs === undefined) vim.fn.mapset(key.mode, false, key.mapping);
  };
}

/** Clears the keys for the current buffer, until the function that it returns is called or the editor is idle. */
function lift(): () => void {
  const buffer = vim.api.nvim_get_current_buf();
  const undos = [liftHints(), liftDefaults(buffer), liftDefaults(0)];
  function restore(): void {
    const [hints, own, global] = undos.splice(0);
    global?.();
    if (hints && own && vim.api.nvim_buf_is_valid(buffer)) vim.api.nvim_buf_call(buffer, () => (own(), hints()));
  }
  vim.schedule(restore);
  return restore;
}

export function withFreeKeys(body: () => void): void {
  const restore = lift();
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
    if (live[ZERO]) vim.api.nvim_buf_call(buf, () => void lift());
  });
}

let watching = false;

export function watch(): void {
  if (watching) return;
  watching = true;
  const restores = new LuaMap<LivePlugin, () => void>();
  beginListeners.push((plugin) => {
    if (plugin.planned.shipped) return;
    if (looks(plugin)) restores.set(plugin, lift());
    if (plugin.name === ZERO) beforeAttaching();
  });
  // The config may use it before it loads.
  beforeAttaching();
  onLoad((plugin) => restores.get(plugin)?.());
}
