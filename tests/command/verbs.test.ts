import { createHash } from "node:crypto";
import { mkdirSync, readdirSync, renameSync, symlinkSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { cache } from "../../scripts/environment.ts";
import { debian, Home, provided, upstream, upstreamMirror } from "../support/home.ts";

test("--help lists the verbs, and wrong usage exits 2", () => {
  const home = new Home();
  const help = home.floe("--help");
  expect(help.status).toBe(0);
  for (const verb of ["try", "init", "sync", "modules", "check", "doctor"]) expect(help.stdout).toContain(`  ${verb}`);
  expect(home.floe("sync", "--help")).toMatchObject({ status: 0, stdout: expect.stringContaining("--only") });
  for (const [words, cause] of [
    [["nonesuch"], "no verb"],
    [["sync", "--only", "cake"], '"cake"'],
    [["modules", "--yaml"], "--yaml"],
    [["check", "extra"], '"extra"'],
    [["run"], "needs an argument"],
  ]) {
    expect(home.floe(...words)).toMatchObject({ status: 2, stdout: "", stderr: expect.stringContaining(cause) });
  }
  expect(home.floe().status).toBe(2);
});

test("check prints file:line: message, and exits 1 if there is a problem", () => {
  const home = new Home();
  expect(home.floe("check").status).toBe(0);
  const file = home.custom("init.lua", "\nIce.modules.mine = { config = function()\n  error('late') end }");
  expect(home.floe("check")).toMatchObject({ status: 1, stdout: `${file}:3: module mine: late\n` });
  expect(JSON.parse(home.floe("check", "--json").stdout)).toEqual([{ file, line: 3, message: "module mine: late" }]);
});

test("modules lists name, kind and enabled, whatever the custom file prints", () => {
  const rows = JSON.parse(
    new Home({ custom: "print('noise'); Ice.modules.mine = {}" }).floe("modules", "--json").stdout,
  );
  expect(rows).toContainEqual(expect.objectContaining({ name: "python", kind: "lang", enabled: false }));
  expect(rows).toContainEqual({ name: "mine", kind: "feature", enabled: true });
});

test("doctor runs each tool, and says what a missing or broken one costs", async () => {
  const home = new Home({ custom: "Ice.lsp.pyright.enabled = true" });
  home.program("black", "echo 'pyenv: black: command not found' >&2; exit 127");
  home.program("stylua", "echo stylua 9.9");
  const { stdout, status } = home.floe("doctor");
  expect(status).toBe(0);
  expect(stdout).toMatch(/ok +stylua.*9\.9/);
  expect(stdout).toMatch(
    /warn .*black does not run \(pyenv: black: command not found\), so nothing is formatted with black\n +Put it on PATH/,
  );
  expect(stdout).toContain("pyright-langserver is missing, so pyright cannot start");
  const editor = await home.open([], { height: 150 });
  await editor.command("IceHealth");
  await editor.sees("pyright-langserver is missing");
});

test(":Floe completes verbs, flags and values", async () => {
  const editor = await new Home().open();
  const complete = (line) => editor.get("vim.fn.getcompletion(..., 'cmdline')", line);
  expect(await complete("Floe doc")).toEqual(["doctor"]);
  expect(await complete("Floe sync --o")).toEqual(["--only"]);
  expect(await complete("Floe sync --only p")).toEqual(["plugins", "parsers"]);
});

upstream("sync installs and waits, into the data of the config folder that it lives in", () => {
  const home = new Home({ mirror: upstreamMirror, appname: "other" });
  delete home.env.NVIM_APPNAME;
  expect(home.floe("sync", "--only", "plugins")).toMatchObject({
    status: 0,
    stderr: expect.stringContaining("telescope.nvim: installed"),
  });
  const rows = JSON.parse(home.floe("plugins", "--json").stdout);
  expect(rows.filter((row) => row.source !== "floe" || row.commit !== row.pin)).toEqual([]);
  expect(readdirSync(home.pluginRoot)).toHaveLength(rows.length);
});

/** Moves the home's Floe out of the config folder, and puts another config there. */
function besideOldConfig(home) {
  const checkout = join(home.dir, "floe checkout");
  home.commit(home.config);
  home.git(home.config, "remote", "add", "origin", "https://example.invalid/floe.git");
  renameSync(home.config, checkout);
  home.write(join(home.config, "init.lua"), "error('the old config ran')");
  return checkout;
}

debian("try with no terminal says what loaded from where, and leaves the user's config alone", () => {
  const home = new Home();
  const checkout = besideOldConfig(home);
  mkdirSync(join(home.dir, ".cache/floe"), { recursive: true });
  symlinkSync(join(cache, "debian-plugins"), join(home.dir, ".cache/floe/debian-plugins"));
  const { status, stdout } = home.run(join(checkout, "bin/floe"), ["try", "a.txt"]);
  expect(stdout).toMatch(/which-key\.nvim +system .* VeryLazy/);
  expect(stdout).toMatch(/hop\.nvim +absent/);
  expect(status).toBe(0);
  expect(readdirSync(home.config)).toEqual(["init.lua"]);
  expect(home.exists(home.data)).toBe(false);
  expect(home.git(checkout, "status", "--porcelain")).toBe("");
});

test("init moves an existing config to a dated backup, and clones Floe in its place", async () => {
  const home = new Home({ custom: "vim.g.mine = true" });
  const checkout = besideOldConfig(home);
  expect(home.run(join(checkout, "bin/floe"), ["init"]).status).toBe(0);
  const backups = readdirSync(join(home.dir, ".config")).filter((name) => name !== "nvim");
  expect(backups).toEqual([expect.stringMatching(/^nvim\.backup-\d{4}-\d\d-\d\d/)]);
  expect(home.read(join(home.dir, ".config", backups[0], "init.lua"))).toContain("the old config");
  expect(home.git(home.config, "remote", "get-url", "origin")).toBe("https://example.invalid/floe.git");
  expect(await (await home.open()).get("vim.g.mine")).toBe(true);
  expect(home.floe("init").stdout).toContain("already");
});

test("try with no terminal and no network gives the cause once, on a line of its own", () => {
  const home = new Home({ mirror: "file:///nonesuch/{owner}+{repo}" });
  notDebian(home);
  const { status, stdout, stderr } = home.floe("try");
  expect(stderr).toMatch(/^Floe: \d+ plugins not installed \(.*nonesuch.*\n$/);
  expect(stdout).toMatch(/^Floe in /);
  expect(stdout).toMatch(/^hop\.nvim +absent +- +- +-$/m);
  expect(stdout).not.toContain("nonesuch");
  expect(status).toBe(0);
});

test.each(["0.7.2", "0.11.5", "0.11.0-dev+1"])("Neovim %s in FLOE_NVIM is refused, and never started", (version) => {
  const home = new Home();
  home.env.FLOE_NVIM = home.program("old", `echo "$*" >> "${home.base}/calls"; echo NVIM v${version}`);
  for (const verb of ["doctor", "try", "rollback"]) {
    const stderr = `floe: Floe needs Neovim 0.12 or later; this is ${version}. FLOE_NVIM names it: ${home.env.FLOE_NVIM}\n`;
    expect(home.floe(verb)).toMatchObject({ status: 1, stdout: "", stderr });
  }
  expect(home.read(join(home.base, "calls"))).toBe("--version\n".repeat(3));
});

function notDebian(home) {
  home.program("grep", `case "$*" in *ID=debian*) exit 1 ;; esac; exec /bin/grep "$@"`);
}

/** curl is a stand-in that records the address, and hands over a release whose nvim runs the real one. */
function withoutNeovim() {
  const home = new Home();
  delete home.env.FLOE_NVIM;
  delete home.env.FLOE_OFFLINE;
  const archive = join(home.base, "release.tar.gz");
  const program = `#!/bin/sh\ntouch "${home.base}/ran"\nexec "${provided.nvim}" "$@"\n`;
  home.write(join(home.base, "release/nvim-x/bin/nvim"), program, 0o755);
  home.run("tar", ["-czf", archive, "-C", join(home.base, "release"), "nvim-x"]);
  home.program("curl", `echo "$4" >> "${home.base}/urls"; cp "${archive}" "$3"`);
  home.program("nvim", "echo NVIM v0.9.5");
  notDebian(home);
  return { home, digest: createHash("sha256").update(home.read(archive, null)).digest("hex") };
}

test("away from Debian, Neovim comes from its official release into the cache", () => {
  const { home, digest } = withoutNeovim();
  const script = join(home.config, "scripts/provide.sh");
  home.write(script, home.read(script).replace(/\b[0-9a-f]{64}\b/g, digest));
  for (let run = 0; run < 2; run++) expect(home.floe("--help").status).toBe(0);
  expect(home.read(join(home.base, "urls"))).toMatch(
    /^https:\/\/github\.com\/neovim\/neovim\/releases\/download\/v0\.12\.\d+\/nvim-\w+-\w+\.tar\.gz\n$/,
  );
});

test.each(["Linux x86_64", "Linux aarch64", "Darwin x86_64", "Darwin arm64"])(
  "on %s, a release with another digest is neither run nor kept",
  (system) => {
    const { home, digest } = withoutNeovim();
    home.program("uname", `case $1 in -s) echo ${system.replace(" ", " ;; -m) echo ")} ;; esac`);
    const { status, stderr } = home.floe("--help");
    expect(stderr).toMatch(new RegExp(`its SHA-256 is ${digest}, not [0-9a-f]{64}\n$`));
    expect(status).toBe(1);
    expect(home.exists(join(home.base, "ran"))).toBe(false);
    expect(readdirSync(join(home.dir, ".cache/floe"))).toEqual([]);
  },
);
