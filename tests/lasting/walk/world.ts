// The project that is walked in, and what happens to it from outside.
import { spawnSync } from "node:child_process";
import * as fs from "node:fs";
import { join } from "node:path";
import { cache } from "../../../scripts/environment.ts";
import { addParser, addPrograms, on } from "../../features/support.ts";
import { Home, provided, root } from "../../support/home.ts";
import { pyright } from "../../support/languages.ts";

const MAIN = `from lib.shapes import area\n\n\ndef total(side):\n    # TODO: été, 变量\n    return area(side) + nowhere\n\n\nprint(total(2))\n`;
export const FILES = {
  "main.py": MAIN,
  "lib/shapes.py": `def area(side):\n    return side * side\n`,
  "test_main.py": `from main import total\n\n\ndef test_total():\n    assert total(1) == 1\n`,
  "notes.md": `# Notes\n\n${"- alpha Beta (gamma [delta 7]) 'zeta' data.\n".repeat(60)}`,
  "page.html": `<p>\n<<<<<<< ours\n<b>one</b>\n=======\n<i>two</i>\n>>>>>>> theirs\n</p>\n`,
  "a b.txt": "first\r\nsecond\r\n",
};

const SYSTEM = ["/usr", "/bin", "/lib", "/lib64", "/etc/passwd", "/etc/alternatives", "/etc/ld.so.cache"];
const JAIL = ["unshare", "-rmnpf", "--kill-child"];
export const canJail = spawnSync(JAIL[0], [...JAIL.slice(1), "--mount-proc", "true"]).status === 0;

const remove = (path) => fs.rmSync(path, { recursive: true, force: true });

/** Each is given the world and a file's full path. */
export const CHANGES = {
  change: (_, path) => fs.appendFileSync(path, "outside = 1\n"),
  empty: (_, path) => fs.writeFileSync(path, ""),
  delete: (_, path) => remove(path),
  restore: (_, path) => (remove(path), fs.writeFileSync(path, MAIN)),
  rename: (_, path) => fs.renameSync(path, `${path}.old`),
  folder: (_, path) => (remove(path), fs.mkdirSync(path)),
  link: (world, path) => (remove(path), fs.symlinkSync(join(world.project, "notes.md"), path)),
  checkout({ home, project }) {
    const next = home.git(project, "branch", "--show-current") === "main" ? "other" : "main";
    home.git(project, "checkout", "--force", next);
  },
  move(world) {
    const next = world.project === world.home.project ? `${world.project}-moved` : world.home.project;
    fs.renameSync(world.project, next);
    world.project = next;
  },
};

export class World {
  /** `custom` is added to the user's file. Unless it is `served`, the project has no server. */
  constructor({ custom = "", served = true } = {}) {
    const home = (this.home = new Home({ plugins: true }));
    this.served = served;
    this.custom = (served ? on("python") : "") + custom;
    this.serverPid = join(home.base, "server.pid");
    // It echoes what is typed, and runs no command.
    home.env.SHELL = home.program("shell", `[ $# = 0 ] && exec cat >/dev/null\nexit 0`);
    home.program("xdg-open", "exit 0");
    if (provided.debianTools) addPrograms(home, "rg");
    const modules = fs.realpathSync(join(root, "node_modules"));
    home.program("pyright-langserver", `echo $$ > '${this.serverPid}'\nexec '${fs.realpathSync(pyright)}' "$@"`);
    const lent = [...SYSTEM, cache, modules, process.execPath, home.pluginRoot, join(home.config, "lua/floe")];
    this.under = [...JAIL, "sh", join(import.meta.dirname, "jail.sh"), home.base, ...lent, "--"];
    home.commit(".", FILES);
    home.git(".", "checkout", "-b", "other");
    remove(join(home.project, "test_main.py"));
    home.commit(".", { "main.py": "print(1)\n", "lib/more.py": "more = 1\n" });
    home.git(".", "checkout", "main");
    home.write("main.py", `${MAIN}print(3)\n`);
    fs.renameSync(home.project, join(home.base, "pristine"));
  }

  /** All is as at first, but for the caches. */
  reset() {
    const { home } = this;
    const clear = (folder, ...kept) =>
      fs.readdirSync(folder).forEach((name) => kept.includes(name) || remove(join(folder, name)));
    clear(home.dir, ".config", ".local", ".cache");
    clear(home.data, "site");
    remove(home.state);
    remove(join(home.config, "lua/custom"));
    addParser(home, "python");
    fs.symlinkSync(join(home.pluginRoot, "nvim-treesitter/runtime/queries"), join(home.config, "lua/custom/queries"));
    fs.cpSync(join(home.base, "pristine"), home.project, { recursive: true });
    this.project = home.project;
  }

  async open(args, [width, height]) {
    remove(this.serverPid);
    this.home.custom("init.lua", this.custom);
    this.home.editors = this.home.editors.slice(-1);
    fs.mkdirSync(this.project, { recursive: true });
    return this.home.open(args, { cwd: this.project, under: this.under, width, height, ready: false });
  }

  change(kind, file = "") {
    try {
      CHANGES[kind](this, join(this.project, file));
    } catch (error) {
      // An earlier step has taken the file away, or the editor's git holds the lock.
      if (!error.code && !error.status) throw error;
    }
  }

  /** The text of each plain file of the project. */
  files(folder = "", found = new Map()) {
    try {
      for (const entry of fs.readdirSync(join(this.project, folder), { withFileTypes: true })) {
        const path = join(folder, entry.name);
        if (entry.isFile()) found.set(path, fs.readFileSync(join(this.project, path), "utf8"));
        else if (entry.isDirectory() && entry.name !== ".git") this.files(path, found);
      }
    } catch (error) {
      if (error.code !== "ENOENT") throw error;
    }
    return found;
  }
}
