// The entry file: the module that runs an old config's files, in the order that they had.
import { addOnce, entries, sortedKeys } from "../../base/table";
import { capture, matches } from "../../base/text";
import { anyCode, Arrangement, Contents, eachLine } from "./kind";
import { FOLDER } from "./relocate";
import { DOOR } from "./rewrite";
import { moduleOf, Starts } from "./starts";
import { isDistribution, Survey } from "./survey";

export const ENTRY = "modules/imported.lua";

/** Where each kind of first file goes. A Vim script stays at the top, for the paths that it works out from its own. */
export const INITS = { "init.lua": "lua/imported_init.lua", "init.vim": "imported_init.vim" };

const KEYS_AS_THEY_WERE = "Ice.protect_keys = false -- of two mappings of a key, the later one counts, as it did";

const PACKAGED = "Ice.lazy.pkg = { enabled = true } -- a plugin's own lazy.lua may name more to install";

/** Floe's keys are made before the code that waits for the plugins, so a leader that is set there would come too late. */
function leaderLines(found: Contents, distribution: boolean): string[] {
  return entries({ mapleader: " ", maplocalleader: "," }).flatMap(([name, floes]) => {
    const values: string[] = [];
    eachLine(found, (_, code) => {
      const given = capture(code, `%f[%w_]${name}["'%]]*%s*[=,]%s*(["'].*)`) ?? "";
      const inner = capture(given, '^"(.-)"') ?? capture(given, "^'(.-)'");
      if (inner !== undefined) addOnce(values, vim.keycode(string.gsub(inner, "\\(.)", "%1")[0]));
    });
    const used = anyCode(found, name === "mapleader" ? "<[Ll]eader>" : "<[Ll]ocal[Ll]eader>");
    if (used && !distribution && !anyCode(found, name)) values.push("\\");
    return values.length === 1 && values[0] !== floes ? [`vim.g.${name} = ${vim.inspect(values[0])}`] : [];
  });
}

const running = (path: string): string =>
  vim.startswith(path, "lua/") && vim.endswith(path, ".lua")
    ? `require(${vim.inspect(moduleOf(path))})`
    : `${DOOR}.source(vim.g.${FOLDER} .. ${vim.inspect(`/${path}`)})`;

const REQUIRED = "require[%s(,]*[\"']([%w_./-]+)[\"']";

/** The statements that run, from init.lua on, before the file `list` is required. */
function codeBefore({ lua }: Contents, list: string): string[] {
  const codes: string[] = [];
  const seen = ["init.lua"];
  function follow(file: string): boolean {
    for (const { code } of lua[file]?.statements ?? []) {
      for (const [name] of string.gmatch(code, REQUIRED)) {
        const other = sortedKeys(lua).find((each) => moduleOf(each) === string.gsub(name ?? "", "/", ".")[0]);
        if (other === list) return true;
        if (other !== undefined && !seen.includes(other) && seen.push(other) > 0 && follow(other)) return true;
      }
      codes.push(code);
    }
    return false;
  }
  return follow("init.lua") ? codes : [];
}

/** Whether packer's list should run first: the code ahead of it uses plugins, and sets nothing that the list reads. */
function comesTooLate(found: Contents, list: string): boolean {
  const before = table.concat(codeBefore(found, list), "\n");
  const own = sortedKeys(found.lua).map((file) => moduleOf(file));
  let usesPlugins = matches(before, "colorscheme");
  for (const [name = ""] of string.gmatch(before, REQUIRED))
    usesPlugins ||= !own.includes(string.gsub(name, "/", ".")[0]) && !matches(name, "^vim%.");
  for (const pattern of ["_G%.([%w_]+)", "vim%.g%.([%w_]+)%s*=", "\n([%w_]+)%s*=", "\nfunction%s+([%w_]+)%s*%("])
    for (const [name] of string.gmatch(`\n${before}`, pattern))
      if (matches(found.lua[list]?.code ?? "", `%f[%w_]${name}%f[^%w_]`)) return false;
  return usesPlugins;
}

function initLines(found: Survey, { files }: Arrangement, starts: Starts): string[] {
  const [from, init] = entries(INITS).find(([, path]) => files[path] !== undefined) ?? [];
  const lines = init === undefined ? [] : [running(init)];
  // Packages are there with no word from init.lua, so their list may be a file that was only ever run by hand.
  const list = found.rules.packages ? starts.files[0] : undefined;
  if (list === undefined) return lines;
  const early = found.rules.name === "packer" && comesTooLate(found, list);
  if (starts.files.includes(from ?? "") && !early) return lines;
  return [running(list), ...lines.map((line) => `${DOOR}.after_plugins(function()\n  ${line}\nend)`)];
}

export function entryText(found: Survey, into: Arrangement, starts: Starts): string {
  const { files, modules, before, after } = into;
  const own = files[INITS["init.vim"]] ? INITS["init.vim"] : "init.lua";
  const body = [
    ...(anyCode(found, "MYVIMRC") ? [`vim.env.MYVIMRC = vim.g.${FOLDER} .. "/${own}"`] : []),
    ...(files["coc-settings.json"] ? [`vim.g.coc_config_home = vim.g.${FOLDER}`] : []),
    ...modules.map((name) => `Ice.modules.${name}.enabled = true`),
    ...(found.rules.only === undefined ? [...leaderLines(found, isDistribution(found)), KEYS_AS_THEY_WERE] : []),
    ...(isDistribution(found) || anyCode(found, "lazy%.nvim") ? [PACKAGED] : []),
    ...before,
    ...initLines(found, into, starts),
  ];
  const texts = [...body, ...entries(files).map(([, { text }]) => text ?? "")];
  const lines = [
    "-- Written by `floe import`, and yours to edit. It runs before your other files.",
    ...(texts.some((text) => matches(text, FOLDER)) ? [`vim.g.${FOLDER} = require("floe").paths.custom`] : []),
    ...body,
    "return {",
    `  description = "What came from a config for ${found.kind}",`,
    ...(after.length > 0 ? ["  config = function()", ...after.map((line) => `    ${line}`), "  end,"] : []),
    "}",
  ];
  return `${table.concat(lines, "\n")}\n`;
}
