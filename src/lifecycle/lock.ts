// One sync, bundle, update or rollback at a time. Each process leaves a claim, and goes ahead if it sees no other.
import { list, makeDirectory, remove } from "../base/fs";
import * as paths from "../base/paths";
import { pause } from "../base/job";
import { always } from "../base/problems";
import { isRunning } from "../install/clone";

const CLAIMS = `${paths.data}/floe/update/claims`;

/** After a reboot, another process may have the number of the one that made the claim. */
function isLive(claim: string): boolean {
  const made = vim.uv.fs_stat(`${CLAIMS}/${claim}`)?.mtime.sec ?? 0;
  const pid = tonumber(claim);
  return pid !== undefined && made >= os.time() - vim.uv.uptime() - 2 && isRunning(pid);
}

let held = false;

/** Within the process that holds it, the lock may be taken again. */
export function withLock<T>(body: () => T): T {
  if (held) return body();
  const own = tostring(vim.uv.os_getpid());
  for (;;) {
    for (const claim of list(CLAIMS)) if (claim === own || !isLive(claim)) remove(`${CLAIMS}/${claim}`);
    makeDirectory(`${CLAIMS}/${own}`);
    if (list(CLAIMS).length === 1) break;
    remove(`${CLAIMS}/${own}`);
    pause(100 + (vim.uv.hrtime() % 97));
  }
  held = true;
  return always(() => ((held = false), remove(`${CLAIMS}/${own}`)), body);
}
