// Whatever is done to an install, doctor names it and sync mends it.
import { chmodSync, mkdirSync, readdirSync, rmSync, symlinkSync, truncateSync } from "node:fs";
import { join } from "node:path";
import { expect } from "vitest";
import { turnOn } from "../support/languages.ts";
import { upstream } from "../support/home.ts";
import { BARE, offerGrammars, onlineHome } from "../support/installs.ts";

const SEED = Number(process.env.FLOE_SEED ?? 16);
const gone = (path) => rmSync(path, { recursive: true });
const emptied = (path) => (gone(path), mkdirSync(path));

/** By the name under which doctor lists the thing. */
function harms(home, older) {
  const [plugin, site] = [join(home.pluginRoot, "one"), join(home.data, "site")];
  const [tool, parser] = [join(home.data, "mason/packages/greeter"), join(site, "parser/python.so")];
  const packs = join(plugin, ".git/objects/pack");
  return {
    one: [
      () => gone(plugin),
      () => emptied(plugin),
      () => gone(join(plugin, "lua")),
      () => gone(join(plugin, ".git")),
      () => truncateSync(join(plugin, "lua/one.lua")),
      () => truncateSync(join(plugin, ".git/HEAD")),
      () => readdirSync(packs).forEach((name) => gone(join(packs, name))),
      () => home.git(plugin, "checkout", "--quiet", older),
    ],
    greeter: [
      () => gone(tool),
      () => emptied(tool),
      () => gone(join(home.data, "mason/bin")),
      () => truncateSync(join(tool, "greeter")),
      () => chmodSync(join(tool, "greeter"), 0o644),
      () => home.write(join(tool, "greeter"), "#!/moved/away/python\n"),
      () => home.write(join(tool, "greeter"), "#!/bin/sh\nexec /moved/away/greeter\n"),
      () => (gone(tool), home.write(join(home.data, "mason/staging/greeter.lock"), "4194303")),
    ],
    python: [
      () => gone(parser),
      () => truncateSync(parser),
      () => truncateSync(parser, 8192),
      () => home.write(join(site, "parser-info/python.revision"), "older"),
      () => gone(join(site, "queries")),
      () => (gone(join(site, "queries/python")), symlinkSync("/moved/away", join(site, "queries/python"))),
      () => emptied(join(site, "queries/python")),
      () => emptied(join(site, "parser")),
    ],
  };
}

upstream(
  `every harm, in sets drawn from seed ${SEED}, is named by doctor and mended by sync`,
  async () => {
    const { home, network } = await onlineHome({ plugins: true });
    network.registry({ greeter: { script: "echo 1.0" } });
    const remote = join(network.repositories, "me+one");
    const [older] = ["return 1", "return 2"].map((text) => home.commit(remote, { "lua/one.lua": text }));
    const grammar = offerGrammars(home, network.repositories, "python");
    home.custom(
      "init.lua",
      `${BARE}${turnOn("tools", "lsp", "treesitter")}${grammar}
      Ice.modules.lua.enabled = false
      Ice.plugins.one = { "me/one" }
      Ice.modules.mine = { filetypes = { "python" }, parsers = { "python" }, lsp = { greeter = { cmd = { "greeter" } } } }`,
    );
    const warnings = () =>
      JSON.parse(home.floe("doctor", "--json").stdout)
        .filter(({ level }) => level === "warn" || level === "error")
        .map(({ message }) => /\b(one|greeter|python)\b/.exec(message)?.[1] ?? message);
    expect(home.floe("sync")).toMatchObject({ status: 0 });
    expect(warnings()).toEqual([]);

    let state = SEED;
    const draw = (list) => list.splice((state = (state * 48271) % 2147483647) % list.length, 1)[0];
    const all = harms(home, older);
    while (all.one.length > 0) {
      const done = Object.values(all).map(draw);
      for (const harm of done) harm();
      expect(warnings(), done.join("\n")).toEqual(["one", "greeter", "python"]);
      expect(home.floe("sync"), done.join("\n")).toMatchObject({ status: 0 });
      expect(warnings(), done.join("\n")).toEqual([]);
      expect(home.read(join(home.pluginRoot, "one/lua/one.lua"))).toBe("return 2");
      expect(home.run(join(home.data, "mason/bin/greeter"), []).stdout).toBe("1.0\n");
    }
    expect(await (await home.open(["a.py"])).get("vim.b.ts_highlight")).toBe(true);
  },
  400_000,
);
