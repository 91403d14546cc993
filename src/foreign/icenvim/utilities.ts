// IceNvim's `core.utils` and `plugins.utils`.
import { setTheme } from "../../apply/theme";
import { listen } from "../../base/events";
import { exists, onFile, read } from "../../base/fs";
import * as paths from "../../base/paths";
import { neovimVersion } from "../../base/platform";
import { placeHere } from "../../base/problems";
import { state } from "../../base/state";
import { Dict, entries, withFallback } from "../../base/table";
import { matches } from "../../base/text";
import { close } from "../../core/buffers";
import { followsNearest } from "../../core/root";
import { running } from "../../manager/registry";
import type { KeyEntry } from "../../model/keys";
import defer * as projects from "../../trust/project";
import { offerFind } from "./tables";

function system(name: string): boolean | undefined {
  const feature = ({ is_linux: "linux", is_mac: "mac", is_windows: "win32", is_wsl: "wsl" } as Dict<string>)[name];
  return feature === undefined ? undefined : vim.fn.has(feature) === 1;
}

/** These were functions in IceNvim's earlier releases, and are values now. The file that asks tells which it means. */
function systemAsAsked(name: string): unknown {
  const value = system(name);
  const { file } = placeHere();
  const called = value !== undefined && matches(read(file ?? "")[0] ?? "", `${name}%s*%(`);
  return called ? () => value : value;
}

function mapGroup(group: Dict<KeyEntry>, shared: object = {}): void {
  for (const [id, [modes, lhs, rhs, own]] of entries(group))
    vim.keymap.set(modes, lhs, rhs, {
      desc: string.gsub(id, "_", " ")[0],
      nowait: true,
      silent: true,
      ...shared,
      ...own,
    });
}

function currentRoot(): string {
  const file = vim.api.nvim_buf_get_name(0);
  return (followsNearest() ? projects.nearestMarked(file) : undefined) ?? projects.projectOf(file).root;
}

export function core(): object {
  offerFind();
  const offered = {
    noplugin: !state.plugins,
    version: neovimVersion(),
    bdelete: (buffer: number) => close(buffer === 0 ? undefined : buffer),
    file_exists: exists,
    ft: (pattern: string, callback: () => void) => listen(undefined, "FileType", callback, { pattern }),
    get_parent: (path: string) => vim.fs.dirname(path),
    get_root: currentRoot,
    group_map: mapGroup,
    lsp_is_active: (name: string) => vim.lsp.get_clients({ name }).length > 0,
    map_group: mapGroup,
    ordered_pair: vim.spairs,
    system: (command: string[], options?: vim.SystemOptions, done?: (result: vim.SystemResult) => void) =>
      vim.system(command, options, done && ((result) => vim.schedule(() => done(result)))),
  };
  return withFallback(offered, systemAsAsked);
}

export function plugins(): object {
  return {
    colorscheme: (key: string) => (running.manager ? setTheme(key) : (Ice.colorscheme = key)),
    select_colorscheme: () => vim.cmd("Floe theme"),
    view_configuration: () => onFile("edit", paths.custom),
  };
}
