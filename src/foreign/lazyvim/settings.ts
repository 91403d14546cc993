// What the user's specs have asked of LazyVim.
import type { Dict } from "../../base/table";

interface Asked {
  /** There is a spec for LazyVim itself, so the others were written to add to its. */
  whole: boolean;
  extras: string[];
  /** The plugins that extras and the theme bring. */
  plugins: string[];
  options: Dict<unknown>;
  theme?: string;
}

const byIce = setmetatable(new LuaMap<object, Asked>(), { __mode: "k" });

/** A reload starts again, with a new `Ice.plugins`. */
export function asked(): Asked {
  if (!byIce.has(Ice.plugins)) byIce.set(Ice.plugins, { whole: false, extras: [], plugins: [], options: {} });
  return byIce.get(Ice.plugins) as Asked;
}
