// Which service answers, and with which key. A key stays in memory.
import { Dict, isOffline, jobs, plan, texts, use, Verdict } from "../../../src/api";

export interface Settings {
  adapter: string;
  url: string;
  model: string;
  key_variable: string;
  key_command: string[];
}

const HOSTED = ["anthropic", "openai", "openrouter", "mistral", "deepseek", "xai", "gemini"];
const SETTINGS = "Ice.modules.ai_chat.settings";

const usualVariable = (adapter: string): string => `${string.upper(adapter)}_API_KEY`;
const given = (text: string | undefined): string | undefined => (text === "" ? undefined : text);

export function isLocal(url: string): boolean {
  const place = texts.capture(url, "^%a+://([^/?#]*)") ?? texts.capture(url, "^[^/?#]*") ?? "";
  const host = string.gsub(string.lower(place), ":%d+$", "")[0];
  return ["localhost", "[::1]", "0.0.0.0"].includes(host) || texts.matches(host, "^127%.%d+%.%d+%.%d+$");
}

function adapterOf({ adapter, url }: Settings): string | undefined {
  if (url !== "") return "openai_compatible";
  const ollama = vim.env.OLLAMA_HOST !== undefined || vim.fn.executable("ollama") === 1 ? "ollama" : undefined;
  const hosted = HOSTED.find((name) => given(vim.env[usualVariable(name)]) !== undefined);
  return given(adapter) ?? (isOffline() ? (ollama ?? hosted) : (hosted ?? ollama));
}

/** By command. */
const printed: Dict<string> = {};

/** Every key that may be in use, so that no message shows one. */
export function knownKeys(settings: Settings): string[] {
  const variables = [settings.key_variable, ...HOSTED.map((name) => usualVariable(name))];
  const all = variables.map((name) => (name === "" ? "" : (vim.env[name] ?? "")));
  return [...all, ...Object.values(printed)].filter((key) => (key ?? "").length >= 6) as string[];
}

/** Raises with what to do. What a failing command prints may be the key, so it is not repeated. */
function keyOf({ key_command: command, key_variable: variable }: Settings, adapter: string): string | undefined {
  const line = table.concat(command, " ");
  if (line !== "" && printed[line] === undefined) {
    jobs.blocking(() => {
      const { ok, code, stdout } = jobs.run(command, { stdin: "", timeout: 60000 });
      const advice = `${command[0]} gave no key (exit code ${code}); see ${SETTINGS}.key_command`;
      printed[line] = (ok ? texts.capture(stdout, "%S+") : undefined) ?? error(advice, 0);
    });
  }
  const name = given(variable) ?? (HOSTED.includes(adapter) ? usualVariable(adapter) : undefined);
  if (line !== "" || name === undefined) return printed[line];
  return given(vim.env[name]) ?? error(`${adapter} needs a key: set $${name}, or ${SETTINGS}.key_command`, 0);
}

/** Whether the user has chosen the service in codecompanion's own way. */
function isTheirs(): boolean {
  const plugin = plan().allPlugins.codecompanion;
  const chooses = (opts: unknown): boolean =>
    typeof opts === "function" ||
    ["interactions", "strategies"].some((field) => vim.tbl_get(opts ?? {}, field, "chat", "adapter") !== undefined);
  return plugin?.fragments.some(({ opts, config }) => typeof config === "function" || chooses(opts)) === true;
}

/** Why no question can be asked, with what to do about it. */
export function obstacle(settings: Settings): string | undefined {
  if (vim.fn.executable("curl") === 0) return "the chat needs curl on PATH";
  if (isTheirs()) return undefined;
  const adapter = adapterOf(settings);
  if (adapter === undefined)
    return `the chat has no model: set a key such as $ANTHROPIC_API_KEY, or ${SETTINGS}.adapter or .url`;
  const address = given(settings.url) ?? (adapter === "ollama" ? (vim.env.OLLAMA_HOST ?? "localhost") : "");
  if (isOffline() && !isLocal(address))
    return `Floe is offline, and ${given(address) ?? adapter} is not on this machine; set ${SETTINGS}.url to a local model`;
  const [ok, cause] = pcall(keyOf, settings, adapter);
  return ok ? undefined : cause;
}

/** The first that the server lists. With none, codecompanion would stop with a traceback, and not with the server's reason. */
const firstModel =
  (adapter: string) =>
  (...given: unknown[]): string => {
    type Shipped = { schema: { model: { default(this: void, ...given: unknown[]): unknown } } };
    const name = use<Shipped>(`codecompanion.adapters.http.${adapter}`).schema.model.default(...given);
    return typeof name === "string" ? name : "default";
  };

/** For codecompanion, whose own default would take Copilot's token and contact GitHub. */
export function options(settings: Settings): object {
  const adapter = adapterOf(settings) ?? "ollama";
  const env: Dict<unknown> = {};
  const changes: Dict<object> = { env };
  if (settings.model !== "") changes.schema = { model: { default: settings.model } };
  else if (adapter === "ollama" || settings.url !== "") changes.schema = { model: { default: firstModel(adapter) } };
  // A server of the user's choosing never gets OpenAI's key unasked.
  if (settings.url !== "" || settings.key_variable !== "" || settings.key_command.length > 0)
    env.api_key = () => keyOf(settings, adapter) ?? "none";
  if (settings.url !== "") {
    const url = string.gsub(settings.url, "/+$", "")[0];
    env.url = texts.matches(url, "://[^/]+/") ? url : `${url}/v1`;
    [env.chat_url, env.models_endpoint] = ["/chat/completions", "/models"];
  }
  const interactions = { chat: { adapter }, inline: { adapter }, cmd: { adapter }, background: { adapter } };
  return {
    adapters: { http: { extend: { [adapter]: changes } }, acp: { opts: { show_presets: false } } },
    interactions,
  };
}

export function health(settings: Settings): Verdict[] {
  const cause = obstacle(settings);
  if (cause !== undefined) return [{ level: "warn", message: cause }];
  const service = isTheirs() ? "the service in your spec" : (given(settings.url) ?? adapterOf(settings));
  return [{ level: "info", message: `it is set up for ${service}, which doctor does not contact` }];
}
