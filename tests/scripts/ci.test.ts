import * as fs from "node:fs";
import { join } from "node:path";
import { createLinter } from "actionlint";
import { expect, test } from "vitest";
import { parse } from "yaml";
import { root } from "../support/home.ts";
import { pinning } from "./support.ts";

/** The real .ci/run, fetching and testing for real, with its other steps left out. */
function setUp(tests) {
  const fixture = pinning(["me/apple"], {
    "scripts/dependencies.sh": "",
    "tests/servers/run.sh": "",
    "tests/a.test.ts": `import { test } from "vitest"; test("runs", () => {}); ${tests}`,
  });
  const { home } = fixture;
  for (const name of ["luacheck", "shellcheck"]) home.program(name, "");
  home.program(
    "npm",
    `case "$*" in
      *plugins) exec node --import tsx scripts/plugins.ts ;;
      test*) shift 2; exec node node_modules/vitest/vitest.mjs run "$@" ;;
    esac`,
  );
  return { ...fixture, run: () => home.run("bash", [".ci/run"]) };
}

const SKIPPED = `test.skip("needs a plugin", () => {});`;

test("with an empty cache, CI fetches the plugins, and a skip fails it", () => {
  const { run, cached, pinned } = setUp(SKIPPED);
  expect(run()).toMatchObject({
    status: 1,
    stdout: expect.stringContaining("Must not be skipped: tests/a.test.ts > needs a plugin"),
  });
  expect(cached("me/apple")).toBe(pinned("me/apple"));
});

test("a skip for want of rights is named, and passes", () => {
  const { run } = setUp(`test.skip("[mount] fills a disk", () => {});`);
  expect(run()).toMatchObject({
    status: 0,
    stdout: expect.stringContaining("This machine cannot run: tests/a.test.ts > [mount]"),
  });
});

test("where the plugins are out of reach, CI asks once, says so and passes", () => {
  const { home, mirror, run } = setUp(SKIPPED);
  fs.rmSync(mirror, { recursive: true });
  home.env.GIT_TRACE = join(home.base, "trace");
  expect(run()).toMatchObject({
    status: 0,
    stdout: expect.stringContaining("Passed without the tests that need the plugins"),
  });
  expect(home.read(home.env.GIT_TRACE).match(/built-in: git .*(ls-remote|fetch|clone)/g)).toHaveLength(1);
});

test("a pin that a reachable host does not have fails CI", () => {
  const { mirror, run } = setUp("");
  fs.rmSync(join(mirror, "me/apple"), { recursive: true });
  expect(run()).toMatchObject({ status: 1, stderr: expect.stringContaining("me/apple: ") });
});

test.each(fs.readdirSync(join(root, ".github/workflows")))(
  "%s passes actionlint, and its npm scripts exist",
  async (name) => {
    const text = fs.readFileSync(join(root, ".github/workflows", name), "utf8");
    const lint = async (source) => (await createLinter())(source, name).map(({ message }) => message);
    expect(await lint(text)).toEqual([]);
    expect(await lint(text.replace("runs-on", "run-on"))).not.toEqual([]);
    const { scripts } = JSON.parse(fs.readFileSync(join(root, "package.json"), "utf8"));
    for (const [, script] of text.matchAll(/npm run (?:--silent )?(\S+)/g)) expect(scripts).toHaveProperty([script]);
  },
);

test("the issue form requires `floe report`", () => {
  const { body } = parse(fs.readFileSync(join(root, ".github/ISSUE_TEMPLATE/bug.yml"), "utf8"));
  expect(body.find(({ id }) => id === "report")).toMatchObject({
    attributes: { label: expect.stringContaining("floe report") },
    validations: { required: true },
  });
});
