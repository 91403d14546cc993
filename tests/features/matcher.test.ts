// blink.cmp's compiled matcher cannot be had from npm or Debian, so a library that only loads stands in for its download.
import { createHash } from "node:crypto";
import { readdirSync, rmSync } from "node:fs";
import { join } from "node:path";
import { expect } from "vitest";
import { upstream } from "../support/home.ts";
import { onlineHome } from "../support/installs.ts";

upstream(
  "the matcher is fetched beside the typing, kept only if sound, and never with a mirror or offline",
  async () => {
    const { home, network } = await onlineHome({ plugins: true, custom: "Ice.modules.lsp.enabled = false" });
    home.program("git", `case "$*" in *describe*) echo v1.0.0 ;; *) exec /usr/bin/git "$@" ;; esac`);
    const matchers = join(home.data, "floe/matchers");
    const library = home.write(
      join(home.base, `network/web/${process.arch === "x64" ? "x86_64" : "aarch64"}-unknown-linux-gnu.so`),
      "",
    );
    home.run("cc", [
      "-shared",
      "-o",
      library,
      home.write("stub.c", "int luaopen_blink_cmp_fuzzy(void *state) { return 0; }"),
    ]);
    const kept = () =>
      home.exists(matchers) ? readdirSync(matchers, { recursive: true }).filter((name) => /\.so(\.|$)/.test(name)) : [];
    async function type(env) {
      const editor = await home.open([home.write("words", "greeting\n")], { env });
      await editor.keys("ogre");
      await editor.sees(/greeting[^]*greeting/);
      await editor.expectClean();
    }

    for (const env of [{ FLOE_OFFLINE: "1" }, { FLOE_MIRROR: network.mirror }]) await type(env);
    network.faults({ match: "sha256", fault: "stall" });
    expect(network.requests()).toEqual([]);
    await type();
    network.faults();
    const sound = createHash("sha256").update(home.read(library, null)).digest("hex");
    for (const [sum, count] of [
      ["0".repeat(64), 0],
      [sound, 1],
    ]) {
      rmSync(matchers, { recursive: true });
      home.write(`${library}.sha256`, `${sum}  name\n`);
      await type();
      await expect.poll(() => network.requests().join()).toMatch(/v1\.0\.0\/[\w-]+\.so$/);
      await expect.poll(() => kept().map((name) => name.slice(-3))).toEqual(Array(count).fill(".so"));
    }
  },
);
