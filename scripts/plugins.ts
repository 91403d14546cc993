// Fills the cache that the upstream-plugin tests read: each pinned commit, by git, with nothing built.
// Exits with 1 if a pin cannot be fetched, and with 75 (EX_TEMPFAIL) if none can, which .ci/run lets pass.
import { isCached, pins } from "./environment.ts";
import { fillCache, outOfReach } from "./upstream.ts";

const repos = Object.keys(pins);
const cached = (): number => repos.filter((repo) => isCached(repo)).length;

if (cached() < repos.length) {
  const reason = outOfReach();
  if (reason !== undefined) {
    console.error(`The plugins are out of reach: ${reason}`);
    process.exitCode = 75;
  } else if (!fillCache()) process.exitCode = 1;
}
console.log(`${cached()} of ${repos.length} repositories are in the cache`);
