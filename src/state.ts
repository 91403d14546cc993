// init.lua asks a rescue copy of any release for this name, so it must not move.
export { state } from "./base/state";
