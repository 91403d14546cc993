// Faults are injected at an update's nth call of git, by a stand-in that otherwise runs the real one.
import { execFile, execFileSync, spawnSync } from "node:child_process";
import * as fs from "node:fs";
import { join } from "node:path";
import { promisify } from "node:util";
import { describe, expect, test } from "vitest";
import { provided, upstream } from "../../support/home.ts";
import { thinned } from "../../support/seeds.ts";
import { Installation, wholly } from "./support.ts";

const PATIENCE = 400_000;
const canMount = spawnSync("unshare", ["-rm", "mount", "-t", "tmpfs", "tmpfs", "/mnt"]).status === 0;

function seeded(seed) {
  return (limit) => (seed = (seed * 48271) % 2147483647) % limit;
}

/** An installation with an update waiting, which can be put back after each fault. */
function waitingUpdate(manager) {
  const home = new Installation(manager);
  home.releaseAll("two");
  const [saved, log] = [join(home.base, "saved"), join(home.base, "calls")];
  execFileSync("cp", ["-a", home.dir, saved]);

  /** `around` is a shell script in which `update` runs the update. */
  function updateWith(call, fault, around = "update") {
    fs.rmSync(home.dir, { recursive: true, maxRetries: 10 });
    execFileSync("cp", ["-a", saved, home.dir]);
    home.write(log, "");
    home.program(
      "git",
      `[ -e '${home.updates}/journal.json' ] && phase=switch || phase=trial
       echo "$phase $*" | head -n 1 >> '${log}'
       if [ "$(wc -l < '${log}')" -ge ${call} ] && mkdir "$ONCE" 2>/dev/null; then ${fault}; fi
       exec /usr/bin/git "$@"`,
    );
    const script = `update() { sh -c 'UPDATE=$$ exec "$0" update' '${home.config}/bin/floe'; }\n${around}`;
    const env = { ONCE: join(fs.mkdtempSync(join(home.base, "fault-")), "once") };
    const command = around === "update" ? ["sh", "-c", script] : ["unshare", "-rm", "sh", "-c", script];
    const result = home.run(command[0], command.slice(1), { env, cwd: home.base });
    fs.rmSync(join(home.bin, "git"));
    return result;
  }

  expect(updateWith(1, ":").status).toBe(0);
  const calls = home.read(log).trim().split("\n");
  const where = (pattern) => calls.flatMap((line, index) => (pattern.test(line) ? [index + 1] : []));
  return { home, updateWith, where };
}

/** Returns the version that the editor is wholly on. */
async function settled(home) {
  const versions = await home.running();
  expect(versions).toEqual(wholly(versions[0]));
  expect(home.exists(join(home.updates, "journal.json"))).toBe(false);
  expect(home.generations().find(({ current }) => current)?.id ?? 1).toBe(versions[0] === "one" ? 1 : 2);
  return versions[0];
}

describe.each([
  ["lazy", 7],
  ["pack", 11],
])("under %s", (manager, seed) => {
  const managed = manager === "lazy" ? upstream : test;

  managed(
    "an update killed at any of 20 seeded points leaves the editor wholly on one generation",
    async () => {
      const { home, updateWith, where } = waitingUpdate(manager);
      const random = seeded(seed);
      const draw = (pool, amount) => Array.from({ length: amount }, () => pool.splice(random(pool.length), 1)[0]);
      const kill = "kill -9 $UPDATE";
      // As after a power cut: git dies too, with its lock held and files gone.
      const torn = `${kill}; : > "$2/.git/index.lock"; rm -f "$2"/lua/*.lua "$2"/lua/floe/boot.lua; exit 1`;
      const points = [
        ...draw(
          where(/^trial/).filter((call) => call < where(/^switch/)[0]),
          6,
        ).map((call) => [call, `${kill}; exit 1`, "one"]),
        ...draw(where(/^switch/), 12).map((call) => [
          call,
          random(2) ? `${kill}; exit 1` : `/usr/bin/git "$@"; ${kill}; exit`,
          "two",
        ]),
        ...where(/^switch.* checkout --quiet/)
          .slice(-2)
          .map((call) => [call, torn, "two"]),
      ];
      expect(points).toHaveLength(20);
      for (const [index, [call, fault, version]] of thinned(points, ([, fault]) => fault === torn).entries()) {
        expect(updateWith(call, fault).status, `call ${call}`).toBe(137);
        expect(await settled(home), `call ${call}: ${fault}`).toBe(version);
        if (index === 0) expect(home.succeeds("update")).toContain("Now on generation 2");
      }
      home.succeeds("rollback");
      expect(await settled(home)).toBe("one");
    },
    PATIENCE,
  );

  managed(
    "a write that fails during the switch undoes it",
    async () => {
      const { home, updateWith, where } = waitingUpdate(manager);
      const failure = `/usr/bin/git "$@"; : > "$2/$(/usr/bin/git -C "$2" ls-files lua | head -n 1)"; echo "No space left on device" >&2; exit 128`;
      for (const call of where(/^switch.* checkout --quiet/)) {
        const result = updateWith(call, failure);
        expect(result).toMatchObject({ status: 1, stderr: expect.stringMatching(/undone: No space left/) });
        expect(await settled(home)).toBe("one");
      }
    },
    PATIENCE,
  );
});

test.skipIf(!canMount)(
  "[mount] a disk that fills up at any stage leaves the editor wholly on one generation",
  async () => {
    const { home, updateWith, where } = waitingUpdate("pack");
    const onSmallDisk = `mv "$HOME" before && mkdir "$HOME" && mount -t tmpfs -o size=32m tmpfs "$HOME" || exit 99
      cp -a before/. "$HOME"; update; status=$?
      rm -f "$HOME/filler"; cp -a "$HOME" after; umount -l "$HOME"; rm -rf "$HOME" before; mv after "$HOME"; exit $status`;
    const calls = [
      ...where(/read-tree/).slice(0, 2),
      where(/update-ref/)[0],
      ...where(/^switch.* (checkout|update-index)/),
    ];
    for (const call of calls) {
      const result = updateWith(call, `cat /dev/zero > "$HOME/filler" 2>/dev/null`, onSmallDisk);
      expect(result.status, `call ${call}: ${result.stderr}`).toBe(1);
      expect(home.exists(join(home.updates, "journal.json")), result.stderr).toBe(false);
      expect(await settled(home)).toBe("one");
    }
    home.succeeds("update");
    expect(await settled(home)).toBe("two");
  },
  PATIENCE,
);

test("an editor that starts during a switch waits for it", async () => {
  const home = new Installation("pack");
  home.releaseAll("two");
  const [reached, gate] = [join(home.base, "reached"), join(home.base, "gate")];
  home.program(
    "git",
    `if [ "$2" = '${home.config}' ] && [ -e '${home.updates}/journal.json' ] && mkdir '${reached}' 2>/dev/null; then
       for _ in $(seq 900); do [ -e '${gate}' ] && break; sleep 0.1; done
     fi
     exec /usr/bin/git "$@"`,
  );
  const updating = promisify(execFile)(join(home.config, "bin/floe"), ["update"], { env: home.env });
  await expect.poll(() => home.exists(reached), { timeout: 90_000 }).toBe(true);
  const started = promisify(execFile)(
    provided.nvim,
    ["--headless", "--cmd", `call writefile([], '${gate}')`, "+lua io.write(entry, release, beta)", "+quit"],
    { env: home.env },
  );
  expect((await started).stdout).toBe("twotwotwo");
  expect((await updating).stdout).toContain("Now on generation 2");
  expect(await settled(home)).toBe("two");
});
