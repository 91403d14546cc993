// A real Neovim with a UI attached, in a home of its own, for the benchmark and the pictures.
import { ChildProcess, execFileSync, spawn } from "node:child_process";
import { once } from "node:events";
import { cpSync, existsSync, mkdirSync, symlinkSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import type { Writable } from "node:stream";
import { attach, NeovimClient } from "neovim";
import { cache, provide, root } from "./environment.ts";
import { Screen } from "./screen.ts";

export const nvim = provide("nvim");
export const sleep = (ms: number): Promise<void> => new Promise((done) => setTimeout(done, ms));

export interface Setup {
  name: string;
  env: NodeJS.ProcessEnv;
  args?: string[];
}

export function write(file: string, text: string): string {
  mkdirSync(dirname(file), { recursive: true });
  writeFileSync(file, text);
  return file;
}

export function commitAll(dir: string): void {
  const git = (...args: string[]) =>
    execFileSync("git", ["-C", dir, "-c", "user.name=floe", "-c", "user.email=floe@localhost", ...args]);
  git("init", "--quiet", "--initial-branch=main");
  git("add", "--all");
  git("commit", "--quiet", "--message", "Start");
}

export function emptyHome(base: string, name: string): Setup {
  const home = join(base, name.replace(/\W+/g, "-"));
  write(join(home, ".config/nvim/init.lua"), "");
  return {
    name,
    env: { HOME: home, PATH: "/usr/bin:/bin", LANG: "C.UTF-8", XDG_DATA_DIRS: join(base, "none"), FLOE_OFFLINE: "1" },
  };
}

/** A home with this checkout as its config, and the pinned plugins from `npm run plugins`. `like` lends its plugins. */
export function floeHome(base: string, name: string, custom: string, like?: Setup): Setup {
  const setup = emptyHome(base, name);
  const home = setup.env.HOME as string;
  const config = join(home, ".config/nvim");
  for (const part of ["after", "bin", "doc", "ftplugin", "init.lua", "lua/floe", "pins.json", "scripts/provide.sh"]) {
    if (existsSync(join(root, part))) cpSync(join(root, part), join(config, part), { recursive: true });
  }
  write(join(config, "lua/custom/init.lua"), custom);
  if (like) symlinkSync(join(like.env.HOME as string, ".local"), join(home, ".local"));
  const env = {
    ...setup.env,
    FLOE_OFFLINE: "0",
    FLOE_NVIM: nvim,
    FLOE_MIRROR: `file://${cache}/upstream/{owner}+{repo}`,
  };
  execFileSync(join(config, "bin/floe"), ["sync", "--only", "plugins"], { env, stdio: "pipe" });
  return setup;
}

export class Session {
  readonly screen = new Screen();
  /** Taken once the process exists, since forking Node is slow and no part of any editor. */
  readonly started: number;
  readonly process: ChildProcess;
  readonly client: NeovimClient;
  /** When the last request left, by the clock that Neovim has too. */
  private wrote = 0;

  constructor(setup: Setup, cwd: string, args: string[], size = [120, 40]) {
    this.process = spawn(nvim, ["--embed", ...(setup.args ?? []), ...args], {
      cwd,
      env: setup.env,
      stdio: ["pipe", "pipe", "ignore"],
    });
    this.started = performance.now();
    const input = this.process.stdin as Writable;
    const write = input.write.bind(input) as (...parts: unknown[]) => boolean;
    input.write = (...parts: unknown[]) => ((this.wrote = Number(process.hrtime.bigint()) / 1e6), write(...parts));
    const logger = { level: "error", debug() {}, info() {}, warn() {}, error() {} };
    this.client = attach({ proc: this.process, options: { logger } as never });
    this.client.on("notification", (method, batches) => method === "redraw" && this.screen.apply(batches));
    void this.client.request("nvim_ui_attach", [...size, { ext_linegrid: true, rgb: true }]);
  }

  /** Resolves, with the time, at the first flush whose screen has this. */
  shows(wanted: string | RegExp): Promise<number> {
    return new Promise((done, fail) => {
      const timer = setTimeout(() => fail(new Error(`${wanted} never appeared:\n${this.screen.text()}`)), 60_000);
      this.screen.onFlush = () => {
        const now = performance.now();
        const text = this.screen.text();
        if (typeof wanted === "string" ? !text.includes(wanted) : !wanted.test(text)) return;
        this.screen.onFlush = undefined;
        clearTimeout(timer);
        done(now);
      };
      this.screen.onFlush();
    });
  }

  /** Types keys, and resolves with the time at which the screen has `wanted`. */
  type(keys: string, wanted: string | RegExp): Promise<number> {
    const shown = this.shows(wanted);
    void this.client.input(keys);
    return shown;
  }

  lua(code: string): Promise<unknown> {
    return this.client.request("nvim_exec_lua", [code, []]);
  }

  /** How long a request waits for the editor. The editor reads the clock, so this client's own pauses do not count. */
  async lag(): Promise<number> {
    return ((await this.lua("return vim.uv.hrtime() / 1e6")) as number) - this.wrote;
  }

  async quit(): Promise<void> {
    const exited = once(this.process, "exit");
    void this.client.input("<C-\\><C-n>:qall!<CR>");
    await exited;
  }
}
