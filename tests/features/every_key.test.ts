import { rmSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { pause, SMALL } from "../support/day.ts";
import { debian, Home, npmTools, upstream } from "../support/home.ts";
import { thinned } from "../support/seeds.ts";

const KEYS = `vim.iter(require("floe").plan().keys)
  :filter(function(key) return vim.fn.maparg(key.lhs, key.mode, false, true).desc == key.options.desc and key.lhs ~= "<leader>q" end)
  :map(function(key) return { mode = key.mode, lhs = key.lhs, scope = key.scope } end)
  :totable()`;

/** The keys that lead from Normal mode to each other one. */
const MODES = { n: "", x: "v", o: "zy", s: "gh", i: "i", c: ":", t: "i" };
/** Answers whatever a key waits for, such as a motion or a letter, and leaves any picker or terminal. */
const BACK = "<Esc><Esc><Esc><C-\\><C-n>";
const TEXT = ["local word = 1", "print(word)"];
const TROUBLE = /.*(Press ENTER|-- More --|traceback|\bE\d+:|WARN).*/;

/** How to get to each kind of window from a file's, and the modes that it has. */
const PLACES = {
  file: ["", "nxosic"],
  tree: ["<Cmd>NvimTreeFocus<CR>", "nxo"],
  terminal: ["<Cmd>split | terminal cat<CR>", "nxot"],
  quickfix: ["<Cmd>vimgrep /word/j a.lua | copen<CR>", "nxo"],
  list: ["<Cmd>vimgrep /word/j a.lua | Trouble qflist open focus=true<CR>", "nxo"],
  "start screen": ["<Cmd>Alpha<CR>", "n"],
  "command-line window": ["q:iecho 1<Esc>", "nxosic"],
};

const RESET = `vim.cmd("silent! tabonly!")
  vim.api.nvim_set_current_dir(...)
  local fresh = vim.api.nvim_open_win(vim.api.nvim_create_buf(false, true), true, { split = "right", win = -1 })
  for _, window in ipairs(vim.api.nvim_list_wins()) do
    if window ~= fresh then pcall(vim.api.nvim_win_close, window, true) end
  end
  for _, buffer in ipairs(vim.api.nvim_list_bufs()) do
    if vim.bo[buffer].buftype == "terminal" then pcall(vim.api.nvim_buf_delete, buffer, { force = true }) end
  end
  vim.cmd("silent edit! b.lua | silent edit a.lua | silent edit! | diffoff | setlocal nowinfixbuf")
  vim.cmd("messages clear")`;

const STATE = `local window, file = ...
  return { vim.fn.winbufnr(window), vim.fn.getbufline(vim.fn.bufadd(file), 1, "$"), vim.fn.buflisted(file) }`;

/** Returns the faults, each with the keys that may have caused it. `only` are pressed alone, and given longer. */
async function pressFrom(place, { server, bare, ...options }, only) {
  const [way, modes] = PLACES[place];
  const home = new Home(options);
  home.commit(".", { "a.lua": `${TEXT.join("\n")}\n`, "b.lua": "", "c.py": "word = 1\n" });
  if (bare) rmSync(join(home.project, ".git"), { recursive: true });
  const editor = await home.open(["-n", "a.lua"], { ...SMALL, record: true });

  async function tryToGo() {
    const soon = { interval: 10, timeout: 3000 };
    if ((await editor.get("vim.fn.getcmdwintype()")) !== "") await editor.keys(":quit<CR>");
    await editor.poll("vim.fn.getcmdwintype() .. vim.fn.mode()", soon).toMatch(/^nt?$/);
    await editor.lua(RESET, home.project);
    if (server) await editor.command("silent edit! c.py");
    if (server) await editor.poll("vim.fn.maparg('gd', 'n')", { timeout: 60_000 }).not.toBe("");
    await editor.keys(way);
    if (way !== "") await editor.poll("vim.bo.buftype ~= '' and vim.fn.mode() == 'n'", soon).toBe(true);
    return editor.get("{ vim.api.nvim_get_current_win(), vim.api.nvim_get_current_buf() }");
  }

  /** The last key's window may open late, and take the keys that lead there. */
  const go = (tries = 5) =>
    tryToGo().catch((error) => (tries > 0 ? editor.keys(BACK).then(() => go(tries - 1)) : Promise.reject(error)));

  await go();
  const keys = (await editor.get(KEYS)).filter(
    ({ mode, scope }) => modes.includes(mode) && (!server || scope === "lsp"),
  );
  expect(keys.length).toBeGreaterThan(10);
  const faults = [];
  for (const [index, { mode, lhs }] of (only ?? keys).entries()) {
    const [window, buffer] = await go();
    editor.grid.frames.length = 0;
    await editor.keys(MODES[mode] + lhs.replace("<leader>", " "));
    // A key that waits for another takes no request meanwhile, so there is nothing to wait on but time.
    await pause(only ? 2000 : server ? 500 : 150);
    await editor.keys(BACK);
    await pause(30);
    const fault = (text) =>
      faults.push({
        text: `${place}, ${mode} ${lhs}: ${text}`,
        suspects: keys.slice(Math.max(0, index - 2), index + 1),
      });
    const said = [await editor.messages(), ...editor.grid.frames.map(({ text }) => text)].join("\n").match(TROUBLE);
    if (said) fault(said[0].trim());
    // A file takes the start screen's place, as it does another file's.
    if (way === "" || place === "start screen") continue;
    const now = await editor.lua(STATE, window, join(home.project, "a.lua"));
    if (![buffer, -1].includes(now[0]) && lhs !== "<leader>bd") fault("its window shows another buffer");
    if (now[2] === 0 || (now[1].length > 0 && now[1].join() !== TEXT.join())) fault("it changed or closed the file");
  }
  expect(await editor.problems()).toEqual([]);
  expect(home.read("a.lua")).toBe(`${TEXT.join("\n")}\n`);
  return faults;
}

/** Two editors at a time. More would slow each past the time that a key is given. */
async function expectNoFault(places, options) {
  const [waiting, faults] = [[...places], []];
  async function work() {
    while (waiting.length > 0) {
      const place = waiting.shift();
      // What a key does late falls on the next one, so a fault counts once it has come again at a slow pace.
      const suspects = new Set((await pressFrom(place, options)).flatMap((fault) => fault.suspects));
      if (suspects.size > 0) faults.push(...(await pressFrom(place, options, [...suspects])).map(({ text }) => text));
    }
  }
  await Promise.all([work(), work()]);
  expect(faults).toEqual([]);
}

const STOCK = ["file", "terminal", "quickfix", "command-line window"];

upstream(
  "no default key ends in an error or a prompt, or acts on the wrong buffer, in any mode or window",
  () => expectNoFault(Object.keys(PLACES), { plugins: true }),
  600_000,
);
upstream("nor does one outside a repository", () => expectNoFault(["file"], { plugins: true, bare: true }), 300_000);
upstream(
  "nor does one that a server brings",
  () =>
    expectNoFault(["file"], {
      plugins: true,
      server: true,
      path: [npmTools],
      custom: "Ice.modules.python.enabled = true",
    }),
  300_000,
);
debian("nor does one with Debian's plugins", () => expectNoFault(thinned(STOCK), { system: true }), 300_000);
test("nor does one with no plugin", () => expectNoFault(STOCK, {}), 300_000);
