import type { Dict } from "../../base/table";

/** The user's settings that say where things are. They are recorded, since a rollback runs none of the user's files. */
export interface Places {
  plugins: string;
  lock: string;
  tools: string;
}

export interface Generation {
  id: number;
  /** The generation that this one was reached from. */
  parent?: number;
  time: number;
  floe: string;
  branch?: string;
  plugins: Dict<string>;
  /** The plugins that have a `build`. */
  built: string[];
  parsers: Dict<string>;
  tools: Dict<string>;
  /** The text of the user's lock file, if there was one. */
  lock?: string;
  places: Places;
}

export interface History {
  /** The checkout that it is about. Those that are no config folder share one data folder. */
  root: string;
  current?: number;
  generations: Generation[];
}

/** Where an update or a rollback says what it does. */
export interface Reporter {
  /** A line of the result. */
  print(this: void, line: string): void;
  /** A line about work under way. */
  progress(this: void, line: string): void;
}
