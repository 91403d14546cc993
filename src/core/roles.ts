import { state } from "../base/state";
import type { RoleExports } from "../model/roles/index";

/** What the holder of a role exports, or nothing if no provider holds it. */
export function role<Name extends keyof RoleExports>(name: Name): RoleExports[Name] | undefined {
  return state.plan.roles[name]?.holder?.module.exports as RoleExports[Name] | undefined;
}
