/** How deeply the tables in `Ice` may nest. */
export const MAX_DEPTH = 32;

const MIB = 1024 * 1024;

/** The sizes and depths up to which Floe reads each kind of file. docs/troubleshooting.md states them. */
export const LIMITS = {
  lua: { bytes: 4 * MIB },
  project: { bytes: MIB },
  lock: { bytes: MIB, depth: 8, entries: 2000 },
  choices: { bytes: MIB, depth: 8 },
  /** Sessions, generations and the rest of what Floe writes itself. */
  stored: { bytes: 32 * MIB, depth: 32 },
  snippets: { bytes: 4 * MIB, depth: 16, allBytes: 8 * MIB, entries: 50000, bodyBytes: 64 * 1024, placeholders: 32 },
  /** How many mistakes of one file are told one by one. */
  problems: 20,
};

/** After so many failed statements, the rest of a Lua file is given up. */
export const MOST_FAILURES = 500;
