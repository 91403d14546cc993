import { isInstalled, Picker } from "../../../../src/api";
import type { Backend } from "./backend";
import defer * as serving from "./serve";

/** A provider's exports. `plugin` is its `Ice.plugins` key. Nothing of it is loaded until a list is asked for. */
export function offer(plugin: string | undefined, backend: () => Backend): Picker {
  const shown = (): Backend | undefined => (serving.canShow(backend()) ? backend() : undefined);
  return {
    isInstalled: () => plugin === undefined || isInstalled(plugin),
    open: (list, options) => serving.open(backend(), list, options),
    showPlaces: (title, places) => shown()?.showPlaces(title, places) === true,
    showTabs: (names, first, rowsOf) => shown()?.showTabs?.(names, first, rowsOf) === true,
    select: (items, question, done) => items.length > 0 && shown()?.select?.(items, question, done) === true,
  };
}
