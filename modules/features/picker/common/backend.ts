// What each provider writes for its plugin.
import type { Picker, PickerList, PickerOptions } from "../../../../src/api";

/** The lists that a plugin is asked for. `symbols` are a server's here. */
export type Source = PickerList | "parsed_symbols";

export interface Backend extends Required<Pick<Picker, "showPlaces">>, Pick<Picker, "showTabs" | "select"> {
  /** Loads the plugin, and returns whether it can be used. */
  load(this: void): boolean;
  /** By now `word` has its `text`, and a list of git's has its repository as `cwd`. Returns false if there is no such list. */
  open(this: void, source: Source, options: PickerOptions): boolean;
}
