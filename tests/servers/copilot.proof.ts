// GitHub's real server, which is started only where it has no network.
import { spawnSync } from "node:child_process";
import { join } from "node:path";
import { test } from "vitest";
import { ATTACHED, expectOneNotice } from "../support/languages.ts";
import { Home } from "../support/home.ts";

const CUT_OFF = ["--net", "--map-root-user"];

test.skipIf(spawnSync("unshare", [...CUT_OFF, "true"]).status !== 0)(
  "[unshare] Copilot attaches, and asks for a sign-in",
  async () => {
    const custom = "Ice.modules.copilot.enabled = true\nIce.lazy.install = { missing = false }";
    const home = new Home({ custom, mirror: "file:///none/{owner}/{repo}" });
    const server = join(
      import.meta.dirname,
      `node_modules/@github/copilot-language-server-linux-${process.arch}/copilot-language-server`,
    );
    home.program("copilot-language-server", `exec unshare ${CUT_OFF.join(" ")} '${server}' "$@"`);
    const editor = await home.open([home.write("a.txt", "text\n")]);
    await editor.poll(ATTACHED).toEqual(["copilot"]);
    await editor.keys("A ");
    await expectOneNotice(editor, /needs you to sign in/);
    await editor.sees("Copilot signed out");
  },
);
