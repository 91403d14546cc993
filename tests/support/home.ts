import { execFileSync, spawnSync } from "node:child_process";
import * as fs from "node:fs";
import { tmpdir } from "node:os";
import { delimiter, dirname, join, resolve } from "node:path";
import { inject, onTestFinished, test } from "vitest";
import { cache, pins, root, upstreamDir } from "../../scripts/environment.ts";
import { Editor } from "./editor.ts";

export { root };
export const provided = inject("provided");

const windows = process.platform === "win32";

const mirrorIn = (folder) => `file://${windows ? `/${folder.replaceAll("\\", "/")}` : folder}/{owner}+{repo}`;

/** The pinned plugins, as a mirror. */
export const upstreamMirror = mirrorIn(join(cache, "upstream"));

const marked = (mark, available) => (name, body, timeout) =>
  test.skipIf(!available)(`[${mark}] ${name}`, body, timeout);

/** A test that needs the pinned plugins from `npm run plugins`. */
export const upstream = marked("upstream", provided.upstream);

upstream.each = (rows) => (name, body, timeout) => {
  for (const row of rows) upstream(name.replace("%s", row[0]), () => body(...row), timeout);
};

/** A test that needs Debian's packages. */
export const debian = marked("debian", provided.debianPlugins !== "");

/** Real servers and formatters from npm. */
export const npmTools = join(root, "node_modules/.bin");

const SHIPPED = [
  ".gitattributes",
  ".gitignore",
  "after",
  "bin",
  "doc",
  "ftplugin",
  "init.lua",
  "lua/floe",
  "package.json",
  "pins.json",
  "scripts/provide.sh",
  "typescript",
];

/** The folders and files of a config, read once: a thousand homes spend minutes on `cpSync`'s own checks. */
let shipped;
function readShipped() {
  function read(path) {
    const stat = fs.statSync(join(root, path));
    if (stat.isFile()) return [[path, fs.readFileSync(join(root, path)), stat.mode]];
    return [[path], ...fs.readdirSync(join(root, path)).flatMap((name) => read(join(path, name)))];
  }
  return SHIPPED.filter((part) => fs.existsSync(join(root, part))).flatMap((part) => [[dirname(part)], ...read(part)]);
}

const IDENTITY = {
  GIT_AUTHOR_NAME: "test",
  GIT_AUTHOR_EMAIL: "test@localhost",
  GIT_COMMITTER_NAME: "test",
  GIT_COMMITTER_EMAIL: "test@localhost",
};

/** Where git, sh and the base tools are. Windows has no folder that holds only those. */
const SYSTEM_PATH = windows ? [process.env.PATH] : ["/usr/bin", "/bin"];

/** Neovim on Windows does not look below HOME unless it is told to, and programs there cannot start without the rest. */
const windowsEnv = (dir) => ({
  USERPROFILE: dir,
  XDG_CONFIG_HOME: join(dir, ".config"),
  XDG_DATA_HOME: join(dir, ".local/share"),
  XDG_STATE_HOME: join(dir, ".local/state"),
  XDG_CACHE_HOME: join(dir, ".cache"),
  ...Object.fromEntries(["SystemRoot", "ComSpec", "PATHEXT", "TEMP"].map((name) => [name, process.env[name]])),
});

/** The folder of a plugin. Two themes are named for their owners. */
export const folderOf = (repo) => repo.split("/")[/\/n(eo)?vim$/.test(repo) ? 0 : 1];

/** One checkout of a pin, made once and linked into each home that wants it. */
function checkoutOf(repo) {
  const dir = join(cache, "checkouts", `${repo.replace("/", "+")}@${pins[repo].commit}`);
  if (fs.existsSync(dir)) return dir;
  const draft = `${dir}.${process.pid}`;
  const git = (...args) => execFileSync("git", ["-C", draft, ...args], { stdio: "pipe" });
  execFileSync("git", ["clone", "--quiet", "--no-checkout", upstreamDir(repo), draft], { stdio: "pipe" });
  if (pins[repo].without) git("sparse-checkout", "set", "--no-cone", "/*", `!/${pins[repo].without}/`);
  git("checkout", "--quiet");
  git("remote", "set-url", "origin", `https://github.com/${repo}.git`);
  spawnSync(provided.nvim, ["--clean", "--headless", "+silent! helptags doc", "+q"], { cwd: draft });
  try {
    fs.renameSync(draft, dir);
  } catch {
    fs.rmSync(draft, { recursive: true });
  }
  return dir;
}

/**
 * A throwaway home with Floe as its config. It is offline, and removed when the test ends.
 *
 * custom    the text of lua/custom/init.lua
 * plugins   true for every shipped plugin, or a list of names, those of tests/pins.json too. They are shared links: read them, never change them.
 * mirror    go online, with this as FLOE_MIRROR
 * path      folders for PATH, ahead of the system's
 * system    put Debian's packaged plugins on 'packpath'
 * name      the name of the home folder
 * cold      its first editor meets no caches. So it is with a mirror, too, where the first start is what installs.
 */
export class Home {
  editors = [];

  constructor({
    custom,
    plugins = [],
    mirror,
    path = [],
    system = false,
    name = "home",
    appname = "nvim",
    env = {},
    cold = false,
  } = {}) {
    this.cold = cold;
    this.base = fs.realpathSync.native(fs.mkdtempSync(join(tmpdir(), "floe-")));
    this.dir = join(this.base, name);
    this.config = join(this.dir, ".config", appname);
    const dataName = windows ? `${appname}-data` : appname;
    this.data = join(this.dir, ".local/share", dataName);
    this.state = join(this.dir, ".local/state", dataName);
    this.pluginRoot = join(this.data, "site/pack/floe/opt");
    this.project = join(this.dir, "project");
    this.bin = join(this.base, "bin");
    for (const folder of [this.project, this.bin]) fs.mkdirSync(folder, { recursive: true });
    fs.symlinkSync(process.execPath, join(this.bin, windows ? "node.exe" : "node"));
    this.env = {
      HOME: this.dir,
      ...(windows ? windowsEnv(this.dir) : {}),
      PATH: [this.bin, ...path, ...SYSTEM_PATH].join(delimiter),
      LANG: process.platform === "darwin" ? "en_US.UTF-8" : "C.UTF-8",
      TERM: "xterm-256color",
      XDG_DATA_DIRS: system ? provided.debianPlugins : join(this.base, "none"),
      XDG_RUNTIME_DIR: this.base,
      NVIM_APPNAME: appname,
      FLOE_NVIM: provided.nvim,
      // Whatever goes wrong in a test, git reaches no host.
      GIT_ALLOW_PROTOCOL: "file",
      ...IDENTITY,
      ...(mirror ? { FLOE_MIRROR: mirror } : { FLOE_OFFLINE: "1" }),
      ...env,
    };
    for (const [path, bytes, mode] of (shipped ??= readShipped())) {
      if (bytes) fs.writeFileSync(join(this.config, path), bytes, { mode });
      else fs.mkdirSync(join(this.config, path), { recursive: true });
    }
    if (custom !== undefined) this.custom("init.lua", custom);
    this.link(plugins);
    onTestFinished(() => this.dispose());
  }

  link(plugins) {
    const own = Object.keys(JSON.parse(fs.readFileSync(join(root, "pins.json"), "utf8")));
    for (const repo of plugins === true ? own : Object.keys(pins).filter((each) => plugins.includes(folderOf(each)))) {
      // lazy.nvim counts only real folders as installed, so the links are one level down.
      const [from, to] = [checkoutOf(repo), join(this.pluginRoot, folderOf(repo))];
      fs.mkdirSync(to, { recursive: true });
      for (const entry of fs.readdirSync(from)) fs.symlinkSync(join(from, entry), join(to, entry));
    }
  }

  /** Writes a file, by a path from the project folder, and returns its full path. */
  write(path, content, mode) {
    const file = resolve(this.project, path);
    fs.mkdirSync(dirname(file), { recursive: true });
    fs.writeFileSync(file, content, { mode });
    return file;
  }

  read(path, encoding = "utf8") {
    return fs.readFileSync(resolve(this.project, path), encoding);
  }

  exists(path) {
    return fs.existsSync(resolve(this.project, path));
  }

  /** Writes a file under lua/custom. */
  custom(path, content) {
    return this.write(join(this.config, "lua/custom", path), content);
  }

  /** Puts a shell script on PATH, to inject a fault or record a call. */
  program(name, script) {
    if (windows) this.write(join(this.bin, `${name}.cmd`), `@sh "%~dp0${name}" %*\r\n`);
    return this.write(join(this.bin, name), `#!/bin/sh\n${script}\n`, 0o755);
  }

  git(dir, ...args) {
    return execFileSync("git", args, {
      cwd: resolve(this.project, dir),
      env: this.env,
      encoding: "utf8",
      stdio: "pipe",
    }).trim();
  }

  /** Writes files into a repository, made if need be, commits all that is there, and returns the commit. */
  commit(dir, files = {}) {
    fs.mkdirSync(resolve(this.project, dir), { recursive: true });
    for (const [path, content] of Object.entries(files)) this.write(join(dir, path), content);
    this.git(dir, "init", "--quiet", "--initial-branch=main");
    this.git(dir, "add", "--all");
    this.git(dir, "commit", "--quiet", "--allow-empty", "--message", "change");
    return this.git(dir, "rev-parse", "HEAD");
  }

  /** A mirror of this home's own with every pinned plugin in it. Returns its folder, for more repositories. */
  ownMirror() {
    const folder = join(this.base, "mirror");
    fs.mkdirSync(folder, { recursive: true });
    for (const repo of provided.upstream ? Object.keys(pins) : [])
      fs.symlinkSync(upstreamDir(repo), join(folder, repo.replace("/", "+")));
    delete this.env.FLOE_OFFLINE;
    this.env.FLOE_MIRROR = mirrorIn(folder);
    return folder;
  }

  run(program, args, options = {}) {
    return spawnSync(program, args, {
      cwd: this.project,
      encoding: "utf8",
      timeout: 100_000,
      ...options,
      env: { ...this.env, ...options.env },
    });
  }

  /** Runs bin/floe, and returns its status, stdout and stderr. */
  floe(...args) {
    if (windows) return this.run("cmd", ["/d", "/c", join(this.config, "bin/floe.cmd"), ...args]);
    return this.run(join(this.config, "bin/floe"), args);
  }

  /** Users live in their second start, which takes code and colours from caches. This fills those, and keeps no state. */
  warm(env) {
    const aside = join(this.base, "warming");
    fs.mkdirSync(aside, { recursive: true });
    const args = ["--headless", "--cmd", "autocmd VimEnter * qall!"];
    this.run(provided.nvim, args, { cwd: aside, env: { ...env, XDG_STATE_HOME: aside }, input: "", timeout: 10_000 });
  }

  /**
   * Starts Neovim in the project folder. Unless `ready` is false, it waits for FloeReady.
   * `piped` is a file for `nvim -`, and `under` a command that starts the editor.
   */
  async open(
    args = [],
    { cwd = this.project, env = {}, ready = true, width = 120, height = 36, record = false, piped, under = [] } = {},
  ) {
    if (!this.cold && this.editors.length === 0 && this.env.FLOE_OFFLINE === "1") this.warm(env);
    const stdio = ["pipe", "pipe", "ignore", ...(piped ? [fs.openSync(piped, "r")] : [])];
    const editor = new Editor([...under, provided.nvim], args, { cwd, env: { ...this.env, ...env }, stdio });
    if (piped) fs.closeSync(stdio[3]);
    this.editors.push(editor);
    editor.grid.record = record;
    // A headless editor has started by the time that a UI comes.
    if (args.includes("--headless")) await editor.poll("vim.v.vim_did_enter").toBe(1);
    await editor.attach(width, height, piped ? { stdin_fd: 3 } : {});
    if (ready) await editor.poll("vim.g.floe_ready").toBe(true);
    return editor;
  }

  async dispose() {
    await Promise.all(this.editors.map((editor) => editor.quit()));
    // It takes a quarter of the time that Node does.
    if (spawnSync("rm", ["-rf", this.base]).status === 0) return;
    spawnSync("chmod", ["-R", "u+w", this.base]);
    // A server may outlive its editor by a moment, and write on. Unlike rmSync, this lists the folders anew at each try.
    await fs.promises.rm(this.base, { recursive: true, force: true, maxRetries: 10 });
  }
}
