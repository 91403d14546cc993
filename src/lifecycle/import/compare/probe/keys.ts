// The keys of a running editor, each with what it really does: managers put stubs in front of them.
import { Mapping, markOf, placed } from "../../../../apply/keys/records";
import { state } from "../../../../base/state";
import { Dict, entries, sortedKeys } from "../../../../base/table";
import { matches } from "../../../../base/text";
import type { Effect } from "../../../../config/effects";
import { isWaiting, keyId, singleModes } from "../../../../model/key_names";
import type { KeySeen, Origin } from "../snapshot";
import { isFloe, lazyPlugins, loaded, originFinder, scriptName } from "./plugins";

type Raw = Mapping & Record<"noremap" | "expr" | "silent" | "nowait" | "lnum", number>;
type Code = (this: void) => unknown;

const MODES = ["n", "x", "s", "o", "i", "c", "t"];

/** By mode and key. A buffer's own hide the global ones. */
export function mappings(buffer?: number): Dict<Raw> {
  const all: Dict<Raw> = {};
  for (const mode of MODES) {
    const own =
      buffer !== undefined && vim.api.nvim_buf_is_valid(buffer) ? vim.api.nvim_buf_get_keymap(buffer, mode) : [];
    for (const each of [...vim.api.nvim_get_keymap(mode), ...own] as Raw[])
      if (!isWaiting(each) && !matches(each.lhs ?? "", "^<Plug>") && !matches(each.lhs ?? "", "^<SNR>"))
        all[`${mode} ${keyId(each.lhs ?? "")}`] = each;
  }
  return all;
}

const isSame = (one: Raw, other?: Raw): boolean => one.callback === other?.callback && one.rhs === other?.rhs;

let stock: Dict<Raw> = {};

export function noteStockKeys(): void {
  stock = mappings();
}

/** How to call each function that a loaded module exports. The shortest way wins. */
function exported(): LuaMap<Code, string> {
  const calls = new LuaMap<Code, string>();
  for (const [name, run] of entries(vim.cmd as unknown as Dict<Code>)) calls.set(run, `vim.cmd.${name}()`);
  for (const name of sortedKeys(_G.package.loaded)) {
    const module = matches(name, "^vim%.") ? name : `require("${name}")`;
    for (const [field, value] of pairs((name === "_G" ? undefined : loaded<Dict<Code>>(name)) ?? {})) {
      if (typeof value !== "function" || typeof field !== "string" || !matches(field, "^[%a_][%w_]*$")) continue;
      const call = `${module}.${field}()`;
      if (call.length < (calls.get(value)?.length ?? math.huge)) calls.set(value, call);
    }
  }
  return calls;
}

/** What the keys of lazy.nvim's specs do, and whose they are. Two plugins may have one key, so it goes with its description. */
function specKeys(): Dict<{ rhs?: unknown; plugin: string; spec: object }> {
  const all: ReturnType<typeof specKeys> = {};
  for (const [plugin, { _ }] of entries(lazyPlugins()))
    for (const [, spec] of entries(_.handlers?.keys))
      for (const mode of singleModes(spec.mode))
        all[`${mode} ${keyId(spec.lhs)} ${spec.desc}`] = { rhs: spec.rhs, plugin, spec };
  return all;
}

function mappedAt(slot: string, origin: ReturnType<typeof originFinder>): Origin {
  const own = [...(loaded<{ effects: Effect[] }>("floe.config.effects")?.effects ?? [])]
    .reverse()
    .find(({ kind, target }) => {
      const [modes, lhs] = target as [string, string];
      return kind === "key" && singleModes(modes).some((mode) => `${mode} ${keyId(lhs)}` === slot);
    });
  return origin(own?.file, own?.line);
}

/** `serverless` is what there was before a server attached. */
export function seenKeys(
  buffer: number,
  serverless: Dict<Raw>,
  origin: ReturnType<typeof originFinder>,
): Dict<KeySeen> {
  const [all, calls, specs] = [{} as Dict<KeySeen>, exported(), specKeys()];
  for (const [slot, raw] of entries(mappings(buffer))) {
    let from = origin(scriptName(raw.sid), raw.lnum);
    const script = vim.fs.normalize(scriptName(raw.sid) ?? "", { expand_env: false });
    const shipped = vim.startswith(script, vim.fs.normalize(vim.env.VIMRUNTIME ?? "")) && !vim.endswith(script, ".lua");
    const record = placed[raw.buffer === 0 ? 0 : buffer]?.[slot];
    const planned = record && record.mark === markOf(raw) ? record.key : undefined;
    const spec = from.plugin === "lazy.nvim" ? specs[`${slot} ${raw.desc}`] : undefined;
    const does = (planned ?? spec)?.rhs ?? raw.callback ?? raw.rhs ?? "";
    const given = (planned?.options ?? spec?.spec) as KeySeen["options"] | undefined;
    // While the user's files run, Floe stands between them and Neovim.
    if (vim.endswith(script, "/floe/config/effects.lua")) from = mappedAt(slot, origin);
    if (spec) from = { plugin: spec.plugin };
    const key: KeySeen = {
      mode: string.sub(slot, 1, 1),
      id: string.sub(slot, 3),
      desc: raw.desc,
      stock: isSame(raw, stock[slot]) || shipped,
      lsp: raw.buffer !== 0 && !isSame(raw, serverless[slot]),
      carried: planned && (planned.user || planned.overriding),
      options: {
        remap: given ? given.remap : raw.noremap === 0 || undefined,
        expr: given ? given.expr : raw.expr === 1 || undefined,
        silent: given ? given.silent : raw.silent === 1 || undefined,
        nowait: raw.nowait === 1 || undefined,
      },
    };
    if (typeof does === "function") {
      const { source = "", linedefined, lastlinedefined } = debug.getinfo(does as Code, "S") ?? {};
      const defined = origin(string.sub(source, 2), linedefined);
      if (defined.file !== undefined) from = { ...defined, last: lastlinedefined, plugin: spec?.plugin };
      else if (from.plugin === "lazy.nvim" || (from.plugin ?? from.file) === undefined) from = defined;
      const [ok, dump] = pcall(string.dump as (code: unknown, strip: boolean) => string, does, true);
      // Closures of one function differ only in what they have captured.
      const bare = ok && debug.getupvalue(does as Code, 1)[0] === undefined;
      [key.code, key.call] = [bare ? vim.fn.sha256(vim.base64.encode(dump)) : undefined, calls.get(does as Code)];
    } else {
      key.rhs = tostring(does);
    }
    const mapper = planned ? planned.needs[0] : from.plugin;
    const added = isFloe() && state.plan.plugins.some(({ name, shipped }) => name === mapper && !shipped);
    all[slot] = { ...key, ...from, taker: added ? mapper : isFloe() ? from.file : undefined };
  }
  return all;
}
