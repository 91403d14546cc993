export type Dict<T> = Record<string, T | undefined>;

/** A place in `Ice`, such as `["plugins", "hop", "opts"]`. */
export type Path = (string | number)[];

/** Whether a value is a table. */
export function isTable(value: unknown): value is object {
  return typeof value === "object";
}

/** String keys in order, so that nothing depends on the order of `pairs`. */
export function sortedKeys(dict: object | undefined): string[] {
  const keys: string[] = [];
  if (!isTable(dict)) return keys;
  for (const [key] of pairs(dict as Dict<unknown>)) {
    if (typeof key === "string") keys.push(key);
  }
  table.sort(keys);
  return keys;
}

/** The named fields as `{ key, value }` pairs, in the order of their keys. */
export function entries<T>(dict: Dict<T> | undefined): [string, T][] {
  const rows: [string, T][] = [];
  for (const key of sortedKeys(dict)) rows.push([key, dict?.[key] as T]);
  return rows;
}

/** The list part of a table and then its named part, for fields that may be written either way. */
export function listOrNamed<T>(value: T[] | Dict<T> | undefined): [string | number, T][] {
  const rows: [string | number, T][] = [];
  if (!isTable(value)) return rows;
  for (const [index, item] of ipairs(value as T[])) rows.push([index, item]);
  for (const key of sortedKeys(value)) rows.push([key, (value as Dict<T>)[key] as T]);
  return rows;
}

/** A lone string or function as a list of one. */
export function toList<T>(value: T | T[] | undefined): T[] {
  if (value === undefined) return [];
  return (isTable(value) ? value : [value]) as T[];
}

/** The last item that passes a test. */
export function findLast<T>(list: T[], test: (this: void, item: T) => boolean): T | undefined {
  for (let index = list.length - 1; index >= 0; index--) if (test(list[index] as T)) return list[index];
  return undefined;
}

export function addOnce<T>(list: T[], item: T): void {
  if (!list.includes(item)) list.push(item);
}

/** The value itself, or what it returns if it is a function. */
export function valueOf<T>(value: T | ((this: void) => T)): T {
  return typeof value === "function" ? (value as (this: void) => T)() : value;
}

/** Has `lookup` answer for the fields that a table lacks. */
export function withFallback<T extends object>(value: T, lookup: (field: string) => unknown): T {
  function index(this: T, field: string): unknown {
    return lookup(field);
  }
  return setmetatable(value, { __index: index }) as T;
}

/** A value as text, to tell whether it has changed. A function counts by its code, and is told to `met`. */
export function fingerprint(value: unknown, met?: () => unknown, depth = 0): string {
  if (typeof value === "function" || depth > 8) met?.();
  if (typeof value === "function")
    return tostring(pcall(string.dump as (f: unknown, strip: boolean) => string, value, true)[1]);
  if (!isTable(value) || depth > 8) return isTable(value) ? "" : tostring(value);
  const parts: string[] = [];
  for (const [key, item] of pairs(value as Dict<unknown>)) parts.push(`${key}=${fingerprint(item, met, depth + 1)}`);
  table.sort(parts);
  return `{${table.concat(parts, ",")}}`;
}
