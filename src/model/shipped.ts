// Remembers what Floe itself put into `Ice`, to tell a default from the user's own without a metatable.
import type { Server } from "./language";
import type { Module } from "./module";

/** Each reload makes the shipped tables anew, and the old ones must be free to go. */
const byTable = <Value>(): LuaMap<object, Value> => setmetatable(new LuaMap<object, Value>(), { __mode: "k" });

/** Shipped modules, with whether each was on, whatever else the user has, and a copy of its settings. */
export const shippedModules = byTable<{ on: boolean; settings?: object }>();

/** Shipped key entries, with the key that each was on. */
export const shippedKeys = byTable<string>();

/** Every spec, server and theme that a module has declared, with the name of the first module to do so. */
export const declaredBy = byTable<string>();

/** The Lua modules that hold the shipped tables: those that load with the modules' own, unlike their helpers. */
export const shippedFiles: string[] = [];

/** The names of the shipped modules. */
export const builtinNames = new LuaSet<string>();

/** Whether one of Floe's own modules declared this spec, server or theme. */
export const isShipped = (part: object): boolean => builtinNames.has(declaredBy.get(part) ?? "");

/** The top-level fields of `Ice` before the user's files ran. */
export const declared = { fields: {} as Record<string, unknown> };

export const stepsAside = (module: Module): boolean => module.yields ?? module.steps_aside ?? false;

export const isReplaceable = (server: Server): boolean => server.yields ?? server.replaceable ?? false;
