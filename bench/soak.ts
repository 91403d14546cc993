// Days of work in minutes: files are opened, edited and closed, with pickers, terminals and reloads between.
// The benchmark and a test both run it, so it asks of an editor only Lua and keys.
import { join } from "node:path";
import { mkdirSync, writeFileSync } from "node:fs";
import { setTimeout as sleep } from "node:timers/promises";

export interface Soaked {
  lua(code: string): Promise<unknown>;
  keys(keys: string): Promise<unknown>;
}

/** What an editor holds on to. `memory` is Lua's, in KB. */
export type Held = Record<
  "memory" | "timers" | "handles" | "autocommands" | "groups" | "namespaces" | "buffers" | "channels",
  number
>;

const HELD = `
  for _ = 1, 3 do
    -- Compiled traces are bounded, and hold on to what they have met.
    if jit then jit.flush() end
    collectgarbage()
  end
  local api, held = vim.api, { timers = #vim.fn.timer_info(), handles = 0, memory = collectgarbage("count") }
  vim.uv.walk(function(handle)
    local kind = handle:get_type() == "timer" and "timers" or "handles"
    -- A timer that is about to fire, and only once, is work under way.
    local passing = handle:is_closing() or kind == "timers" and handle:is_active() and handle:get_repeat() == 0
    held[kind] = held[kind] + (passing and 0 or 1)
  end)
  held.autocommands = #api.nvim_get_autocmds({})
  held.groups = #vim.tbl_filter(function(name) return name ~= "--Deleted--" end, vim.fn.getcompletion("", "augroup"))
  held.namespaces = vim.tbl_count(api.nvim_get_namespaces())
  held.buffers = #vim.tbl_filter(api.nvim_buf_is_loaded, api.nvim_list_bufs())
  held.channels = #api.nvim_list_chans()
  return held`;

export const SOAK_CONFIG = "Ice.modules.python.enabled = true";

const fileOf = (number: number): string => `part${Math.floor(number / 100)}/file${number}.py`;

export function plantSoak(project: string, files: number): void {
  for (let number = 0; number < files; number++) {
    const body = `def step${number}(count: int) -> int:\n    # TODO: halve\n    return count + ${number}\n`;
    mkdirSync(join(project, fileOf(number), ".."), { recursive: true });
    writeFileSync(join(project, fileOf(number)), body);
  }
  writeFileSync(join(project, "main.py"), "kept = 1\n");
}

async function until(editor: Soaked, condition: string): Promise<void> {
  for (const start = Date.now(); (await editor.lua(`return ${condition}`)) !== true; await sleep(2))
    if (Date.now() - start > 60_000) throw new Error(`the soak waited in vain for ${condition}`);
}

async function step(editor: Soaked, keys: string, condition: string): Promise<void> {
  await editor.keys(keys);
  await until(editor, condition);
}

const HOME = "vim.fn.expand('%') == 'main.py' and vim.fn.mode() == 'n' and #vim.api.nvim_list_wins() == 1";
const BACK = "vim.fn.expand('%') == 'main.py' and vim.fn.mode() == 'n'";

async function visit(editor: Soaked, file: string): Promise<void> {
  const served = "#vim.lsp.get_clients({ bufnr = 0 }) > 0 and vim.b.gitsigns_status ~= nil";
  await step(editor, `:edit ${file}<CR>`, `vim.fn.expand('%') == '${file}' and ${served}`);
  await step(editor, "jjocou", "vim.fn.getline('.'):find('cou$') ~= nil");
  await step(editor, "<Esc>u", "not vim.bo.modified");
  await step(editor, "<Cmd>lua require('floe').windows.closeBuffer()<CR>", BACK);
}

async function interlude(editor: Soaked): Promise<void> {
  await step(editor, " ff", "vim.bo.filetype == 'TelescopePrompt' and vim.fn.mode() == 'i'");
  await step(editor, "file1", "vim.api.nvim_get_current_line():find('file1') ~= nil");
  await sleep(100);
  await step(editor, "<Esc><Esc>", BACK);
  await step(editor, "<A-t>", "vim.fn.mode() == 't'");
  await step(editor, "exit<CR>", BACK);
  await step(editor, " e", "vim.bo.buftype ~= ''");
  await step(editor, " e", BACK);
  await step(editor, ":Floe reload<CR>", BACK);
}

/** Visits the files from `first` up to `end`, with an interlude after `every` so many, and says what the editor then holds. */
export async function soak(editor: Soaked, first: number, end: number, every: number): Promise<Held> {
  for (let number = first; number < end; number++) {
    await visit(editor, fileOf(number));
    if ((number + 1) % every === 0) await interlude(editor);
  }
  await editor.lua("require('floe').dismissNotices()");
  await until(editor, HOME);
  await sleep(1000);
  return (await editor.lua(HELD)) as Held;
}
