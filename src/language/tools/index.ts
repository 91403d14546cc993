// Programs: finding one, and having mason install one that is missing.
import { isOffline } from "../../base/state";
import { allHeld } from "../../trust/held";
import type { Need } from "./need";
import defer * as mason from "./mason";

export { masonRoot } from "../../base/paths";
export { findTool, forgiveMason, isPath, markBroken, mayRun, nodePackage, ownTool } from "./find";
export { gist, noteFailure, noteSuccess } from "./failures";
export { tryRunning } from "./soundness";
export { formatterNeed } from "./need";

/** Installs a missing program in the background and calls `arrived`, or says once why it cannot. */
export function request(need: Need, arrived?: () => void): void {
  // The project has a copy that waits for trust, and the user has been told of that.
  const waits = allHeld().some(({ tool }) => tool === need.bin);
  mason.request(waits ? { ...need, quiet: true } : need, arrived);
}

/** Has a package that `:Mason` installs come alive. */
export function watchInstalls(): void {
  if (isOffline()) mason.forgetRegistries();
  mason.watchInstalls();
}
