import { Dict, progress, texts } from "../../../src/api";

interface Report {
  client_id: number;
  params: {
    token: string | number;
    value?: { kind?: string; title?: string; message?: unknown; percentage?: unknown };
  };
}

/** Servers report far more often than is worth drawing. */
const INTERVAL = 150;

const jobs: Dict<{ client: number; text?: string; shown?: string; percent?: number }> = {};
let ticking = false;

function tick(): void {
  for (const [id, job] of pairs(jobs)) {
    // A server that dies never says that it has finished.
    const text = vim.lsp.get_client_by_id(job.client) && job.text;
    if (text !== job.shown) progress(id, text, job.percent);
    job.shown = text;
    if (text === undefined) jobs[id] = undefined;
  }
  ticking = next(jobs)[0] !== undefined;
  if (ticking) vim.defer_fn(tick, INTERVAL);
}

/** A server may name each file that it reads, and a line that wraps covers twice as much. */
function shorten(message: string): string {
  const room = math.floor(vim.o.columns / 3);
  return vim.fn.strchars(message) > room ? `${vim.fn.strcharpart(message, 0, room - 1)}…` : message;
}

export function note(data: unknown): void {
  const { client_id: client, params } = data as Report;
  if (typeof params.value !== "object" || params.value.kind === undefined) return;
  const { kind, title = "", message, percentage } = params.value;
  const parts = [`${vim.lsp.get_client_by_id(client)?.name}:`, title];
  if (typeof message === "string") parts.push(shorten(message));
  const job = (jobs[`lsp ${client} ${params.token}`] ??= { client });
  job.percent = typeof percentage === "number" ? math.floor(percentage) : undefined;
  if (job.percent !== undefined) parts.push(`${job.percent}%`);
  const said = parts.filter((part) => part !== "");
  job.text = kind === "end" ? undefined : texts.firstLine(table.concat(said, " "));
  if (!ticking) vim.defer_fn(tick, INTERVAL);
  ticking = true;
}
