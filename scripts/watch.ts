// Compiles each file as it is saved. The annotations and references are left to `npm run build:lua`.
// It polls, since Node's recursive watcher on Linux loses a file that an editor saves by renaming.
import { spawn } from "node:child_process";
import { once } from "node:events";
import { existsSync } from "node:fs";
import { join, relative } from "node:path";
import { setImmediate, setTimeout } from "node:timers/promises";
import { root, script } from "./environment.ts";
import { Rebuilder } from "./lua/rebuild.ts";

const PAUSE = 250;

// In a process of its own, so that a save is answered meanwhile. What it writes is then noticed like any save.
const generate = () => once(spawn(process.execPath, script("generate.ts"), { cwd: root, stdio: "inherit" }), "exit");

// Nothing compiles without the generated types. Otherwise they are renewed in the loop, which misses no save meanwhile.
if (!existsSync(join(root, "src/model/generated/kinds.ts"))) await generate();
const rebuilder = new Rebuilder(root);
rebuilder.look();
console.log("Watching src, modules and types.");

let saved: string[] = [];
let [savedAt, lookedAt] = [performance.now(), performance.now()];
let [busy, generating, mustGenerate] = [true, false, true];
for (;;) {
  if (performance.now() - lookedAt >= PAUSE) {
    const start = performance.now();
    const changed = rebuilder.look();
    if (changed.length > 0) [saved, savedAt, busy] = [changed, start, true];
    mustGenerate ||= changed.some((file) => !relative(root, file).includes("generated"));
    lookedAt = performance.now();
  }
  const done = rebuilder.step();
  if (done && done.complaints !== "") console.error(done.complaints.trimEnd());
  else if (done && (done.wrote || saved.includes(done.source)))
    console.log(`${relative(root, done.source)}: ${((performance.now() - savedAt) / 1000).toFixed(1)} s`);

  if (mustGenerate && !generating) {
    [generating, mustGenerate] = [true, false];
    // One more look, before anything is called up to date.
    void generate().then(() => ([generating, lookedAt] = [false, -PAUSE]));
  }
  if (!done && busy && !generating) {
    const failing = [...rebuilder.failing].map((file) => relative(root, file));
    console.log(failing.length > 0 ? `Not compiled: ${failing.join(", ")}` : "Up to date.");
    busy = false;
  }
  await (done ? setImmediate() : setTimeout(PAUSE));
}
