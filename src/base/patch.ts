import type { Patches } from "./patches";
import { report } from "./problems";
import { valueOf } from "./table";

/** Runs code that relies on another's internals, which `name` stands for. If they have changed, that is a problem, and the feature does without. */
export function relyOn<T>(name: keyof Patches, body: () => T): T | undefined {
  const [ok, result] = pcall(body);
  if (ok) return result;
  const cause = string.match(tostring(result), "^[^\n]*")[0];
  report({ message: `${name} is not as Floe knows it, so Floe's patch of it is off (${cause}); see docs/patches.md` });
  return undefined;
}

/**
 * Puts `wrap(original)` in the place of a function, in a table, a Lua module of that name, or what `where` looks up.
 * Returns the function that takes the patch off again.
 */
export function patch<Holder extends object, Field extends keyof Holder & string = keyof Holder & string>(
  name: keyof Patches,
  where: Holder | string | (() => Holder),
  field: Field,
  wrap: (original: Holder[Field]) => Holder[Field],
): () => void {
  const undo = relyOn(name, () => {
    const load = require;
    const holder = typeof where === "string" ? (load(where) as Holder) : valueOf(where);
    const original = holder[field];
    if (!vim.is_callable(original)) error(`there is no function ${field}`, 0);
    holder[field] = wrap(original);
    return () => void (holder[field] = original);
  });
  return undo ?? (() => undefined);
}

/** The index and the value of a function's upvalue, for use within `relyOn`. Raises if it has none of that name. */
export function upvalueOf(
  holder: (this: void, ...args: never[]) => unknown,
  name: string,
): LuaMultiReturn<[index: number, value: unknown]> {
  for (let index = 1; ; index++) {
    const [found, value] = debug.getupvalue(holder as () => void, index);
    if (found === undefined) error(`there is no ${name}`, 0);
    if (found === name) return $multi(index, value);
  }
}

/** Calls `job` when a Lua module has been required, by whomever, without loading it for that. */
export function afterRequire(name: string, job: () => void): void {
  const { loaded, preload } = _G.package as Record<"loaded" | "preload", Record<string, unknown>>;
  if (loaded[name] !== undefined) return job();
  const earlier = preload[name];
  preload[name] = () => {
    [preload[name], loaded[name]] = [earlier, undefined];
    const load = require;
    const value = load(name) as unknown;
    job();
    return value;
  };
}
