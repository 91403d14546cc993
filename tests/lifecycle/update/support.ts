import * as fs from "node:fs";
import { join } from "node:path";
import { expect } from "vitest";
import { BARE } from "../../support/fixtures.ts";
import { Home } from "../../support/home.ts";

/** Floe cloned from a local remote, on release "one", with the plugins alpha and beta pinned and installed. */
export class Installation extends Home {
  constructor(manager, custom = "", options = {}) {
    super(options);
    this.mirror = this.ownMirror();
    this.remote = join(this.base, "remote");
    this.updates = join(this.data, "floe/update");
    this.lock = join(this.config, "lua/custom/lazy-lock.json");
    fs.renameSync(this.config, this.remote);
    this.shipped = {
      init: this.read(join(this.remote, "lua/floe/init.lua")),
      entry: this.read(join(this.remote, "init.lua")),
    };
    this.first = this.releaseAll("one");
    this.git(this.base, "clone", "--quiet", this.remote, this.config);
    this.settings = `${BARE}
      Ice.manager = "${manager}"
      Ice.modules.lazy.enabled = Ice.manager == "lazy"
      Ice.plugins.alpha = { "test/alpha", cmd = "Alpha", opts = {} }
      Ice.plugins.beta = { "test/beta", opts = {} }
      ${custom}\n`;
    this.custom("init.lua", this.settings);
    this.succeeds("sync", "--only", "plugins");
  }

  /** Commits a version of a plugin to its remote. */
  publish(name, version, extra = "", files = {}) {
    const dir = join(this.mirror, `test+${name}`);
    for (const file of fs.existsSync(dir) ? fs.readdirSync(dir) : [])
      if (file.startsWith("only-in")) fs.rmSync(join(dir, file));
    return this.commit(dir, {
      [`lua/${name}.lua`]: `return { setup = function() _G.${name} = "${version}"; ${extra} end }`,
      [`only-in-${version}.txt`]: version,
      ...files,
    });
  }

  /** Commits a release that says its name in init.lua and in lua/floe, and pins these plugins. */
  release(name, commits = {}, files = {}) {
    const pins = JSON.parse(this.read(join(this.remote, "pins.json")));
    for (const [key, commit] of Object.entries(commits)) pins[`test/${key}`] = { branch: "main", commit };
    return this.commit(this.remote, {
      "pins.json": JSON.stringify(pins),
      "init.lua": `_G.entry = "${name}"\n${this.shipped.entry}`,
      "lua/floe/init.lua": `_G.release = "${name}"\n${this.shipped.init}`,
      [`notes/${name}.txt`]: name,
      ...files,
    });
  }

  /** A release with a new commit of both plugins. */
  releaseAll(name) {
    return this.release(name, { alpha: this.publish("alpha", name), beta: this.publish("beta", name) });
  }

  succeeds(...args) {
    const result = this.floe(...args);
    expect(result.status, result.stdout + result.stderr).toBe(0);
    return result.stdout;
  }

  fails(...args) {
    const result = this.floe(...args);
    expect(result.status, result.stdout + result.stderr).toBe(1);
    return result.stderr;
  }

  generations() {
    return JSON.parse(this.succeeds("generations", "--json"));
  }

  disconnect() {
    for (const folder of [this.mirror, this.remote]) fs.renameSync(folder, `${folder}.gone`);
    this.env.FLOE_OFFLINE = "1";
  }

  /** Starts the editor, checks that all is well, and returns the versions of init.lua, lua/floe, alpha and beta. */
  async running() {
    const editor = await this.open();
    await editor.command("lua require('floe.manager.registry').load('alpha')");
    const versions = await editor.get("{ _G.entry, _G.release, _G.alpha, _G.beta }");
    expect(await editor.problems()).toEqual([]);
    expect(await editor.messages()).toBe("");
    await editor.quit();
    for (const dir of [this.config, join(this.pluginRoot, "alpha"), join(this.pluginRoot, "beta")])
      expect(this.git(dir, "status", "--porcelain")).toBe("");
    return versions;
  }
}

export const wholly = (version) => [version, version, version, version];
