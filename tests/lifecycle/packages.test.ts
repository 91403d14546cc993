// The npm package, from a tarball and from a git URL, outside the checkout.
import { cpSync, rmSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { Home, root } from "../support/home.ts";
import { BARE } from "../support/installs.ts";

test.each(["tarball", "git URL"])("from a %s, floe works, and its init can be updated and rolled back", async (way) => {
  const home = new Home();
  const source = join(home.base, "source");
  cpSync(home.config, source, { recursive: true });
  for (const file of ["COMMIT", "scripts/stamp.sh"]) cpSync(join(root, file), join(source, file));
  rmSync(home.config, { recursive: true });
  function npm(cwd, ...args) {
    const result = home.run("npm", [...args, "--offline", "--no-update-notifier"], {
      cwd,
      env: { PATH: process.env.PATH },
    });
    expect(result, result.stderr).toMatchObject({ status: 0 });
  }
  function release(name) {
    const commit = home.commit(source, { "lua/floe/release.lua": `return "${name}"` });
    if (way === "tarball") npm(source, "pack", "--pack-destination", home.base);
    const { version } = JSON.parse(home.read(join(source, "package.json")));
    const from = way === "tarball" ? join(home.base, `floe-${version}.tgz`) : `git+file://${source}#${commit}`;
    npm(home.base, "install", "--global", "--prefix", join(home.base, "global"), from);
    return `Floe ${version} (${way === "tarball" ? commit.slice(0, 12) : "its package records no commit"})\n`;
  }
  const floe = (...args) => home.run(join(home.base, "global/bin/floe"), args);
  const running = () => home.read(join(home.config, "lua/floe/release.lua"));

  const first = release("one");
  expect(floe("--version").stdout).toBe(first);
  expect(floe("modules").stdout).toMatch(/picker +feature +on/);
  expect(floe("init").stdout).toContain("floe update");
  home.custom("init.lua", `${BARE}vim.g.mine = true`);
  expect(floe("update").stdout).toContain("Already up to date");

  const second = release("two");
  expect(floe("update").stdout).toContain("Now on generation 2");
  expect([running(), home.floe("--version").stdout]).toEqual(['return "two"', second]);
  expect(floe("rollback").status).toBe(0);
  expect(running()).toBe('return "one"');

  // As an earlier release's init has left it.
  rmSync(join(home.config, ".git"), { recursive: true });
  expect(home.floe("update").stderr).toContain("Run `floe init`");
  expect(floe("init").status).toBe(0);
  const editor = await home.open();
  expect([running(), await editor.get("vim.g.mine")]).toEqual(['return "two"', true]);
  await editor.expectClean();
});

test("a clone's version has its commit, and so has an archive of it, which npm takes from GitHub", () => {
  const home = new Home();
  cpSync(join(root, "COMMIT"), join(home.config, "COMMIT"));
  const commit = home.commit(home.config).slice(0, 12);
  home.run("sh", ["-c", `git -C '${home.config}' archive HEAD | tar -x`]);
  for (const floe of [join(home.config, "bin/floe"), "bin/floe"])
    expect(home.run(floe, ["--version"]).stdout).toMatch(new RegExp(`^Floe \\d+\\.\\d+\\.\\d+ \\(${commit}\\)\n$`));
});
