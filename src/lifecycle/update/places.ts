// Where updates keep their things. init.lua and bin/floe know the journal and the rescue code by these names too.
import * as paths from "../../base/paths";

const folder = `${paths.data}/floe/update`;

export const HISTORY = `${folder}/generations.json`;
export const JOURNAL = `${folder}/journal.json`;
export const RESCUE = `${folder}/rescue`;
export const KEPT = `${folder}/kept`;
export const TRIAL = `${folder}/trial`;
