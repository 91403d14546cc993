// `require("floe")`.
import { createCommands } from "./command/editor";
import { start as startPhases } from "./lifecycle/start";
import * as api from "./api";

const floe = { ...api, start: (): void => startPhases(createCommands) };
api.use<{ addTo(this: void, floe: object): void }>("floe.released").addTo(floe);

export = floe;
