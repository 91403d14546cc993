// The part of `require("floe")` that Floe's own modules use, and a user's should not need. It is off the reference
// page, but whatever a release has offered here keeps working: tests/update/release.test.ts holds it to that.
import * as folders from "./base/paths";
import { isOffline, mirror, state } from "./base/state";
import { use } from "./manager/registry";
import defer * as manners from "./apply/key_manners";
import defer * as themes from "./apply/theme";
import defer * as fs from "./base/fs";
import defer * as jsonc from "./base/json";
import defer * as process from "./base/process";
import defer * as stored from "./base/store";
import defer * as table from "./base/table";
import defer * as task from "./base/task";
import defer * as text from "./base/text";
import defer * as closing from "./core/buffers";
import defer * as placing from "./core/places";
import defer * as asking from "./core/server_keys";
import defer * as withholding from "./core/sharing";
import defer * as layout from "./core/windows";
import defer * as clones from "./install/git";
import defer * as choosing from "./language/choice";
import defer * as format from "./language/formatting/index";
import defer * as treesitterCommands from "./language/parsers/commands";
import defer * as treesitter from "./language/parsers/index";
import defer * as queries from "./language/parsers/queries";
import defer * as lsp from "./language/servers/index";
import defer * as moving from "./language/servers/moves";
import defer * as running from "./language/tasks";
import defer * as programs from "./language/tools/index";
import defer * as launching from "./language/tools/launch";
import defer * as repositories from "./trust/git";

export type { Place } from "./core/places";
export { LIMITS, MOST_PROBLEMS } from "./base/limits";
export { addFiletypes } from "./core/filetypes";
export { hurry } from "./base/deferred";
export { inVsCode } from "./base/state";
export { patch, reach } from "./base/patch";

/** The entry of `Ice.colorschemes` that is showing, if Floe has applied one. */
export const themeInUse = () => state.plan.colorschemes[themes.currentTheme() ?? ""];

/** Whether a server must keep from the downloads that it would start by itself. */
export const isSealed = (): boolean => isOffline() || mirror() !== undefined;

export const buffers = () => closing;
export const choice = () => choosing;
export const languageTasks = () => running;
export const files = () => fs;
export const formatting = () => format;
export const gitOf = () => clones;
export const gitGuard = () => repositories;
export const keyManners = () => manners;
export const places = () => placing;
export const moves = () => moving;
export const parserQueries = () => queries;
export const serverKeys = () => asking;
export const windows = () => layout;
export const json = () => jsonc;
export const launch = () => launching;
export const parserCommands = () => treesitterCommands;
export const parsers = () => treesitter;
export const paths = () => folders;
export const processes = () => process;
export const servers = () => lsp;
export const sharing = () => withholding;
export const store = () => stored;
export const tables = () => table;
export const tasks = () => task;
export const texts = () => text;
export const tools = () => programs;

// A user's copy of the start screen's buttons, or of 'statusline', may name these.
const { preload, loaded } = _G.package as Record<"preload" | "loaded", Record<string, unknown>>;
preload["floe.modules.support.dashboard"] = () => loaded.floe;
preload["floe.modules.support.statusline"] = () => use("floe.modules.features.statusline.line");

export { inBuffer, platform } from "./base/platform";
