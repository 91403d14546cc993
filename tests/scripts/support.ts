import * as fs from "node:fs";
import { join } from "node:path";
import { Home, root } from "../support/home.ts";

/** A home whose project is a checkout with Floe's real scripts, and these files. */
export function checkoutWith(files) {
  const home = new Home();
  for (const part of [".ci", "scripts", "tests/support/skips.ts"])
    fs.cpSync(join(root, part), join(home.project, part), { recursive: true });
  fs.symlinkSync(join(root, "node_modules"), join(home.project, "node_modules"));
  for (const [path, text] of Object.entries({ "package.json": `{ "type": "module" }`, ...files }))
    home.write(path, text);
  return home;
}

/** A checkout that pins one commit of each repository, in a mirror of its own. The last is pinned for tests only. */
export function pinning(repos, files = {}) {
  const home = checkoutWith(files);
  const mirror = join(home.base, "remote");
  delete home.env.FLOE_OFFLINE;
  home.env.FLOE_MIRROR = `file://${mirror}/{owner}/{repo}`;
  const advance = (repo, text = "good") => home.commit(join(mirror, repo), { state: text, name: repo });
  const entries = ["folke/lazy.nvim", ...repos].map((repo) => [repo, { branch: "main", commit: advance(repo) }]);
  const asFile = (rows) => `{\n${rows.map(([repo, pin]) => `  "${repo}": ${JSON.stringify(pin)}`).join(",\n")}\n}\n`;
  home.write("pins.json", asFile(entries.slice(0, -1)));
  home.write("tests/pins.json", asFile(entries.slice(-1)));
  const pinned = (repo) =>
    ({ ...JSON.parse(home.read("pins.json")), ...JSON.parse(home.read("tests/pins.json")) })[repo].commit;
  const cached = (repo) =>
    home.git(join(home.dir, ".cache/floe/upstream", repo.replace("/", "+")), "rev-parse", "HEAD");
  return { home, mirror, advance, pinned, cached };
}
