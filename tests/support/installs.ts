import { spawn } from "node:child_process";
import { once } from "node:events";
import { cpSync, realpathSync, unlinkSync } from "node:fs";
import { join } from "node:path";
import { expect, onTestFinished } from "vitest";
import { Home, root } from "./home.ts";

export const BARE = `for _, module in pairs(Ice.modules) do module.enabled = false end\nIce.manager = "pack"\n`;

/** A home with no mirror set, whose git and curl reach a server on loopback in the place of every host. */
export async function onlineHome(options) {
  const home = new Home(options);
  const [folder, repositories] = [join(home.base, "network"), home.ownMirror()];
  delete home.env.FLOE_MIRROR;
  home.write(join(folder, "faults"), "[]");
  home.write(join(folder, "log"), "");
  const server = spawn(process.execPath, [join(import.meta.dirname, "server.mjs"), folder, repositories]);
  onTestFinished(() => server.kill());
  const address = `http://127.0.0.1:${(await once(server.stdout, "data"))[0]}`;

  // Two seconds of silence stand for Floe's thirty.
  Object.assign(home.env, { GIT_ALLOW_PROTOCOL: "file:http", GIT_HTTP_LOW_SPEED_TIME: "2" });
  home.write(join(home.dir, ".gitconfig"), `[url "${address}/git/"]\n\tinsteadOf = https://github.com/\n`);
  home.program(
    "curl",
    `for word; do shift
      case $word in https://*) word=${address}/web/\${word#https://} ;; esac
      [ "$last" = --speed-time ] && word=2
      last=$word; set -- "$@" "$word"
    done
    exec /usr/bin/curl "$@"`,
  );
  for (const name of ["wget", "gh"]) home.program(name, "exit 1");

  const network = {
    repositories,
    mirror: `${address}/mirror/{owner}/{repo}`,
    faults: (...rules) => home.write(join(folder, "faults"), JSON.stringify(rules)),
    /** The requests since the last call. */
    requests() {
      const lines = home.read(join(folder, "log")).split("\n").slice(0, -1);
      home.write(join(folder, "log"), "");
      return lines;
    },
    /** Serves mason's registry. Each package is a script, by the name of its program. */
    registry(packages) {
      const web = (name, text) => home.write(join(folder, "web", name), text);
      const specs = Object.entries(packages).map(([name, { bin = name, script = "", source }]) => {
        web(bin, `#!/bin/sh\n${script}\n`);
        const download = { files: { [bin]: `https://downloads.invalid/${bin}` } };
        const lists = { licenses: [], languages: [], categories: [] };
        const about = { schema: "registry+v1", name, description: "", homepage: "", ...lists };
        return { ...about, source: source ?? { id: `pkg:generic/${name}@1.0.0`, download }, bin: { [bin]: bin } };
      });
      web("registry.json", JSON.stringify(specs));
      web("latest", JSON.stringify({ tag_name: "one" }));
      web("checksums.txt", "0  registry.json\n");
      const zip = ["-m", "zipfile", "-c", "registry.json.zip", "registry.json"];
      expect(home.run("python3", zip, { cwd: join(folder, "web"), env: process.env }).status).toBe(0);
    },
  };
  return { home, network };
}

/** Git fetches without end for a partial clone of a shallow repository. So each pinned tree gets a whole one, and its pin. */
export function servePlugins(home, repositories) {
  const pins = JSON.parse(home.read(join(home.config, "pins.json")));
  for (const [repo, pin] of Object.entries(pins)) {
    const folder = join(repositories, repo.replace("/", "+"));
    const objects = join(realpathSync(folder), "objects");
    unlinkSync(folder);
    home.git(".", "init", "--bare", `--initial-branch=${pin.branch}`, "--template=", folder);
    home.write(join(folder, "objects/info/alternates"), objects);
    pin.commit = home.git(folder, "commit-tree", "-m", "whole", `${pin.commit}^{tree}`);
    home.git(folder, "update-ref", "HEAD", pin.commit);
  }
  home.write(join(home.config, "pins.json"), JSON.stringify(pins));
}

/** Puts grammars, as npm ships them, among the repositories. Returns the lines that have the custom file ask for them. */
export function offerGrammars(home, repositories, ...names) {
  const lines = names.map((name) => {
    const folder = join(repositories, `tree-sitter+tree-sitter-${name}`);
    const parts = name === "typescript" ? ["typescript/src", "tsx/src", "common"] : ["src"];
    for (const part of parts)
      cpSync(join(root, `node_modules/tree-sitter-${name}`, part), join(folder, part), { recursive: true });
    const revision = home.commit(folder);
    const languages = name === "typescript" ? [name, "tsx"] : [name];
    return languages.map((each) => `parsers.${each}.install_info.revision = "${revision}"`).join("\n");
  });
  // Optimising would only make the tests slower.
  home.env.CFLAGS = "-O0";
  return `vim.api.nvim_create_autocmd("User", { pattern = "TSUpdate", callback = function()
    local parsers = require("nvim-treesitter.parsers")
    ${lines.join("\n")}
  end })\n`;
}

export const output = ({ stdout, stderr }) => stdout + stderr;
