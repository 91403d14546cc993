// Tries a download again when its failure may pass, and gives up on a host that keeps failing.
import type { Dict } from "../base/table";
import { pause } from "../base/job";
import { reason, run } from "../base/process";
import { isOffline, OFFLINE } from "../base/state";
import { capture, matchesAny } from "../base/text";

/** A transfer that stays silent this long is given up. */
export const SILENT_SECONDS = 30;
/** curl would wait on a silent server for ever. */
export const CURL_LIMITS = ["--speed-limit", "1", "--speed-time", tostring(SILENT_SECONDS)];

/** The pauses between the tries, in milliseconds. */
const PAUSES = [1000, 3000];
const BUSY = [
  "error:? 429",
  "error:? 5%d%d",
  "http 429",
  "http 5%d%d",
  "econnreset",
  "connection reset",
  "empty reply",
];
const CUT = ["early eof", "unexpected disconnect", "hung up", "transfer closed", "end of response", "rpc failed"];
const SILENT = ["too slow", "timed out", "no answer after"];

/** After so many downloads in a row from one host have failed, the others fail at once for a minute. */
const STREAK = 4;
const hosts: Dict<{ failures: number; cause: string; time: number }> = {};

/** Runs `transfer`, which raises with its reason. A wait that has run out is not sat through again. */
export function retrying(url: string, transfer: () => void): void {
  const host = (hosts[capture(url, "^%a+://([^/]+)") ?? url] ??= { failures: 0, cause: "", time: 0 });
  if (host.failures >= STREAK && os.time() - host.time < 60)
    error(`not tried, as others just failed: ${host.cause}`, 0);
  for (let step = 0; ; step++) {
    const [ok, message] = pcall(transfer);
    if (ok) return void (host.failures = 0);
    const said = string.lower(tostring(message));
    const [silent, passing] = [matchesAny(said, SILENT), matchesAny(said, [...BUSY, ...CUT])];
    const delay = passing && !silent ? PAUSES[step] : undefined;
    if (delay === undefined) {
      if (silent || passing) Object.assign(host, { failures: host.failures + 1, cause: message, time: os.time() });
      error(message, 0);
    }
    pause(delay);
  }
}

/** Gets a URL with curl, into `file` or else as text. It tries again after a passing fault, and raises when offline or if it fails. */
export function download(url: string, file?: string): string {
  if (isOffline()) error(OFFLINE, 0);
  const command = ["curl", "-fsSL", ...CURL_LIMITS, ...(file === undefined ? [] : ["-o", file]), url];
  let text = "";
  retrying(url, () => {
    const outcome = run(command, { timeout: 300000 });
    text = outcome.ok ? outcome.stdout : error(reason(outcome), 0);
  });
  return text;
}
