// The system's own record of what an editor, and all that it starts, has run.
import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import { inject } from "vitest";

/** Opens an editor under strace. `started()` gives each program so far, as its path and its arguments. */
export async function openTraced(home, args) {
  const log = join(home.base, "strace.log");
  const trace = ["-f", "--seccomp-bpf", "-qq", "-xx", "-s", "4096", "-e", "trace=execve,execveat", "-e", "signal=none"];
  const editor = await home.open(args, { under: [inject("strace"), ...trace, "--successful-only", "-o", log] });
  const text = (hex) => Buffer.from(hex.replaceAll("\\x", ""), "hex").toString();
  function started() {
    const calls = readFileSync(log, "utf8")
      .split("\n")
      .filter((line) => line.includes("execve"));
    return calls.map((line) => {
      const [path, , ...rest] = [...line.matchAll(/"([^"]*)"/g)].map(([, hex]) => text(hex));
      return [path, ...rest];
    });
  }
  return { editor, started };
}

/** The processor time of all that a tracer watches, and who they are. */
function activity(tracer) {
  const rows = [];
  for (const pid of readdirSync("/proc").filter((name) => /^\d+$/.test(name))) {
    try {
      if (!readFileSync(`/proc/${pid}/status`, "utf8").includes(`TracerPid:\t${tracer}\n`)) continue;
      const fields = readFileSync(`/proc/${pid}/stat`, "utf8").split(") ").pop().split(" ");
      rows.push([pid, Number(fields[11]) + Number(fields[12])]);
    } catch {
      // It has just ended.
    }
  }
  return { who: rows.map(([pid]) => pid).join(), ticks: rows.reduce((sum, [, ticks]) => sum + ticks, 0) };
}

/** Waits until, for two seconds, no program has started or ended, and all together have hardly worked. */
export async function idle(editor) {
  for (let [before, calm] = [activity(editor.process.pid), 0]; calm < 4;) {
    await sleep(500);
    const now = activity(editor.process.pid);
    calm = now.who === before.who && now.ticks - before.ticks <= 3 ? calm + 1 : 0;
    before = now;
  }
}
