import { execFileSync } from "node:child_process";
import { realpathSync } from "node:fs";
import { join } from "node:path";
import { expect } from "vitest";
import { ATTACHED, localRegistry } from "../support/languages.ts";
import { Home, upstream, upstreamMirror } from "../support/home.ts";
import manifest from "./package.json" with { type: "json" };
import { expectAnswer } from "./support.ts";

const SERVER = "vim-language-server";

/** What lets npm reach its registry from a throwaway home as it does from the real one. */
function npmEnvironment() {
  const setting = (name) => execFileSync("npm", ["config", "get", name], { encoding: "utf8" }).trim();
  const inherited = Object.entries(process.env).filter(([name]) =>
    /^(https?_proxy|no_proxy|NODE_EXTRA_CA_CERTS)$/i.test(name),
  );
  return {
    ...Object.fromEntries(inherited),
    npm_config_registry: setting("registry"),
    npm_config_userconfig: setting("userconfig"),
  };
}

upstream("mason installs a server from npm when its first file opens, and it attaches with no restart", async () => {
  const home = new Home({ plugins: true, mirror: upstreamMirror, env: npmEnvironment() });
  const source = { id: `pkg:npm/${SERVER}@${manifest.devDependencies[SERVER]}` };
  const registry = localRegistry(home, [{ name: SERVER, source, bin: { [SERVER]: `npm:${SERVER}` } }]);
  home.program("npm", `exec '${execFileSync("which", ["npm"], { encoding: "utf8" }).trim()}' "$@"`);
  home.custom("init.lua", `Ice.lsp["${SERVER}"].enabled = true\nIce.modules.completion.enabled = false\n${registry}`);

  const editor = await home.open([home.write("plugin.vim", "function! Greet() abort\nendfunction\n")]);
  await editor.sees(`installing ${SERVER}`);
  await editor.poll(ATTACHED).toEqual(["vimls"]);
  await expectAnswer(editor, "documentSymbol", {}, "Greet");
  const program = await editor.get("require('floe').tools().findTool(...)", SERVER);
  expect(realpathSync(program)).toContain(join(home.data, "mason/packages", SERVER, "node_modules"));
  await editor.expectClean();
});
