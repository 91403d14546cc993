// Keeps codecompanion from private and big files, from other hosts while offline, and from showing a key.
import { Dict, files, isOffline, notice, patch, plan, project, relyOn, texts, tools, use } from "../../../src/api";
import { isLocal, knownKeys, Settings } from "./model";

let last = { text: "", time: -math.huge };

/** codecompanion logs one failure several times over. */
function tell(text: string): void {
  if (vim.uv.now() - last.time < (text.includes(last.text) ? 5000 : 500)) return;
  notice(text, "warn");
  last = { text, time: vim.uv.now() };
}

function masked(text: string): string {
  let result = text;
  for (const key of knownKeys(plan().allModules.ai_chat?.module.settings as Settings))
    result = string.gsub(result, vim.pesc(key), "<key>")[0];
  return result;
}

/** Its messages are whole responses, which would ask for Enter. */
function tameLog(): void {
  type Handler = { type: string; handle(this: void, level: number, text: string): void };
  for (const handler of use<{ get_root(this: void): { handlers: Handler[] } }>("codecompanion.utils.log").get_root()
    .handlers) {
    const { handle } = handler;
    handler.handle = (level, text) =>
      handler.type === "file" ? handle(level, masked(text)) : tell(`chat: ${tools.gist(masked(text))}`);
  }
}

/** What reads a file by a way that is guarded below, or reads none. Any other is there only if the user's opts name it. */
const ALLOWED: [path: string[], names: string[]][] = [
  [
    ["shared", "editor_context"],
    ["buffer", "buffers", "selection", "viewport", "terminal", "messages"],
  ],
  [
    ["chat", "slash_commands"],
    ["buffer", "file", "help", "now", "compact", "fork", "rename"],
  ],
  [["chat", "tools"], ["groups"]],
  [["chat", "tools", "groups"], []],
];

function dropUnguarded(): void {
  const { interactions } = use<{ interactions: object }>("codecompanion.config");
  const fragments = plan().allPlugins.codecompanion?.fragments ?? [];
  for (const [path, names] of ALLOWED) {
    const entries = vim.tbl_get(interactions, ...path) as Dict<unknown>;
    const named = (name: string): boolean =>
      fragments.some(
        ({ opts }) => typeof opts === "object" && vim.tbl_get(opts, "interactions", ...path, name) !== undefined,
      );
    for (const [name] of pairs(entries))
      if (name !== "opts" && !names.includes(name) && !named(name)) entries[name] = undefined;
  }
}

function refuse(cause: string | undefined): void {
  if (cause === undefined) return;
  tell(cause);
  error(cause, 0);
}

function guardFiles(): void {
  type Reader = (this: void, source: number & string, ...rest: unknown[]) => LuaMultiReturn<unknown[]>;
  type Context = { lines?: string[]; code?: string; bufnr: number };
  const guard = <Call>(module: string, field: string, wrap: (original: Call) => Call): unknown =>
    patch<Record<string, Call>>("codecompanion: files", `codecompanion.${module}`, field, wrap);
  const { bufferWithheld, fileWithheld } = project;
  for (const [kind, judge] of pairs({ file: fileWithheld, buffer: bufferWithheld })) {
    guard<Reader>("interactions.chat.helpers", `format_${kind}_for_llm`, (read) => (source, ...rest) => {
      refuse(judge(source));
      return read(source, ...rest);
    });
  }
  type Getter<T> = (this: void, buffer: number, options?: object) => T;
  guard<Getter<string>>(
    "utils.buffers",
    "get_content",
    (read) => (buffer, range) => bufferWithheld(buffer) ?? read(buffer, range),
  );
  guard<Getter<Context>>("utils.context", "get", (get) => (buffer, args) => {
    const context = get(buffer, args);
    const cause = bufferWithheld(context.bufnr);
    if (cause !== undefined && (context.lines?.length ?? 0) > 0) tell(cause);
    return cause === undefined ? context : { ...context, lines: [], code: undefined };
  });
}

interface Request {
  url?: string;
  raw?: string[];
  callback?(this: void, response?: { status?: number; body?: string }): void;
  on_error?(this: void, failure: { message?: string }): void;
}

type Send = (this: void, first: string | Request, second?: Request) => unknown;

function isCalledByIt(): boolean {
  for (let level = 3; level <= 5; level++)
    if (debug.getinfo(level, "S")?.source?.includes("/codecompanion/")) return true;
  return false;
}

/** It hands curl the key in a file, and would leave that behind after a failure. */
function supervise(request: Request, url: string): string | undefined {
  const headers = texts.capture(request.raw?.find((word) => vim.startswith(word, "@")) ?? "", "^@(.+%.headers)$");
  const variable = texts.capture(`${url} ${files.read(headers ?? "")[0] ?? ""}`, "[%u_]+_API_KEY");
  const forget = (): unknown => headers !== undefined && vim.uv.fs_unlink(headers);
  const { callback, on_error: failed } = request;
  const host = texts.capture(url, "://([^/?]+)") ?? url;
  const report = (text: string): void => vim.schedule(() => tell(`${host} ${tools.gist(masked(text))}`));
  if (callback)
    request.callback = (response) => {
      forget();
      const { status = 0, body = "" } = response ?? {};
      if (status >= 400) report(`answers ${status}: ${texts.capture(body, '"message"%s*:%s*"(.-[^\\])"') ?? body}`);
      callback(response);
    };
  if (failed)
    request.on_error = (failure) => {
      forget();
      report(`cannot be reached: ${texts.capture(failure.message ?? "", 'curl: [^"]*') ?? failure.message}`);
      failed(failure);
    };
  const offline = isOffline() && !isLocal(url) ? `Floe is offline, so ${host} is not asked` : undefined;
  const cause = offline ?? (variable === undefined ? undefined : `${host} needs a key: set $${variable}`);
  if (cause !== undefined) forget();
  return cause;
}

function guardRequests(): void {
  const curl = () => use<Record<string, Send>>("plenary.curl");
  for (const method of ["get", "post"]) {
    patch("codecompanion: requests", curl, method, (send) => (first, second) => {
      if (!isCalledByIt()) return send(first, second);
      const request = typeof first === "string" ? (second ?? {}) : first;
      const failed = request.on_error;
      const cause = supervise(request, typeof first === "string" ? first : (first.url ?? ""));
      if (cause === undefined) return send(first, second);
      tell(cause);
      (failed ?? error(cause, 0))({ message: cause });
      // In the place of curl's job.
      return {};
    });
    // It has taken these already.
    const { methods } = use<{ static: { methods: Dict<object> } }>("codecompanion.http").static;
    methods[method] = { default: curl()[method] };
  }
}

export function install(): void {
  relyOn("codecompanion: requests", guardRequests);
  relyOn("codecompanion: files", dropUnguarded);
  guardFiles();
  relyOn("codecompanion: log", tameLog);
}
