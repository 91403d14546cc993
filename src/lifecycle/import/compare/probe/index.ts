// Runs inside each editor of a comparison, from before its config, and writes down what the config made of it.
// The old config's editor has no Floe, so these files import only what needs none.
import { state } from "../../../../base/state";
import { Dict, entries } from "../../../../base/table";
import { matches } from "../../../../base/text";
import { BASE46, OptionSeen, Snapshot } from "../snapshot";
import { mappings, noteStockKeys, seenKeys } from "./keys";
import { isFloe, lazyPlugins, loaded, originFinder, scriptName, wantedPlugins } from "./plugins";
import { attachServer, formatsOnSave, formatters, loadTools, nullFormatters, servers } from "./tools";

/** In milliseconds: how often prompts are looked for, and how long the keys must have been still. */
const [TICK, STILL] = [100, 300];
/** How long an old config may take after VimEnter. */
const PATIENCE = 5000;

interface OptionInfo {
  commalist: boolean;
  flaglist: boolean;
  last_set_sid: number;
  last_set_linenr: number;
}

function options(origin: ReturnType<typeof originFinder>): Dict<OptionSeen> {
  const all: Dict<OptionSeen> = {};
  for (const [name] of pairs(vim.api.nvim_get_all_options_info() as Dict<object>)) {
    const [ok, value] = pcall(vim.api.nvim_get_option_value, name, { scope: "global" });
    if (!ok) continue;
    const info = vim.api.nvim_get_option_info2(name, { scope: "global" }) as OptionInfo;
    const text = info.flaglist ? string.gsub(tostring(value), ",", "")[0] : tostring(value);
    const parts = info.commalist || info.flaglist ? vim.split(text, info.flaglist ? "" : ",") : [];
    table.sort(parts);
    const sorted = parts.length > 0 ? table.concat(vim.list.unique(parts), ",") : tostring(value);
    all[name] = { ...origin(scriptName(info.last_set_sid), info.last_set_linenr), value: value as string, sorted };
  }
  return all;
}

function theme(origin: ReturnType<typeof originFinder>): Snapshot["theme"] {
  // NvChad's themes are not colour schemes.
  const chad = vim.tbl_get(loaded("nvconfig") ?? {}, "base46", "theme");
  const name = tostring((vim.g.colors_name === BASE46 ? undefined : vim.g.colors_name) ?? chad ?? "default");
  const [file] = vim.api.nvim_get_runtime_file(`colors/${name}.{lua,vim}`, false) as string[];
  // To follow links is to follow a window's 'winhighlight' too, and that often has Normal.
  const colours = ["Normal", "Comment", "String", "Function", "Statement", "Type"].map((group) =>
    tostring((vim.api.nvim_get_hl(0, { name: group, link: group === "Normal" }) as { fg?: number }).fg),
  );
  return { name, background: vim.o.background, colours: table.concat(colours, " "), plugin: origin(file).plugin };
}

function floeFacts(): Snapshot["floe"] {
  const facts = { servers: {} as Dict<string>, themes: {} as Dict<string>, colors: vim.fn.getcompletion("", "color") };
  for (const { key, entry } of state.plan.servers) facts.servers[entry.server ?? key] = key;
  for (const [key, { name }] of entries(state.plan.colorschemes))
    if (facts.themes[name] === undefined || key === name) facts.themes[name] = key;
  return facts;
}

/** Waits for what plugins have put off, for as long as they go on mapping keys. */
function settle(buffer: number): void {
  for (let [round, before] = [0, -1]; round < 10; round++) {
    const now = vim.tbl_count(mappings(buffer));
    if (now === before) return;
    before = now;
    vim.wait(STILL);
  }
}

function snapshot(buffer: number): Snapshot {
  const floe = isFloe();
  const inBuffer = (body: () => unknown): unknown => pcall(vim.api.nvim_buf_call, buffer, body);
  inBuffer(loadTools);
  // A plugin that the first round loads may map its keys only in the second.
  for (let round = 0; round < 2; round++) {
    for (const event of ["InsertEnter", "InsertLeave"]) inBuffer(() => vim.api.nvim_exec_autocmds(event, {}));
    settle(buffer);
  }
  // The config may have opened a tree, and a plugin that has loaded meanwhile waits for the file to be entered.
  inBuffer(() => vim.api.nvim_exec_autocmds("BufEnter", { buffer, modeline: false }));
  const serverless = mappings(buffer);
  inBuffer(() => attachServer(buffer));
  settle(buffer);
  const origin = originFinder();
  return {
    ...wantedPlugins(),
    // Each window has its own global values, and a tree's or a manager's may be the current one.
    options: vim.api.nvim_buf_call(buffer, () => options(origin)) as Dict<OptionSeen>,
    leaders: { mapleader: tostring(vim.g.mapleader ?? "\\"), maplocalleader: tostring(vim.g.maplocalleader ?? "\\") },
    keys: seenKeys(buffer, serverless, origin),
    theme: theme(origin),
    servers: servers(),
    formatters: formatters(buffer),
    nullFormatters: nullFormatters(),
    formatsOnSave: formatsOnSave(),
    floe: floe ? floeFacts() : undefined,
  };
}

function firstError(): Pick<Snapshot, "failure" | "stopped"> {
  const said = vim.fn.execute("messages");
  const [fatal] = string.match(said, "init%.lua:\n(E511[23]: [^\n]*)");
  return { failure: fatal ?? string.match(said, "%f[%w]E%d+: [^\n]*")[0], stopped: fatal !== undefined };
}

/** Escape ends a prompt. `getchar()` cannot be seen from here, so a start that takes long gets one each second. */
function dismissPrompts(entered: () => boolean): void {
  let ticks = 0;
  vim.uv.new_timer().start(TICK, TICK, () => {
    const { mode, blocking } = vim.api.nvim_get_mode() as { mode: string; blocking: boolean };
    if (blocking || matches(mode, "^[cr]") || (++ticks % 10 === 0 && !entered())) vim.api.nvim_input("<Esc>");
  });
}

/** A timer also fires while the config waits for something. To wait in there for the config would be to wait for ever. */
function hasStarted(since: number): boolean {
  if (isFloe()) return vim.g.floe_ready === true;
  const pending = next(lazyPlugins())[0] !== undefined && vim.g.did_very_lazy !== true;
  return (!pending && vim.api.nvim_eval("state('x')") === "") || vim.uv.now() - since > PATIENCE;
}

/** Writes the snapshot, or why there is none, to a file. It exits at once, so that no hook saves a session. */
export function arm(answer: string): void {
  let entered: number | undefined;
  noteStockKeys();
  dismissPrompts(() => entered !== undefined);
  // A config may clear every autocommand, so this waits by a timer.
  function poll(): void {
    if (vim.v.vim_did_enter === 1) entered ??= vim.uv.now();
    if (entered === undefined || !hasStarted(entered)) return void vim.defer_fn(poll, 20);
    const [, result] = pcall(() => ({ ...firstError(), ...snapshot(vim.fn.bufadd(sample)) }));
    const [file] = io.open(answer, "w");
    file?.write(vim.json.encode(result));
    file?.close();
    // A job is in a session of its own, and may not notice that its editor has gone.
    const [known, children] = pcall(vim.api.nvim_get_proc_children, vim.uv.os_getpid());
    for (const child of known ? (children as number[]) : []) vim.uv.kill(child, "sigkill");
    os.exit(0);
  }
  const sample = `${vim.uv.cwd()}/sample.conf`;
  poll();
}
