// Joins Vue's server to the TypeScript server beside it.
import { plan, tools } from "../../../src/api";

const SERVER = "vue-language-server";
const PLUGIN = "@vue/typescript-plugin";

export type Requests = [id: number, command: string, payload: unknown][];

export interface Context {
  client_id: number;
}

/** The plugin comes with Vue's server, and TypeScript's reads it only when it starts. */
export function whenReady(buffer: number, found: (root?: string) => void): void {
  if (!vim.api.nvim_buf_is_loaded(buffer)) return;
  // The user may have named vtsls for TypeScript alone.
  const alone = plan().allModules.vue?.enabled !== true;
  if (alone || tools.find(SERVER, vim.api.nvim_buf_get_name(buffer)) !== undefined)
    return found(vim.fs.root(buffer, "package.json"));
  tools.request({ bin: SERVER, package: SERVER, cost: `${SERVER} cannot start` }, () => whenReady(buffer, found));
}

export function addPlugin(config: vim.lsp.Config): void {
  const { find: findTool, nodePackage } = tools;
  const program = findTool(SERVER, typeof config.root_dir === "string" ? `${config.root_dir}/file` : undefined);
  const plugins = vim.tbl_get(config, "settings", "vtsls", "tsserver", "globalPlugins") as
    { name: string }[] | undefined;
  const location = nodePackage(PLUGIN, program);
  if (!plugins || location === undefined || plugins.some(({ name }) => name === PLUGIN)) return;
  const plugin = { name: PLUGIN, location, languages: ["vue"], configNamespace: "typescript" };
  plugins.push(plugin);
}

/** How often to look again for a TypeScript server that is still starting, ten times a second. */
const PATIENCE = 300;

/** Passes Vue's questions to TypeScript. Each gets an answer, since Vue's server waits for it. */
export function relay(requests: Requests, context: Context, tries = PATIENCE): void {
  const vue = vim.lsp.get_client_by_id(context.client_id);
  if (!vue) return;
  const partners = vim.lsp.get_clients({ name: "vtsls" });
  const partner = partners.find((client) => client.config.root_dir === vue.config.root_dir) ?? partners[0];
  if (!partner && tries > 0) return void vim.defer_fn(() => relay(requests, context, tries - 1), 100);
  for (const [id, command, payload] of requests) {
    const answer: vim.lsp.Answer = (_, result) =>
      vue.notify("tsserver/response", [[id, (result as { body?: unknown } | undefined)?.body ?? vim.NIL]]);
    const question = { command: "typescript.tsserverRequest", arguments: [command, payload] };
    if (partner) partner.request("workspace/executeCommand", question, answer);
    else answer(undefined, undefined);
  }
}
