import { readFileSync } from "node:fs";
import { join } from "node:path";

export const fixture = (name) => readFileSync(join(import.meta.dirname, "../fixtures", name), "utf8");

/** Lua that switches off every shipped module but lazy.nvim's, and gives the test a `log` to append to. */
export const BARE = `
for name, module in pairs(Ice.modules) do module.enabled = name == "lazy" end
_G.events = {}
function _G.log(text) table.insert(_G.events, text) end
`;

/** The files of a small plugin that records when it is sourced and set up. */
export function recordingPlugin(name, files = {}) {
  return {
    [`plugin/${name}.lua`]: `log("${name} sourced")`,
    [`lua/${name}.lua`]: `return { setup = function(opts) _G.${name}_opts = opts; log("${name} setup") end }`,
    ...files,
  };
}

/** Writes a recording plugin into the home, and returns its folder as a Lua string. */
export function localPlugin(home, name, files) {
  const dir = join(home.dir, "plugins", name);
  for (const [path, text] of Object.entries(recordingPlugin(name, files))) home.write(join(dir, path), text);
  return JSON.stringify(dir);
}

export const NERD_GLYPH = /[\uE000-\uF8FF\u{F0000}-\u{FFFFD}]/u;
