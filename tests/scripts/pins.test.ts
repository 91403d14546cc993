import * as fs from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { pins } from "../../scripts/environment.ts";
import { testsOf } from "../../scripts/pins/concerns.ts";
import { pinning } from "./support.ts";

/** A test that passes while the cached commit of the plugin says "good". */
const testOf = (name) => `
  import { execFileSync } from "node:child_process";
  import { appendFileSync } from "node:fs";
  import { expect, test } from "vitest";
  test("it works", () => {
    appendFileSync("ran", "${name} ");
    const dir = process.env.HOME + "/.cache/floe/upstream/me+${name}";
    expect(execFileSync("git", ["--git-dir", dir, "show", "HEAD:state"], { encoding: "utf8" })).toBe("good");
  });`;

function setUp() {
  const fixture = pinning(["saghen/blink.cmp", "me/apple", "me/pear"], {
    "modules/features/fruit.ts": `"me/apple"`,
    "tests/first.test.ts": testOf("apple"),
    "tests/second.test.ts": testOf("pear"),
  });
  const run = (...args) => fixture.home.run(process.execPath, ["--import", "tsx", "scripts/pins/index.ts", ...args]);
  return { ...fixture, run };
}

test("one pin moves, as one line, and only its tests run", () => {
  const { home, advance, pinned, cached, run } = setUp();
  const [text, old, pear] = [home.read("pins.json"), pinned("me/apple"), pinned("me/pear")];
  const [, tip] = [advance("me/apple"), advance("me/apple"), advance("me/pear")];
  const { status, stdout, stderr } = run("apple");
  expect(status, stderr).toBe(0);
  expect(stdout).toContain(
    `## Moved\n\n- me/apple: ${old.slice(0, 7)} to ${tip.slice(0, 7)}, 2 commits\n\nNothing broke. Tests passed: 1.`,
  );
  expect(home.read("pins.json")).toBe(text.replace(old, tip));
  expect([cached("me/apple"), pinned("me/pear"), home.read("ran")]).toEqual([tip, pear, "apple "]);
  expect(run("me/apple")).toMatchObject({ status: 0, stdout: "Nothing moved.\n" });
});

test("all pins move, and what broke is named with its pin", () => {
  const { advance, pinned, run } = setUp();
  const tips = [advance("me/apple"), advance("me/pear", "bad")];
  const { status, stdout } = run();
  expect(stdout).toContain(
    "## Broke\n\n- tests/second.test.ts, which concerns me/pear\n  - it works\n\nTests passed: 1.",
  );
  expect([status, pinned("me/apple"), pinned("me/pear")]).toEqual([1, ...tips]);
});

test("a dry run changes nothing, lists breaking commits, and takes blink.cmp only to a release", () => {
  const { home, mirror, advance, run } = setUp();
  const text = home.read("pins.json");
  home.git(join(mirror, "me/apple"), "commit", "--allow-empty", "--message", "feat(core)!: drop the peel");
  const [, release] = ["v1.9.0", "v1.10.0", "v1.11.0-rc1"].map((tag) => {
    const commit = advance("saghen/blink.cmp");
    home.git(join(mirror, "saghen/blink.cmp"), "tag", "--message", tag, tag);
    return commit;
  });
  const { status, stdout } = run("--dry-run");
  expect(stdout).toContain(`to ${release.slice(0, 7)}, 2 commits`);
  expect(stdout).toMatch(/me\/apple: .*, 1 commit\n {2}- \w+ feat\(core\)!: drop the peel/);
  expect([status, home.read("pins.json"), home.exists("ran"), home.exists("../.cache/floe")]).toEqual([
    0,
    text,
    false,
    false,
  ]);
});

test("a rewritten branch and a deleted repository keep their pins, and no test is said to pass", () => {
  const { home, mirror, advance, pinned, run } = setUp();
  const before = [pinned("me/apple"), pinned("saghen/blink.cmp")];
  home.git(join(mirror, "me/apple"), "commit", "--amend", "--message", "again");
  fs.rmSync(join(mirror, "saghen/blink.cmp"), { recursive: true });
  const tip = advance("me/pear");
  const { status, stdout } = run();
  expect(stdout).toMatch(/## Could not move\n\n- saghen\/blink.cmp: .+\n- me\/apple: main does not hold its pin/);
  expect(stdout).toContain("No test was run.");
  expect([status, pinned("me/pear"), pinned("me/apple"), pinned("saghen/blink.cmp")]).toEqual([1, tip, ...before]);
});

test("a wrong name or flag is refused, and so is a run offline", () => {
  const { home, run } = setUp();
  expect(run("blink")).toMatchObject({ status: 2, stderr: "No pin is called blink. Did you mean saghen/blink.cmp?\n" });
  expect(run("--all")).toMatchObject({ status: 2, stderr: expect.stringContaining("usage") });
  home.env.FLOE_OFFLINE = "1";
  expect(run()).toMatchObject({ status: 1, stderr: "The plugins are out of reach: FLOE_OFFLINE=1\n" });
});

test("every real pin has tests, and a patched or checked plugin has those", () => {
  expect(Object.keys(pins).filter((repo) => testsOf(repo).length === 0)).toEqual([]);
  expect(testsOf("stevearc/conform.nvim").join()).toContain("patches.test");
  for (const repo of ["mason-org/mason-registry", "neovim/nvim-lspconfig"])
    expect(testsOf(repo).join()).toContain("conformance.test");
  expect(testsOf("sainnhe/everforest").join()).not.toContain("conformance.test");
});
