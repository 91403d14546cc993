// `require("floe")`.
import { createCommands } from "./command/editor";
import { start as startPhases } from "./lifecycle/start";

export * from "./api";

export function start(): void {
  startPhases(createCommands);
}
