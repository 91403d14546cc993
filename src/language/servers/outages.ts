// Brings back a server that has died, for the buffers that it had, and keeps the reason.
import { freshGroup, listen } from "../../base/events";
import { isInside } from "../../base/fs";
import { notice } from "../../base/notice";
import * as paths from "../../base/paths";
import { attempt } from "../../base/problems";
import { Dict, entries } from "../../base/table";
import { count } from "../../base/text";
import { isDependency } from "../../trust/project";
import { Launch, setting, trials } from "./launch";
import defer * as lastWords from "./last_words";

/** In milliseconds. The pause doubles with each death, and a server that has run for long enough starts a new count. */
const [FIRST_PAUSE, LONGEST_PAUSE, HEALTHY] = [200, 30000, 180000];
/** How often a program that has never answered is started again. */
const TRIES = 3;

/** One for each server and root that has had a death. */
interface Outage {
  name: string;
  root?: string;
  launch: Launch;
  status: "waiting" | "off" | "started" | "stopped";
  cause: string;
  time: string;
  deaths: number;
  answered?: boolean;
  told: Dict<boolean>;
  /** The buffers that wait for it, each with the filetype that it had. */
  orphans: LuaMap<number, string>;
  timer?: vim.uv.Timer;
  forgive?(this: void): void;
}

const outages: Dict<Outage> = {};
const keyOf = ({ name, root_dir: root }: vim.lsp.Client): string => `${name} ${root}`;
const all = (): Outage[] => entries(outages).map(([, outage]) => outage);
const isDown = ({ status }: Outage): boolean => status === "waiting" || status === "off";

/** The language keys stay while a buffer has this, and say it. */
function mark(buffer: number, name: string, text?: string): void {
  if (!vim.api.nvim_buf_is_valid(buffer)) return;
  const variables = vim.b[buffer] as vim.Variables;
  const marks = (variables.floe_outages ?? {}) as Dict<string>;
  marks[name] = text;
  variables.floe_outages = next(marks)[0] === undefined ? undefined : marks;
}

function become(outage: Outage, status: Outage["status"]): void {
  if (outage.timer?.is_closing() === false) outage.timer.close();
  [outage.status, outage.timer] = [status, undefined];
}

/** Lets its buffers go, and returns those that still want it. The first is no library's, which would start nothing. */
function release(outage: Outage): number[] {
  const wanting: number[] = [];
  for (const [buffer, filetype] of outage.orphans) {
    mark(buffer, outage.name);
    if (!vim.api.nvim_buf_is_loaded(buffer) || vim.bo[buffer]?.filetype !== filetype) continue;
    if (isDependency(vim.api.nvim_buf_get_name(buffer))) wanting.push(buffer);
    else wanting.unshift(buffer);
  }
  outage.orphans = new LuaMap();
  return wanting;
}

const clientOf = (buffer: number, name: string): vim.lsp.Client | undefined =>
  vim.lsp.get_clients({ bufnr: buffer, name, _uninitialized: true }).find((client) => !client.is_stopped());

/** Each buffer goes through `vim.lsp.start`, and so through the trust gate. */
function revive(outage: Outage, running?: number): void {
  const { name, launch } = outage;
  const { given, options, enabled } = launch;
  const buffers = release(outage);
  become(outage, running === undefined ? "stopped" : "started");
  if (enabled && !vim.lsp.is_enabled(name)) return;
  const own = given.floe_restart as ((this: void, buffer: number) => void) | undefined;
  for (const bufnr of buffers) {
    const reuse =
      options.reuse_client ?? (running === undefined ? undefined : ({ id }: { id: number }) => id === running);
    const again = (): unknown =>
      own ? own(bufnr) : vim.lsp.start(given, { ...options, bufnr, attach: true, reuse_client: reuse });
    if (!clientOf(bufnr, name)) attempt(`server ${name}`, again);
    const client = clientOf(bufnr, name);
    running ??= client?.id;
    if (client && !client.initialized) mark(bufnr, name, `${name} is starting again`);
  }
}

function retry(outage: Outage): void {
  outage.forgive?.();
  [outage.deaths, outage.forgive] = [0, undefined];
  revive(outage);
}

/** Neovim's `:lsp` knows only the clients that are running. */
function commandTyped(): void {
  const [, command] = pcall(() => vim.api.nvim_parse_cmd(vim.fn.getcmdline(), {}));
  const { cmd, args = [] } = (typeof command === "object" ? command : {}) as { cmd?: string; args?: string[] };
  if (cmd !== "lsp" || (vim.api.nvim_get_vvar("event") as { abort?: boolean }).abort) return;
  const [verb = "", ...names] = vim.split(table.concat(args, " "), "%s+", { trimempty: true });
  const buffer = vim.api.nvim_get_current_buf();
  const meant = all().filter(
    (each) => isDown(each) && (names.length > 0 ? names.includes(each.name) : each.orphans.has(buffer)),
  );
  if (meant.length === 0 || !["restart", "stop"].includes(verb)) return;
  const alive = vim.lsp
    .get_clients(names.length > 0 ? {} : { bufnr: buffer })
    .filter(({ name }) => names.length === 0 || names.includes(name));
  if (alive.length === 0) vim.cmd("let v:event.abort = v:true");
  for (const outage of meant) {
    if (verb === "restart") vim.schedule(() => retry(outage));
    else void (release(outage), become(outage, "stopped"));
  }
}

function reopened({ buf }: vim.AutocmdEvent): void {
  for (const outage of all()) if (outage.status === "off" && outage.orphans.has(buf)) vim.schedule(() => retry(outage));
}

function attached({ buf, data }: vim.AutocmdEvent): void {
  const client = vim.lsp.get_client_by_id((data as { client_id: number }).client_id);
  if (!client || vim.b[buf]?.floe_outages === undefined) return;
  mark(buf, client.name);
  // Neovim pulls only for a buffer in view, and not when another comes into view.
  const context = { client_id: client.id, method: "workspace/diagnostic/refresh", params: {} };
  const waiting = vim
    .tbl_keys(client.attached_buffers)
    .some((each) => vim.tbl_get(vim.b[each] ?? {}, "floe_outages", client.name) !== undefined);
  if (!waiting) vim.schedule(() => vim.lsp.handlers[context.method]?.(undefined, undefined, context));
}

function listenOnce(): void {
  if (next(outages)[0] !== undefined) return;
  const group = freshGroup("outages");
  listen(group, "CmdlineLeave", commandTyped, { pattern: ":" });
  listen(group, "BufReadPost", reopened);
  listen(group, "LspAttach", attached);
  listen(group, "BufWipeout", ({ buf }) => all().forEach(({ orphans }) => orphans.delete(buf)));
}

function tell(outage: Outage, text: string): void {
  if (!outage.told[outage.status]) notice(text, "warn");
  outage.told[outage.status] = true;
}

export function died(
  client: vim.lsp.Client,
  launch: Launch,
  buffers: number[],
  { code, signal }: { code: number; signal?: number },
): void {
  listenOnce();
  const { name, root_dir: root } = client;
  const outage = (outages[keyOf(client)] ??= { name, root, deaths: 0, told: {}, orphans: new LuaMap() } as Outage);
  if (vim.uv.now() - launch.at > HEALTHY) [outage.deaths, outage.told] = [0, {}];
  const how = signal === undefined ? `ended with exit code ${code}` : `was ended by signal ${signal}`;
  const words = signal === 9 || signal === 15 ? undefined : lastWords.of(launch.program);
  [outage.launch, outage.cause, outage.time] = [launch, words === undefined ? how : `${how}: ${words}`, os.date("%X")];
  [outage.deaths, outage.answered] = [outage.deaths + 1, outage.answered === true || client.initialized === true];
  const loaded = buffers.filter((buffer) => vim.api.nvim_buf_is_loaded(buffer));
  for (const buffer of loaded) outage.orphans.set(buffer, vim.bo[buffer]?.filetype ?? "");
  if (loaded[0] === undefined) return void (release(outage), become(outage, "stopped"));

  const trial = outage.answered ? undefined : trials.get(client.config);
  const last = outage.deaths > math.min(setting("restarts"), trial ? TRIES : math.huge);
  outage.forgive = trial?.passOver(
    vim.api.nvim_buf_get_name(loaded[0]),
    signal === undefined ? code : 128 + signal,
    last,
  );
  become(outage, last || outage.forgive ? "off" : "waiting");
  const text =
    outage.status === "off"
      ? `${name} ${outage.cause}. It stays off until :lsp restart or :edit`
      : `${name} ${outage.cause}. It is starting again`;
  for (const [buffer] of outage.orphans) mark(buffer, name, text);
  // A copy that is passed over has a notice of its own.
  if (!trial) tell(outage, text);
  if (outage.status === "off") return;
  const pause = math.min(FIRST_PAUSE * 2 ** (outage.deaths - 1), LONGEST_PAUSE);
  outage.timer = vim.defer_fn(() => outage.status === "waiting" && revive(outage), pause);
}

/** A new client, such as one for the next file, takes the buffers that wait for it. */
export function started(client: vim.lsp.Client): void {
  const outage = outages[keyOf(client)];
  if (!outage) return;
  if (outage.status === "off") [outage.deaths, outage.forgive] = [0, undefined];
  become(outage, "started");
  vim.schedule(() => outage.status === "started" && !client.is_stopped() && revive(outage, client.id));
}

/** For a client that someone has stopped. */
export function dismiss(client: vim.lsp.Client): void {
  const outage = outages[keyOf(client)];
  if (outage?.status !== "started") return;
  for (const [buffer] of pairs(client.attached_buffers)) mark(buffer, client.name);
  become(outage, "stopped");
}

const FATES = {
  waiting: "it is about to start again",
  off: "it stays off until :lsp restart or :edit",
  started: "it has been started again",
  stopped: "it is not running now",
};

/** For `:Floe why`: the deaths of the servers with these names, or of those around a file. */
export function outageLines({ names = [], file }: { names?: string[]; file?: string }): string[] {
  const serves = ({ root, launch }: Outage): boolean =>
    file !== undefined &&
    (root === undefined || isInside(root, file)) &&
    (launch.given.filetypes?.includes(vim.filetype.match({ filename: file }) ?? "") ?? true);
  return all()
    .filter((outage) => names.includes(outage.name) || serves(outage))
    .map(({ name, root, cause, time, deaths, status }) => {
      const where = root === undefined ? "" : ` in ${paths.short(root)}`;
      const often = deaths > 1 ? `, ${count(deaths, "time")} in a row` : "";
      return `server ${name}${where} ${cause} (at ${time}${often}); ${FATES[status]}`;
    });
}
