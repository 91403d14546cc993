import { report } from "../config/problems";

/** Puts `wrap(original)` in the place of a function of Neovim's or a plugin's. One that is gone is a problem, not an error. */
export function patch<Holder extends object, Field extends keyof Holder & string>(
  owner: string,
  holder: Holder | undefined,
  field: Field,
  wrap: (original: Holder[Field]) => Holder[Field],
): boolean {
  if (holder === undefined || !vim.is_callable(holder[field])) {
    report({ message: `${owner} has no function ${field} any more, which Floe adapts` });
    return false;
  }
  holder[field] = wrap(holder[field]);
  return true;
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
