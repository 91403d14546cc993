import { spawn } from "node:child_process";
import { once } from "node:events";
import { attach } from "neovim";
import { expect } from "vitest";
import { Screen } from "../../scripts/screen.ts";

/** How long a test waits for something to happen, in milliseconds. */
export const PATIENCE = Number(process.env.FLOE_TEST_PATIENCE ?? 30_000);

const silent = { level: "error", debug() {}, info() {}, warn() {}, error() {} };

/** A real Neovim with a UI attached. */
export class Editor {
  grid = new Screen();

  constructor(command, args, options) {
    const [program, ...before] = [command].flat();
    this.process = spawn(program, [...before, "--embed", ...args], { stdio: ["pipe", "pipe", "ignore"], ...options });
    this.exited = once(this.process, "exit");
    this.process.stdin.on("error", () => {});
    this.nvim = attach({ proc: this.process, options: { logger: silent } });
    this.nvim.on("notification", (method, args) => method === "redraw" && this.grid.apply(args));
  }

  attach(width, height, options = {}) {
    return this.nvim.request("nvim_ui_attach", [width, height, { ext_linegrid: true, rgb: true, ...options }]);
  }

  /** Runs Lua; its arguments are `...`. Fails, with the screen, instead of hanging on a prompt. */
  async lua(code, ...args) {
    let timer;
    const stuck = new Promise((_, reject) => {
      timer = setTimeout(() => reject(new Error(`Neovim does not answer. It shows:\n${this.screen()}`)), 2 * PATIENCE);
    });
    try {
      return await Promise.race([this.nvim.request("nvim_exec_lua", [code, args]), stuck]);
    } finally {
      clearTimeout(timer);
    }
  }

  /** The value of a Lua expression; nil is null. */
  get(expression, ...args) {
    return this.lua(`return (${expression})`, ...args);
  }

  /** `await editor.poll("vim.bo.filetype").toBe("lua")` waits for it. */
  poll(expression, options) {
    return expect.poll(() => this.get(expression), options);
  }

  command(command) {
    return this.lua("vim.cmd(...)", command);
  }

  keys(keys) {
    return this.nvim.input(keys);
  }

  /** Answers a hit-enter prompt, if there is one. */
  async dismiss() {
    if (/Press ENTER or type command to continue\s*$/.test(this.screen())) await this.keys("<CR>");
  }

  screen() {
    return this.grid.text();
  }

  /** Waits until the screen shows a string or a pattern. */
  sees(wanted) {
    return expect.poll(() => this.screen()).toMatch(wanted);
  }

  lines() {
    return this.get("vim.api.nvim_buf_get_lines(0, 0, -1, false)");
  }

  messages() {
    return this.get("vim.trim(vim.fn.execute('messages'))");
  }

  /** Floe's notices so far. */
  async notices() {
    return (await this.messages()).split("\n").filter((line) => line.startsWith("Floe: "));
  }

  problems() {
    return this.get(
      "vim.tbl_map(function(p) return { message = p.message, file = p.file, line = p.line } end, require('floe').problems())",
    );
  }

  /** The description of a mapping, or null if there is none. */
  mapping(lhs, mode = "n") {
    return this.lua(
      "local m = vim.fn.maparg(select(1, ...), select(2, ...), false, true) return m.lhs and (m.desc or '')",
      lhs,
      mode,
    );
  }

  /** which-key takes the leader back a moment after each change of mode. */
  hintsReady() {
    return expect.poll(() => this.mapping("<Space>")).toMatch(/^which-key/);
  }

  /** Waits until the work that is queued for a quiet moment is done. */
  async settle() {
    await this.lua(
      "_G.settled = false; require('floe').later('settle', function() vim.schedule(function() _G.settled = true end) end)",
    );
    await this.poll("_G.settled").toBe(true);
  }

  /** No problem, no error message and no prompt. */
  async expectClean() {
    await this.settle();
    expect(await this.nvim.mode).toMatchObject({ blocking: false });
    expect(await this.problems()).toEqual([]);
    expect(await this.messages()).not.toMatch(/\bE\d+:|Error (in|executing|detected)|stack traceback|Failed to/);
  }

  async quit() {
    if (this.process.exitCode !== null || this.process.signalCode !== null) return;
    this.process.stdin.end();
    const timer = setTimeout(() => this.process.kill("SIGKILL"), 3000);
    await this.exited;
    clearTimeout(timer);
  }
}
