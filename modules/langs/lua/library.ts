// Tells the Lua server about Neovim, `Ice` and the plugins, where the Lua is for Neovim.
import { files, isInstalled, isLoaded, paths, plan } from "../../../src/api";

interface Settings {
  Lua?: {
    runtime?: { path?: string[] };
    workspace?: { library?: string[]; ignoreDir?: string[]; useGitIgnore?: boolean; checkThirdParty?: unknown };
  };
}

const isFloes = (path: string): boolean => files.isInside(paths.root, files.realPath(path) ?? path);

/** The plugins that have loaded by now, and those that the user has a spec for. */
function pluginFolders(): string[] {
  const known = plan().plugins.filter(({ name, theirs }) => isInstalled(name) && (theirs === true || isLoaded(name)));
  return known.map(({ handle }) => `${handle?.dir}/lua`).filter((folder) => files.isDirectory(folder));
}

/** It adds to whatever the user's own `setup` names. */
function begin(_: unknown, config: vim.lsp.Config): void {
  const lua = ((config.settings as Settings).Lua ??= {});
  const [workspace, root] = [(lua.workspace ??= {}), config.root_dir as string | undefined];
  const own = root !== undefined && isFloes(root);
  const forNeovim = own || root === undefined || ["lua", ".floe.lua", ".nvim.lua"].some((name) => files.exists(`${root}/${name}`));
  const library = forNeovim ? [`${vim.env.VIMRUNTIME}/lua`, "${3rd}/luv/library", ...(own ? pluginFolders() : [])] : [];
  workspace.library = vim.list.unique([...(workspace.library ?? []), `${paths.root}/lua/floe/annotations`, ...library]);
  if (forNeovim) workspace.checkThirdParty ??= false;
  if (!own) return;
  // Git ignores the user's files, and the server would too, while it read all of Floe's.
  workspace.useGitIgnore ??= false;
  workspace.ignoreDir = vim.list.unique([...(workspace.ignoreDir ?? []), "lua/floe", "node_modules", "tests", ".git"]);
  (lua.runtime ??= {}).path ??= ["lua/?.lua", "lua/?/init.lua", "?.lua", "?/init.lua"];
}

export function essentials(): object {
  const root: vim.lsp.RootFinder = (buffer, found) => {
    const file = vim.api.nvim_buf_get_name(buffer);
    found(isFloes(vim.fs.dirname(file)) || files.isInside(paths.custom, file) ? paths.root : undefined);
  };
  return { root_dir: root, settings: { Lua: { hint: { enable: true } } }, before_init: begin };
}
