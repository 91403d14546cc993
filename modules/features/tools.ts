import { defineModule, isOffline, paths, platform, plugin, setupPlugin, tools } from "../../src/api";

export default defineModule({
  description: "mason, which installs the servers, formatters, linters and debuggers that are not found elsewhere",
  plugins: {
    mason: plugin("mason-org/mason.nvim", {
      reads: [],
      evidence:
        "InstallContextSpawn.lua: installers run in mason's folders. Floe keeps the rest out of an untrusted project.",
      cmd: ["Mason", "MasonInstall", "MasonUninstall", "MasonUninstallAll", "MasonUpdate", "MasonLog"],
      opts: { PATH: "skip", ui: { border: "rounded" }, ensure_installed: [] },
      opts_extend: ["ensure_installed"],
    }),
  },
  configs: {
    mason(_, opts) {
      const offline = {
        registries: [],
        system_registries: [],
        registry_cache: { refresh: false },
        ui: { check_outdated_packages_on_open: false },
      };
      setupPlugin("mason", isOffline() ? vim.tbl_deep_extend("force", opts, offline) : opts);
    },
  },
  // An action, so that it holds under a `config` of the user's too.
  actions: { installs: { plugins: "mason", action: () => tools.watchInstalls() } },
  // Last on PATH, so that a copy of the user's own comes first; and there without loading mason.
  setup() {
    const entry = `${platform.separator}${paths.masonRoot()}/bin`;
    if (!vim.endswith(vim.env.PATH ?? "", entry)) vim.env.PATH = `${vim.env.PATH}${entry}`;
  },
});
