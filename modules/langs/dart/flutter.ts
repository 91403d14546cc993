// Starts Dart's server through flutter-tools.
import {
  isInstalled,
  isTrusted,
  listen,
  load,
  plan,
  PluginHandle,
  relyOn,
  servers,
  setupPlugin,
  use,
} from "../../../src/api";

const PLUGIN = "flutter-tools";
const GROUP = "FlutterToolsGroup";

/** It runs `flutter pub get` when a pubspec is saved, which fetches what that names, with fvm by the project's SDK. */
function guardPubGet(): void {
  const [group, pattern] = [vim.api.nvim_create_augroup(GROUP, { clear: false }), "*/pubspec.yaml"];
  vim.api.nvim_clear_autocmds({ group, event: "BufWritePost", pattern });
  // It looks for the SDK from the working directory, and for the pubspec from the current buffer.
  const allowed = (): boolean => isTrusted() && isTrusted(vim.api.nvim_buf_get_name(0));
  listen(group, "BufWritePost", () => allowed() && vim.cmd("FlutterPubGet"), { pattern });
}

export function configure(plugin: PluginHandle, opts: object): void {
  const lsp = servers.setupOf("flutter");
  // flutter-tools puts the settings under `dart` itself.
  lsp.settings = (lsp.settings as { dart?: object } | undefined)?.dart ?? lsp.settings;
  setupPlugin(PLUGIN, vim.tbl_deep_extend("force", opts, { lsp }));
  guardPubGet();
  relyOn("flutter-tools: commands", () =>
    vim.api.nvim_exec_autocmds("BufEnter", { group: GROUP, pattern: "pubspec.yaml", modeline: false }),
  );
  servers.catchUp(plugin, "dart");
}

/** Its ftplugin starts the server, and needs Flutter's SDK to do so. Plain Dart is left to Floe. */
export function attach(buffer: number): boolean {
  if (!isInstalled(PLUGIN)) return false;
  const opts = plan().allPlugins[PLUGIN]?.spec.opts;
  const told =
    typeof opts === "function" ||
    ["flutter_path", "flutter_lookup_cmd", "fvm"].some((field) => vim.tbl_get(opts ?? {}, field) !== undefined);
  if (!(told || vim.fn.executable("flutter") === 1) || !load(PLUGIN, "server flutter")) return false;
  // The ftplugin runs once, and passes over a buffer that had no name then.
  const filter = { bufnr: buffer, name: "dartls", _uninitialized: true };
  if (vim.lsp.get_clients(filter).length === 0)
    vim.api.nvim_buf_call(buffer, () => use<{ attach(this: void): void }>("flutter-tools.lsp").attach());
  return true;
}
