// Plays steps in a new editor, and returns the first fault.
import { once } from "node:events";
import { existsSync, readFileSync, rmSync } from "node:fs";
import { join } from "node:path";
import { pause } from "../../support/day.ts";
import { PATIENCE } from "../../support/editor.ts";
import { ATTACHED } from "../../support/languages.ts";
import { SIZE } from "./steps.ts";

const WATCH = readFileSync(join(import.meta.dirname, "watch.lua"), "utf8");

/** Vim's refusals, such as E21 for a key in a window that cannot be changed, are no faults unless a script raised them. netrw is Neovim's own. */
const SAID =
  /^.*?(stack traceback|\bE51\d\d:|Error (in (?!:|function .*[Nn]etrw)|executing|detected)|(\.lua|"\]):\d+: |callback:).*/m;
/** A list of matches shows `a.lua:1: ` too, and help names errors. */
const SHOWN = /stack traceback:|E5108: |\.lua:\d+: (attempt to|bad argument|Invalid|Vim[:(])/;
const PROMPT = /Press ENTER or type|-- More --/;

/** The last messages before a prompt that `nvim --clean` shows too. */
const VIMS_OWN = [
  // A refusal that is the second message of one command, or that quotes the command at length.
  /^(E(21|37|42|141|353|476|502|773): .*|E11: .*\n.*)$(?!\n)/m,
  // A write after one of Vim's own questions.
  /^Save changes to .*\n.* written$(?!\n)|^WARNING: The file has been changed since reading/m,
  // The report of Inspect, in Neovim's menu for the right button.
  /^(Treesitter|Semantic Tokens|Syntax|Extmarks)$/m,
  /^Error in function .*netrw/im,
];

/** Neovim's own float for hover and diagnostics throws if a small screen leaves it no room. */
const NO_ROOM = /vim\/lsp\/util\.lua:\d+: Invalid 'height'/;

/** Questions at which an answer throws edits away, and those answers. */
const DISCARDS = [
  [/Save changes|\(N\)o, .*\(C\)ancel/, /^[nd]$/i],
  [/\(L\)oad File/, /^[la]$/i],
];
/** Steps that ask for a file to be written: tasks and tests save first. */
const SAVES = / [wkt]|,[brtTad]|:w/;
/** Windows whose keys change files, which git and the replacer do a little later. */
const CHANGERS = /^(NvimTree|netrw|Neogit|gitcommit|grug-far|TelescopePrompt)/;

const causeIn = (text) =>
  (text.match(/^.*?((\.lua|"\]):\d+: |callback: |E5108: ).*/m) ?? text.match(SAID) ?? ["on a narrow screen"])[0];

class Fault extends Error {
  constructor(kind, what, detail = "") {
    super(`${kind}: ${what.trim()}`);
    Object.assign(this, { kind, detail });
    /** The same for each case of one fault. */
    this.name = this.message.replace(/\S*\//g, "").replace(/\b\d+/g, "N").slice(0, 110);
  }
}

class Walker {
  size = SIZE;
  /** For so many more steps, files may change. */
  mayWrite = 0;

  constructor(world, patience) {
    Object.assign(this, { world, patience });
  }

  async start(args) {
    const editor = (this.editor = await this.world.open(args, this.size));
    this.reports = [];
    // Its last report may be read after it has ended.
    this.ended = once(editor.process, "close").then(() => pause(50));
    editor.nvim.on("notification", (method, [report]) => method === "walk" && this.reports.push(report));
    editor.nvim.on("notification", (method, [name]) => method === "set" && (this.set = name));
    this.channel = await editor.nvim.channelId;
    this.tell(WATCH, this.channel);
    this.files = this.world.files();
    await this.until("floe_ready", "it does not start", PATIENCE);
  }

  /** Waits for a variable to be set, after `nudge` each time. */
  async until(name, failure, patience, nudge = () => pause(30)) {
    const deadline = Date.now() + patience;
    for (this.set = undefined; this.set !== name; await nudge()) {
      if (Date.now() > deadline) throw new Fault("hang", failure);
      this.tell(
        "local name, channel = ... if vim.g[name] then vim.rpcnotify(channel, 'set', name) end",
        name,
        this.channel,
      );
      if (!(await this.rest(patience))) throw new Fault("crash", failure);
    }
  }

  /** An editor that waits for a key runs it later. */
  tell(code, ...args) {
    this.editor.nvim.notify("nvim_exec_lua", [code, args]);
  }

  /** Neovim gives its mode once it has used up its keys. Returns nothing if it has quit. */
  async mode(patience = this.patience) {
    let timer;
    const late = new Promise((_, reject) => (timer = setTimeout(reject, patience, new Fault("hang", "no answer"))));
    try {
      return await Promise.race([this.editor.nvim.request("nvim_get_mode", []), this.ended, late]);
    } finally {
      clearTimeout(timer);
    }
  }

  /** The last lines of the screen, where Neovim asks. */
  asked() {
    return this.editor.screen().trimEnd().split("\n").slice(-6).join("");
  }

  async rest(patience) {
    let now = await this.mode(patience);
    for (let tries = 0; now?.mode === "r" || now?.mode === "rm"; tries++) {
      await pause(30);
      // A notice passes through this mode without waiting, and a tiny screen has no room for the prompt's words.
      if (PROMPT.test(this.asked()) || tries % 30 === 29) {
        this.prompted();
        this.editor.nvim.notify("nvim_input", [now.mode === "r" ? "<CR>" : "<Esc>"]);
      }
      if (tries > 600) throw new Fault("hang", "prompts without end");
      now = await this.mode();
    }
    return (this.now = now);
  }

  isSmall() {
    return this.size[0] < 80 || this.size[1] < 24;
  }

  prompted() {
    const lines = this.editor.screen().split("\n");
    // The messages have the whole of it, once the prompt has been answered.
    if (SHOWN.test(lines.join(""))) return void (this.shown = lines.join("\n"));
    // Neovim's own messages, such as the name of a file, do not fit a smaller screen.
    if (this.isSmall()) return;
    const at = lines.findLastIndex((line) => PROMPT.test(line));
    const said = lines.slice(0, at).filter((line) => line !== "");
    if (!VIMS_OWN.some((own) => own.test(said.join("\n")))) throw new Fault("prompt", said.at(-1) ?? "");
  }

  /** One at a time, as a person does. */
  async type(keys) {
    if (SAVES.test(keys)) this.mayWrite = Math.max(this.mayWrite, 2);
    for (const key of keys.match(/<Cmd>.*?<CR>|<[\w\\.,^-]+>(<\d+,\d+>)?|./gu) ?? []) {
      if (/^(r\?|c)/.test(this.now.mode) && this.now.mode !== "cv") {
        // On a small screen, a question may be out of sight.
        const [asked, cramped] = [this.asked(), this.isSmall() && this.now.blocking];
        this.mayDiscard ||= DISCARDS.some(
          ([question, answers]) => (cramped || question.test(asked)) && answers.test(key),
        );
        if (/Save|really want to write|Move to|Turn it on/.test(asked) || cramped)
          this.mayWrite = Math.max(this.mayWrite, 2);
      }
      // Ctrl-C would interrupt the walk's own Lua.
      if (key === "<C-c>") await pause(150);
      this.editor.nvim.notify("nvim_input", [key === "<" ? "<lt>" : key]);
      if (!(await this.rest()) || this.shown) return;
    }
  }

  async happen(kind, ...args) {
    const { editor, world } = this;
    if (kind === "resize") {
      // A prompt from the smaller screen may come late, so that size counts until the step is over.
      this.resized = args;
      this.size = args.map((length, index) => Math.min(length, this.size[index]));
      editor.nvim.notify("nvim_ui_try_resize", args);
    } else if (kind === "wait") await pause(700);
    else if (kind === "focus") editor.nvim.notify("nvim_ui_set_focus", [true]);
    else if (kind === "kill") {
      if (!existsSync(world.serverPid)) return;
      this.tell("vim.uv.kill(..., 9)", Number(readFileSync(world.serverPid, "utf8")));
      rmSync(world.serverPid);
    } else {
      this.compareFiles();
      world.change(kind, ...args);
      this.files = world.files();
    }
  }

  compareFiles() {
    const [before, now] = [this.files, (this.files = this.world.files())];
    const changed = [...before].find(([name, text]) => now.get(name) !== text);
    if (changed && this.mayWrite <= 0) throw new Fault("lost", "a file changed that nobody saved", changed[0]);
  }

  async look() {
    const ask = () => (this.tell("_G.walk_look()"), this.rest());
    let now = await ask();
    // The step is not over while Lua waits, as for a formatter.
    for (let tries = 0; now && this.reports.at(-1)?.busy && tries < this.patience / 500; tries++)
      now = await pause(50).then(ask);
    for (const { said, lost, filetype } of this.reports.splice(0)) {
      if (this.isSmall() && NO_ROOM.test(said)) this.shown = undefined;
      else if (SAID.test(said)) throw new Fault("error", causeIn(said), said);
      if (lost.length > 0 && !this.mayDiscard) throw new Fault("lost", "unsaved text has gone", lost.join(", "));
      if (CHANGERS.test(filetype)) this.mayWrite = 8;
    }
    if (now?.blocking === false && !/^(r|c)/.test(now.mode)) this.mayDiscard = false;
    const shown = this.shown ?? this.editor.screen();
    if (this.shown || SHOWN.test(shown)) throw new Fault("error", causeIn(shown), shown);
    this.compareFiles();
    this.mayWrite--;
    if (now) return;
    const { exitCode, signalCode } = this.editor.process;
    if (exitCode !== 0) throw new Fault("crash", `status ${exitCode ?? signalCode}`);
    await this.start([]);
  }

  async step(step, gap) {
    await (typeof step === "string" ? this.type(step) : this.happen(...step));
    await pause(gap);
    await this.look();
    [this.size, this.resized] = [this.resized ?? this.size, undefined];
  }

  /** Gives late faults their time. Escape must then lead out of whatever waits. */
  async finish(gap) {
    await this.step("", 8 * gap);
    // Neovim also answers while Lua waits, but it takes no keys then.
    const leave = () => this.step("<Esc><C-\\><C-n><Cmd>let g:walked = 1<CR>", gap);
    await this.until("walked", "Escape does not end the wait", this.patience, leave);
  }
}

/** Returns the fault, if any, with the `steps` up to it and the `screen`. `gap` is the pause after each step. */
export async function play(world, steps, { gap = 40, patience = PATIENCE } = {}) {
  world.reset();
  const walker = new Walker(world, patience);
  let taken = 0;
  try {
    await walker.start(["main.py"]);
    if (world.served) await walker.editor.poll(ATTACHED, { timeout: 3 * PATIENCE }).toEqual(["pyright"]);
    for (const step of steps) await (taken++, walker.step(step, gap));
    await walker.finish(gap);
  } catch (fault) {
    if (!(fault instanceof Fault)) throw fault;
    return Object.assign(fault, { steps: steps.slice(0, taken), screen: walker.editor.screen() });
  } finally {
    // The jail ends with all that runs in it.
    walker.editor?.process.kill("SIGKILL");
    await walker.editor?.exited;
    await pause(50);
  }
}
