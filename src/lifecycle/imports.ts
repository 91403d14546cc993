// A plugin that specs import from has to be installed before they can be read, and they may name more to install.
import { exists } from "../base/fs";
import * as paths from "../base/paths";
import { ran } from "../config/sources";
import { installedNames } from "../manager/registry";
import defer * as reloading from "./reload";

/** Makes the plan anew if such a plugin has arrived, and returns whether one had. */
export function followImports(): boolean {
  const installed = installedNames();
  const ships = (name: string): boolean => exists(`${paths.pluginRoot()}/${name}/lazy.lua`);
  if (!ran.awaited.some((name) => installed.has(name)) && !ran.packaged.some((name) => ships(name))) return false;
  reloading.reload();
  return true;
}
