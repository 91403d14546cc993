// null-ls.nvim, and none-ls.nvim at an old pin, use two things that Neovim has since changed, and throw in each buffer.
// The kept fork has dropped many of the sources that people's files name, so it cannot just take their place.
import { read } from "../base/fs";
import { relyOn } from "../base/patch";
import type { Dict } from "../base/table";
import { use } from "../manager/registry";

type Method = (this: void, ...given: unknown[]) => unknown;
type OnInit = (this: void, client: Record<"supports_method" | "request" | "notify", Method>, result: unknown) => void;

export function mend(folder: string): void {
  if (!read(`${folder}/lua/null-ls/client.lua`)[0]?.includes("supports_method = function(method)")) return;
  const lsp = use<Dict<unknown>>("vim.lsp");
  lsp._request_name_to_capability ??= relyOn(
    "Neovim: _request_name_to_server_capability",
    () => use<Dict<unknown>>("vim.lsp.protocol")._request_name_to_server_capability ?? {},
  );
  const options = use<{ get(this: void): { on_init?: OnInit } }>("null-ls.config").get();
  const own = options.on_init;
  options.on_init = (client, result) => {
    const supports = client.supports_method;
    // Neovim now calls it as a method.
    client.supports_method = (first, second) => supports(first === client ? second : first);
    // And it warns of each call of these that is not one.
    for (const name of ["request", "notify"] as const) {
      const method = client[name];
      client[name] = (first, ...rest) => (first === client ? method(first, ...rest) : method(client, first, ...rest));
    }
    own?.(client, result);
  };
}
