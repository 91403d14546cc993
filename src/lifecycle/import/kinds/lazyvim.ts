// A config for LazyVim: its extras become switches, and the entry file runs its lua/config.
import { exists, read } from "../../../base/fs";
import { LIMITS } from "../../../base/limits";
import { addOnce } from "../../../base/table";
import { matches } from "../../../base/text";
import { extraOf, moduleFor, noModuleFor } from "../../../foreign/lazyvim";
import { anyCode, Arrangement, Contents, eachLine, Kind, nameLines } from "../kind";
import { startsLazy, Statement } from "../lua_file";

const NEEDS_A_HAND: [pattern: string, advice: string][] = [
  ["%f[%w_]LazyVim%.", "LazyVim's functions are not there; write what this asks of them"],
  ["require%s*%(?%s*[\"']lazyvim", "LazyVim's Lua modules are not there; write what this asks of them"],
];

function takeExtras(found: Contents, into: Arrangement): void {
  function take(place: string, text: string): void {
    for (const [name] of string.gmatch(text, "[\"'](lazyvim%.plugins%.extras%.[%w_.-]+)[\"']")) {
      const extra = extraOf(name as string) as string;
      const module = moduleFor(extra);
      if (module === undefined) into.hands.push(`${place}: ${noModuleFor(extra)}`);
      else addOnce(into.modules, module);
    }
  }
  const saved = read(`${found.folder}/lazyvim.json`, LIMITS.choices.bytes)[0] ?? "";
  for (const [line, text] of ipairs(vim.split(saved, "\n", { plain: true }))) take(`lazyvim.json:${line}`, text);
  eachLine(found, take);
}

/** Whether a statement starts lazy.nvim with only what Floe loads anyway. */
function isStock({ code }: Statement): boolean {
  for (const [name] of string.gmatch(code, "import%s*=%s*[\"']([^\"']+)"))
    if (name !== "plugins" && !vim.startswith(name as string, "lazyvim.")) return false;
  const repos = string.gsub(code, "LazyVim/LazyVim", "")[0];
  return startsLazy(code) && !matches(repos, "[\"'][%w_.-]+/[%w_.-]+[\"']") && !matches(code, "opts%s*=");
}

function bring(found: Contents, into: Arrangement): void {
  const required = (...names: string[]): string[] =>
    names.filter((name) => into.files[`lua/config/${name}.lua`]).map((name) => `require("config.${name}")`);
  into.modules.push("lazyvim_keys");
  into.before.push(...required("options"));
  into.after.push(...required("autocmds", "keymaps"));
  takeExtras(found, into);
  nameLines(found, into, NEEDS_A_HAND);
  if (!anyCode(found, "folke/snacks%.nvim"))
    nameLines(found, into, [["%f[%w_]Snacks%.", "this needs a spec for folke/snacks.nvim with lazy = false"]]);
}

export const lazyvim: Kind = {
  name: "LazyVim",
  recognises: (found) =>
    exists(`${found.folder}/lazyvim.json`) || anyCode(found, "LazyVim/LazyVim", "lazyvim%.plugins"),
  loadsPlugins: true,
  unpinned: ["LazyVim"],
  isStock,
  bring,
};
