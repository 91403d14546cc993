// Plugins that have mason download at each start. Offline, or with only a git mirror, they would fail each time.
import { afterRequire, patch } from "../base/patch";
import { isOffline } from "../base/state";
import { setupPlugin, use } from "../manager/registry";
import type { LivePlugin } from "../model/plan";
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
