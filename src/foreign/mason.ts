// Plugins that have mason download at each start. Offline, or with only a git mirror, they would fail each time.
import { later } from "../base/deferred";
import { exists } from "../base/fs";
import { afterRequire, patch } from "../base/patch";
import * as paths from "../base/paths";
import { isOffline, state } from "../base/state";
import { setupPlugin, use } from "../manager/registry";
import type { LivePlugin } from "../model/plan";
import { ensured, Settings, wouldStart } from "./mason_settings";
import defer * as offers from "../language/offers";
import defer * as servers from "../language/servers/index";
import defer * as mason from "../language/tools/mason";

export function restrainInstaller({ name }: LivePlugin): void {
  if (name === "mason-tool-installer.nvim" && mason.obstacle() !== undefined)
    pcall(setupPlugin, "mason-tool-installer", { run_on_start: false });
}

/** For a file that sets mason up itself: its next line may ask for the registries, before any action of Floe's has run. */
export function restrainSetup(): void {
  afterRequire("mason", () =>
    patch("mason: sources", use<{ setup(this: void, opts?: object): void }>("mason"), "setup", (setup) => (opts) => {
      setup(opts);
      if (isOffline()) mason.forgetRegistries();
    }),
  );
}

type Refreshed = (this: void, ...given: unknown[]) => void;

interface Registry {
  refresh(this: void, done?: Refreshed): unknown;
  get_all_package_names(this: void): string[];
}

/** Whoever waits for the registry goes on to install from it. With none to be had, that can only fail. */
export function restrainRefresh(): void {
  const registry = use<Registry>("mason-registry");
  patch("mason: refresh", registry, "refresh", (refresh) => (done) => {
    if (!done || vim.in_fast_event() || mason.obstacle() === undefined) return refresh(done);
    return refresh((...given) => registry.get_all_package_names().length > 0 && done(...given));
  });
}

let followed: Settings | undefined;

/** Without mason's registry, mason-lspconfig can install no server, and offline it knows none by its package. So Floe starts them. */
export function startServers(): void {
  const settings = use<{ current: Settings }>("mason-lspconfig.settings").current;
  if (settings === followed || mason.obstacle() === undefined) return;
  followed = settings;
  const has = (name: unknown): boolean => exists(`${paths.masonRoot()}/packages/${name}`);
  const installed = state.plan.servers.filter(({ key, entry }) => has(entry.package ?? key));
  const known = installed.map(({ key, entry }) => entry.server ?? key);
  // Its first release has a list of its own, and calls the user's handlers.
  const listed = settings.automatic_enable === undefined;
  const due = listed
    ? ensured(settings).filter((name) => !known.includes(name))
    : [...ensured(settings), ...known.filter((name) => wouldStart(settings, name))];
  // It would call each of them an invalid name.
  settings.ensure_installed = [];
  for (const name of due) offers.offerServer(name, true, {});
  if (due.length > 0 && state.plan.allModules.lsp?.enabled) later("servers", () => servers.serveAll());
}
